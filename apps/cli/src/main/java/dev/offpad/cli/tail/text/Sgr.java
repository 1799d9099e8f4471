package dev.offpad.cli.tail.text;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of a colour sequence. Blinking and concealing are ignored: a log may not hide its text. */
final class Sgr {
    private static final int FOREGROUND = 38;
    private static final int BACKGROUND = 48;
    private static final int UNDERLINE_COLOUR = 58;
    private static final int PALETTE = 5;
    private static final int RGB = 2;

    private Sgr() {}

    static Style apply(Style from, String parameters) {
        String[] fields = parameters.split(";", -1);
        Style style = from;
        int i = 0;
        while (i < fields.length) {
            String[] group = fields[i].split(":", -1);
            int code = number(group[0]);
            boolean extended = code == FOREGROUND || code == BACKGROUND || code == UNDERLINE_COLOUR;
            if (extended && group.length == 1 && i + 1 < fields.length) {
                int end = Math.min(fields.length, i + (number(fields[i + 1]) == RGB ? 5 : 3));
                group = Arrays.copyOfRange(fields, i, end);
                i = end;
            } else {
                i++;
            }
            if (extended) {
                style = withColour(style, code, colour(group));
            } else if (code == 4 && group.length > 1 && number(group[1]) == 0) {
                style = style.without(Attribute.UNDERLINE);
            } else {
                style = withCode(style, code);
            }
        }
        return style;
    }

    private static Style withCode(Style style, int code) {
        return switch (code) {
            case 0 -> Style.PLAIN;
            case 1 -> style.with(Attribute.BOLD);
            case 2 -> style.with(Attribute.DIM);
            case 3 -> style.with(Attribute.ITALIC);
            case 4, 21 -> style.with(Attribute.UNDERLINE);
            case 7 -> style.with(Attribute.REVERSE);
            case 9 -> style.with(Attribute.STRIKETHROUGH);
            case 22 -> style.without(Attribute.BOLD).without(Attribute.DIM);
            case 23 -> style.without(Attribute.ITALIC);
            case 24 -> style.without(Attribute.UNDERLINE);
            case 27 -> style.without(Attribute.REVERSE);
            case 29 -> style.without(Attribute.STRIKETHROUGH);
            case 30, 31, 32, 33, 34, 35, 36, 37 -> style.withForeground(Color.palette(code - 30));
            case 39 -> style.withForeground(Color.DEFAULT);
            case 40, 41, 42, 43, 44, 45, 46, 47 -> style.withBackground(Color.palette(code - 40));
            case 49 -> style.withBackground(Color.DEFAULT);
            case 90, 91, 92, 93, 94, 95, 96, 97 -> style.withForeground(Color.palette(code - 90 + 8));
            case 100, 101, 102, 103, 104, 105, 106, 107 -> style.withBackground(Color.palette(code - 100 + 8));
            default -> style;
        };
    }

    private static Style withColour(Style style, int code, @Nullable Color colour) {
        if (colour == null || code == UNDERLINE_COLOUR) {
            return style;
        }
        return code == FOREGROUND ? style.withForeground(colour) : style.withBackground(colour);
    }

    /** Reads {@code 38:5:N}, {@code 38:2:R:G:B} or {@code 38:2:SPACE:R:G:B}. */
    private static @Nullable Color colour(String[] group) {
        if (group.length == 3 && number(group[1]) == PALETTE) {
            int index = number(group[2]);
            return index > 255 ? null : Color.palette(index);
        }
        if (group.length >= 5 && number(group[1]) == RGB) {
            int first = group.length == 5 ? 2 : 3;
            int red = number(group[first]);
            int green = number(group[first + 1]);
            int blue = number(group[first + 2]);
            return (red | green | blue) > 255 ? null : Color.rgb(red, green, blue);
        }
        return null;
    }

    private static int number(String digits) {
        int value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = Math.min(value * 10 + digits.charAt(i) - '0', Short.MAX_VALUE);
        }
        return value;
    }
}
