package dev.offpad.bench.replay;

import dev.offpad.Color;
import dev.offpad.Style;
import java.util.HexFormat;

/** Writes a trace in the form that {@link TraceParser} and the ncurses replayer read. */
public final class TracePrinter {
    private final StringBuilder out = new StringBuilder();

    private TracePrinter() {}

    public static String print(Trace trace) {
        TracePrinter printer = new TracePrinter();
        for (int position = 0; position < trace.end(); position = trace.next(position)) {
            printer.call(trace, position);
        }
        return printer.out.toString();
    }

    private void call(Trace trace, int position) {
        Op op = trace.op(position);
        out.append(op.cursesName());
        for (int i = 0; i < op.arguments.length(); i++) {
            int argument = trace.code[position + 1 + i];
            out.append(' ');
            switch (op.arguments.charAt(i)) {
                case 's' -> style(trace.styles[argument]);
                case 't' -> text(trace.texts[argument]);
                case 'c' -> text(Character.toString(argument));
                default -> out.append(argument);
            }
        }
        out.append('\n');
    }

    private void style(Style style) {
        int before = out.length();
        for (int i = 0; i < TraceParser.ATTRIBUTES.size(); i++) {
            if (style.has(TraceParser.ATTRIBUTES.get(i))) {
                out.append(TraceParser.ATTRIBUTE_LETTERS.charAt(i));
            }
        }
        if (out.length() == before) {
            out.append('-');
        }
        color(style.foreground());
        color(style.background());
    }

    private void color(Color color) {
        out.append(' ');
        if (color.isRgb()) {
            out.append('#').append(HexFormat.of().toHexDigits(color.toRgb(), 6));
        } else {
            out.append(color.isDefault() ? -1 : color.paletteIndex());
        }
    }

    private void text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == 0x7f || c == '\\') {
                out.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
            } else {
                out.append(c);
            }
        }
    }
}
