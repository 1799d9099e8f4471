package dev.offpad.cli.tail.text;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Colours the timestamp and the level of a line that has no colours of its own. */
public final class Highlighter {
    public static final Style TIMESTAMP = Style.PLAIN.withForeground(Color.CYAN);
    public static final Style FATAL = Style.of(Color.RED, Color.DEFAULT, Attribute.BOLD, Attribute.REVERSE);
    public static final Style ERROR = Style.of(Color.RED, Color.DEFAULT, Attribute.BOLD);
    public static final Style WARNING = Style.of(Color.YELLOW, Color.DEFAULT, Attribute.BOLD);
    public static final Style INFO = Style.PLAIN.withForeground(Color.GREEN);
    public static final Style DEBUG = Style.PLAIN.withForeground(Color.MAGENTA);

    /** Both are looked for this far into a line; further on, such words belong to the message. */
    private static final int REACH = 120;

    private Highlighter() {}

    public static List<Line.Run> runs(Line line) {
        if (!line.runs().isEmpty()) {
            return line.runs();
        }
        String text = line.text();
        List<Line.Run> runs = new ArrayList<>(4);
        boolean timeFound = false;
        boolean levelFound = false;
        int start = 0;
        while (start < Math.min(text.length(), REACH) && !(timeFound && levelFound)) {
            int end = timeFound ? start : Timestamps.end(text, start);
            if (end > start) {
                timeFound = true;
                add(runs, start, end, TIMESTAMP);
            } else {
                end = wordEnd(text, start);
                Style level = levelFound ? null : level(text, start, end);
                if (level != null) {
                    levelFound = true;
                    add(runs, start, end, level);
                }
            }
            start = end + 1;
        }
        return runs;
    }

    private static void add(List<Line.Run> runs, int start, int end, Style style) {
        runs.add(new Line.Run(start, style));
        runs.add(new Line.Run(end, Style.PLAIN));
    }

    public static int wordEnd(String text, int start) {
        int end = start;
        while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        return end;
    }

    static @Nullable Style level(String text, int start, int end) {
        if (end - start < "ERR".length() || end - start > "INFORMATION".length()) {
            return null;
        }
        String word = text.substring(start, end);
        String capitals = word.toUpperCase(Locale.ROOT);
        if (!word.equals(capitals) && !isSetApart(text, start, end)) {
            return null;
        }
        return switch (capitals) {
            case "FATAL", "PANIC", "EMERG", "ALERT", "CRIT", "CRITICAL", "FTL" -> FATAL;
            case "ERROR", "ERR", "SEVERE" -> ERROR;
            case "WARN", "WARNING", "WRN" -> WARNING;
            case "INFO", "INF", "INFORMATION", "NOTICE" -> INFO;
            case "DEBUG", "DBG", "TRACE", "FINE", "FINER", "FINEST" -> DEBUG;
            default -> null;
        };
    }

    /** Tells {@code [error]}, {@code level=error}, {@code "level":"error"} and {@code error:} from prose. */
    private static boolean isSetApart(String text, int start, int end) {
        char before = start == 0 ? ' ' : text.charAt(start - 1);
        char after = end == text.length() ? ' ' : text.charAt(end);
        boolean jsonKey = text.startsWith("\":", end);
        return before == '=' || (!jsonKey && "]>\":".indexOf(after) >= 0);
    }
}
