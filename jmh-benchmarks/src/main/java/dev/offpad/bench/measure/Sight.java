package dev.offpad.bench.measure;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import dev.offpad.bench.contender.Picture;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Pixels;
import dev.offpad.bench.workload.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the eye sees on a screen: a plain space shows only its background, and a row ends at its last mark. */
public final class Sight {
    private static final Pattern TOKEN = Pattern.compile("\033\\[([0-9;]*)m|([^\033]+)");
    private static final Map<Integer, Attribute> ATTRIBUTES =
            Map.of(1, Attribute.BOLD, 3, Attribute.ITALIC, 4, Attribute.UNDERLINE, 7, Attribute.REVERSE);
    private static final char SHIFT_OUT = 0x0e;
    private static final char SHIFT_IN = 0x0f;
    private static final Mark BLANK = new Mark(" ", Style.PLAIN);

    private final List<List<Mark>> rows = new ArrayList<>();

    private Sight() {}

    public static Sight of(Picture picture) {
        Sight sight = new Sight();
        for (List<Picture.Run> runs : picture.rows()) {
            sight.rows.add(new ArrayList<>());
            runs.forEach(run -> sight.append(run.text(), run.style()));
        }
        return sight;
    }

    public static Sight of(Pixels pixels, Size size) {
        Sight sight = new Sight();
        for (int cell = 0; cell < size.rows() * size.cols(); cell++) {
            if (cell % size.cols() == 0) {
                sight.rows.add(new ArrayList<>());
            }
            sight.append(String.valueOf(ColorScene.HALF_BLOCK), pixels.styleOf(cell));
        }
        return sight;
    }

    /** Reads lines of text and SGR sequences, as tmux prints them. */
    public static Sight parse(String capture) {
        Sight sight = new Sight();
        Style style = Style.PLAIN;
        for (String line : withUnicodeLines(capture).lines().toList()) {
            sight.rows.add(new ArrayList<>());
            Matcher token = TOKEN.matcher(line);
            while (token.find()) {
                if (token.group(1) != null) {
                    style = apply(token.group(1), style);
                } else {
                    sight.append(token.group(2), style);
                }
            }
        }
        return sight;
    }

    /** Lines that were drawn in the VT100's graphics set are printed as letters, between SO and SI. */
    private static String withUnicodeLines(String capture) {
        StringBuilder text = new StringBuilder();
        boolean graphics = false;
        boolean inSgr = false;
        for (int i = 0; i < capture.length(); i++) {
            char c = capture.charAt(i);
            if (inSgr || c == '\033') {
                text.append(c);
                inSgr = c != 'm';
            } else if (c == SHIFT_OUT || c == SHIFT_IN) {
                graphics = c == SHIFT_OUT;
            } else {
                int line = graphics ? "lqkxmj".indexOf(c) : -1;
                text.append(line < 0 ? c : "┌─┐│└┘".charAt(line));
            }
        }
        return text.toString();
    }

    private static Style apply(String parameters, Style before) {
        Style style = before;
        Iterator<Integer> codes = Arrays.stream(parameters.split(";", -1))
                .map(code -> code.isEmpty() ? 0 : Integer.parseInt(code))
                .iterator();
        while (codes.hasNext()) {
            int code = codes.next();
            style = switch (code / 10) {
                case 0 -> code == 0 ? Style.PLAIN : style.with(ATTRIBUTES.getOrDefault(code, Attribute.BLINK));
                case 3 -> style.withForeground(color(code % 10, codes));
                case 4 -> style.withBackground(color(code % 10, codes));
                case 9 -> style.withForeground(Color.palette(8 + code % 10));
                case 10 -> style.withBackground(Color.palette(8 + code % 10));
                default -> throw new IllegalArgumentException("unexpected SGR " + parameters);
            };
        }
        return style;
    }

    private static Color color(int digit, Iterator<Integer> rest) {
        if (digit == 8) {
            return rest.next() == 5 ? Color.palette(rest.next()) : Color.rgb(rest.next(), rest.next(), rest.next());
        }
        return digit == 9 ? Color.DEFAULT : Color.palette(digit);
    }

    private void append(String text, Style style) {
        boolean spaceShows = style.has(Attribute.REVERSE) || style.has(Attribute.UNDERLINE);
        Style ofSpace = spaceShows ? style : Style.PLAIN.withBackground(style.background());
        List<Mark> row = rows.get(rows.size() - 1);
        text.codePoints().forEach(c -> row.add(new Mark(Character.toString(c), c == ' ' ? ofSpace : style)));
    }

    /** How many rows differ from the expected ones, and the first place that does. */
    Optional<String> differenceFrom(Sight expected) {
        return differenceFrom(expected, Style::equals);
    }

    /** The same, where {@code standsFor} says whether a style that was found will do for the one that was wanted. */
    public Optional<String> differenceFrom(Sight expected, BiPredicate<Style, Style> standsFor) {
        List<String> differences = new ArrayList<>();
        for (int row = 0; row < Math.max(rows.size(), expected.rows.size()); row++) {
            int length = Math.max(row(row).size(), expected.row(row).size());
            for (int index = 0; index < length; index++) {
                Mark found = markAt(row, index);
                Mark wanted = expected.markAt(row, index);
                if (!found.text.equals(wanted.text) || !standsFor.test(found.style, wanted.style)) {
                    differences.add("row " + row + ", character " + index + " " + found.unlike(wanted));
                    break;
                }
            }
        }
        String count = differences.size() == 1 ? "1 row differs: " : differences.size() + " rows differ: ";
        return differences.stream().findFirst().map(first -> count + first);
    }

    /** Takes out the code points that a terminal is known to drop. */
    public void remove(Predicate<String> dropped) {
        rows.forEach(row -> row.removeIf(mark -> dropped.test(mark.text)));
    }

    public String text(int row) {
        return row(row).stream().map(Mark::text).collect(Collectors.joining()).stripTrailing();
    }

    private List<Mark> row(int row) {
        return row < rows.size() ? rows.get(row) : List.of();
    }

    private Mark markAt(int row, int index) {
        return index < row(row).size() ? row(row).get(index) : BLANK;
    }

    private record Mark(String text, Style style) {
        String unlike(Mark wanted) {
            return text.equals(wanted.text)
                    ? "has the wrong style: " + style + ", not " + wanted.style
                    : "is '" + text + "', not '" + wanted.text + "'";
        }
    }
}
