package dev.offpad.bench.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Reads a trace's text form: one call a line, with its arguments in curses' order. */
public final class TraceParser {
    static final String ATTRIBUTE_LETTERS = "biur";
    static final List<Attribute> ATTRIBUTES =
            List.of(Attribute.BOLD, Attribute.ITALIC, Attribute.UNDERLINE, Attribute.REVERSE);

    private final Map<String, Op> ops = new HashMap<>();
    private final Trace.Builder trace = new Trace.Builder();
    private String line = "";
    private int at;

    private TraceParser() {
        for (Op op : Op.values()) {
            ops.put(op.cursesName(), op);
        }
    }

    /** Throws an {@link IllegalArgumentException} that names the line, if one is malformed. */
    public static Trace parse(String source) {
        TraceParser parser = new TraceParser();
        String[] lines = source.split("\n", -1);
        for (int index = 0; index < lines.length; index++) {
            try {
                parser.call(lines[index]);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("line " + (index + 1) + ": " + e.getMessage(), e);
            }
        }
        return parser.trace.build();
    }

    private void call(String source) {
        if (source.isEmpty() || source.charAt(0) == '#') {
            return;
        }
        line = source;
        at = 0;
        String name = word();
        Op op = ops.get(name);
        if (op == null) {
            throw new IllegalArgumentException("unknown call '" + name + "'");
        }
        int[] arguments = new int[op.arguments.length()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = switch (op.arguments.charAt(i)) {
                case 's' -> trace.style(style());
                case 't' -> trace.text(text());
                case 'c' -> character();
                default -> number(word());
            };
        }
        trace.add(op, arguments);
    }

    private String word() {
        int space = line.indexOf(' ', at);
        String word = line.substring(at, space < 0 ? line.length() : space);
        at = space < 0 ? line.length() : space + 1;
        return word;
    }

    private static int number(String word) {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("expected a number, found '" + word + "'", e);
        }
    }

    private Style style() {
        String letters = word();
        Style style = Style.of(color(word()), color(word()));
        for (int i = 0; i < letters.length() && !letters.equals("-"); i++) {
            int attribute = ATTRIBUTE_LETTERS.indexOf(letters.charAt(i));
            if (attribute < 0) {
                throw new IllegalArgumentException("expected letters of 'biur' or '-', found '" + letters + "'");
            }
            style = style.with(ATTRIBUTES.get(attribute));
        }
        return style;
    }

    private static Color color(String word) {
        if (word.startsWith("#")) {
            return Color.rgb(HexFormat.fromHexDigits(word, 1, word.length()));
        }
        int index = number(word);
        return index == -1 ? Color.DEFAULT : Color.palette(index);
    }

    private int character() {
        String text = text();
        if (text.codePointCount(0, text.length()) != 1) {
            throw new IllegalArgumentException("expected one character, found '" + text + "'");
        }
        return text.codePointAt(0);
    }

    /** The rest of the line, in which {@code \xNN} stands for one byte of UTF-8. */
    private String text() {
        if (line.indexOf('\\', at) < 0) {
            return line.substring(at);
        }
        byte[] escaped = line.substring(at).getBytes(UTF_8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int i = 0;
        while (i < escaped.length) {
            if (isEscape(escaped, i)) {
                bytes.write(HexFormat.fromHexDigit(escaped[i + 2]) << 4 | HexFormat.fromHexDigit(escaped[i + 3]));
                i += 4;
            } else {
                bytes.write(escaped[i++]);
            }
        }
        return bytes.toString(UTF_8);
    }

    private static boolean isEscape(byte[] text, int at) {
        return at + 3 < text.length
                && text[at] == '\\'
                && text[at + 1] == 'x'
                && HexFormat.isHexDigit(text[at + 2])
                && HexFormat.isHexDigit(text[at + 3]);
    }
}
