package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.Colors;
import dev.offpad.cell.StyleBits;

/**
 * Reads the sequences that colour a log, without garbage. Blinking and concealing are ignored: a log may not hide its
 * text.
 */
public final class Sgr {
    public static final char ESCAPE = '\033';

    /** In place of a sequence's end: the text stops where one may still follow. */
    public static final int UNFINISHED = -1;

    /** A sequence with more characters than this before its last is text. */
    public static final int LONGEST = 128;

    private static final int BOLD = 1;
    private static final int DIM = 1 << 1;

    private static final int UNDERLINED = 4;
    private static final int FOREGROUND = 38;
    private static final int BACKGROUND = 48;
    private static final int UNDERLINE_COLOR = 58;
    private static final int PALETTE = 5;
    private static final int RGB = 2;
    private static final int NO_COLOR = -1;

    private Sgr() {}

    /**
     * The end of the sequence at {@code start}, or {@code start} if there is none. Besides SGR it takes two that come
     * with colours and mean nothing here: the erase-in-line of grep and gcc, and the select-ASCII of {@code tput sgr0}.
     */
    public static int end(CharSequence text, int start, int end) {
        if (start == end || text.charAt(start) != ESCAPE) {
            return start;
        }
        if (start + 1 == end) {
            return UNFINISHED;
        }
        char introducer = text.charAt(start + 1);
        if (introducer != '[' && introducer != '(') {
            return start;
        }
        int next = start + 2;
        while (introducer == '[' && next < end && next - start < LONGEST && isParameter(text.charAt(next))) {
            next++;
        }
        if (next == end) {
            return UNFINISHED;
        }
        char command = text.charAt(next);
        boolean known = introducer == '[' ? command == 'm' || command == 'K' : command == 'B';
        return known ? next + 1 : start;
    }

    /** The {@link StyleBits} after a whole sequence, as {@link #end} found it. */
    public static long apply(long before, CharSequence text, int start, int end) {
        int last = end - 1;
        long style = before;
        int field = start + 2;
        while (text.charAt(last) == 'm' && field <= last) {
            int code = number(text, field, last, 0);
            int fieldEnd = fieldEnd(text, field, last);
            if (code == FOREGROUND || code == BACKGROUND || code == UNDERLINE_COLOR) {
                fieldEnd = colorEnd(text, field, fieldEnd, last);
                style = withColor(style, code, color(text, field, fieldEnd));
            } else if (code == UNDERLINED && count(text, field, fieldEnd) > 1) {
                style = withShape(style, number(text, field, last, 1));
            } else {
                style = withCode(style, code);
            }
            field = fieldEnd + 1;
        }
        return style;
    }

    /** The underline's colour after a whole sequence, which {@link StyleBits} have no room for. */
    public static int underlineColor(int before, CharSequence text, int start, int end) {
        int last = end - 1;
        if (text.charAt(last) != 'm' || (before == Colors.DEFAULT && !maySetUnderlineColor(text, start, last))) {
            return before;
        }
        int after = before;
        int field = start + 2;
        while (field <= last) {
            int code = number(text, field, last, 0);
            int fieldEnd = fieldEnd(text, field, last);
            if (code == FOREGROUND || code == BACKGROUND || code == UNDERLINE_COLOR) {
                fieldEnd = colorEnd(text, field, fieldEnd, last);
                int color = code == UNDERLINE_COLOR ? color(text, field, fieldEnd) : NO_COLOR;
                after = color == NO_COLOR ? after : color;
            } else if (code == 0 || code == UNDERLINE_COLOR + 1) {
                after = Colors.DEFAULT;
            }
            field = fieldEnd + 1;
        }
        return after;
    }

    /** Spares nearly every sequence a second reading. */
    private static boolean maySetUnderlineColor(CharSequence text, int start, int last) {
        for (int next = start + 3; next < last; next++) {
            if (text.charAt(next) == '8' && text.charAt(next - 1) == '5') {
                return true;
            }
        }
        return false;
    }

    private static long withShape(long style, int shape) {
        return shape == 0
                ? StyleBits.without(style, Cell.UNDERLINE)
                : StyleBits.underlined(style, shape == 1 || shape > StyleBits.LAST_SHAPE ? 0 : shape);
    }

    private static long withCode(long style, int code) {
        return switch (code) {
            case 0 -> StyleBits.PLAIN;
            case 1 -> StyleBits.with(style, BOLD);
            case 2 -> StyleBits.with(style, DIM);
            case 3 -> StyleBits.with(style, Cell.ITALIC);
            case 4, 21 -> StyleBits.underlined(style, 0);
            case 7 -> StyleBits.with(style, Cell.REVERSE);
            case 9 -> StyleBits.with(style, Cell.STRIKETHROUGH);
            case 22 -> StyleBits.without(style, BOLD | DIM);
            case 23 -> StyleBits.without(style, Cell.ITALIC);
            case 24 -> StyleBits.without(style, Cell.UNDERLINE);
            case 27 -> StyleBits.without(style, Cell.REVERSE);
            case 29 -> StyleBits.without(style, Cell.STRIKETHROUGH);
            case 30, 31, 32, 33, 34, 35, 36, 37 -> withColor(style, FOREGROUND, Colors.ofPalette(code - 30));
            case 39 -> withColor(style, FOREGROUND, Colors.DEFAULT);
            case 40, 41, 42, 43, 44, 45, 46, 47 -> withColor(style, BACKGROUND, Colors.ofPalette(code - 40));
            case 49 -> withColor(style, BACKGROUND, Colors.DEFAULT);
            case 90, 91, 92, 93, 94, 95, 96, 97 -> withColor(style, FOREGROUND, Colors.ofPalette(code - 90 + 8));
            case 100, 101, 102, 103, 104, 105, 106, 107 ->
                withColor(style, BACKGROUND, Colors.ofPalette(code - 100 + 8));
            default -> style;
        };
    }

    private static long withColor(long style, int target, int color) {
        if (color == NO_COLOR || target == UNDERLINE_COLOR) {
            return style;
        }
        return target == FOREGROUND ? StyleBits.withForeground(style, color) : StyleBits.withBackground(style, color);
    }

    /** A colour's numbers follow in its own field after colons, or else in the next fields. */
    private static int colorEnd(CharSequence text, int field, int fieldEnd, int last) {
        if (count(text, field, fieldEnd) > 1) {
            return fieldEnd;
        }
        int end = fieldEnd;
        for (int more = number(text, field, last, 1) == RGB ? 4 : 2; more > 0 && end < last; more--) {
            end = fieldEnd(text, end + 1, last);
        }
        return end;
    }

    /** Reads {@code 38:5:N}, {@code 38:2:R:G:B} or {@code 38:2:SPACE:R:G:B}. */
    private static int color(CharSequence text, int start, int end) {
        int count = count(text, start, end);
        int kind = number(text, start, end, 1);
        if (count == 3 && kind == PALETTE) {
            int index = number(text, start, end, 2);
            return index < Colors.PALETTE_SIZE ? Colors.ofPalette(index) : NO_COLOR;
        }
        if (count < 5 || kind != RGB) {
            return NO_COLOR;
        }
        int first = count == 5 ? 2 : 3;
        int red = number(text, start, end, first);
        int green = number(text, start, end, first + 1);
        int blue = number(text, start, end, first + 2);
        return (red | green | blue) > 0xff ? NO_COLOR : Colors.ofRgb(red << 16 | green << 8 | blue);
    }

    private static int fieldEnd(CharSequence text, int start, int end) {
        int next = start;
        while (next < end && text.charAt(next) != ';') {
            next++;
        }
        return next;
    }

    /** How many numbers a range has, counting empty ones. */
    private static int count(CharSequence text, int start, int end) {
        int count = 1;
        for (int next = start; next < end; next++) {
            count += text.charAt(next) > '9' ? 1 : 0;
        }
        return count;
    }

    /** The number that follows so many others in a range; 0 if it is empty or missing. */
    private static int number(CharSequence text, int start, int end, int skipped) {
        int value = 0;
        int index = 0;
        for (int next = start; next < end && index <= skipped; next++) {
            char character = text.charAt(next);
            if (character > '9') {
                index++;
            } else if (index == skipped) {
                value = Math.min(value * 10 + character - '0', Short.MAX_VALUE);
            }
        }
        return value;
    }

    private static boolean isParameter(char character) {
        return character >= '0' && character <= ';';
    }
}
