package dev.offpad.cli.tail.entry;

import dev.offpad.cli.tail.text.Highlighter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the time and the level among the first words of a line of text, before its message begins. */
final class TextFormats {
    private static final int REACH = 120;
    private static final int REACH_WITHOUT_DATE = 24;
    private static final int WORDS_OF_PROSE = 3;

    private TextFormats() {}

    static @Nullable Stamp stamp(String line) {
        for (int at = 0; at < Math.min(line.length(), REACH); at = Highlighter.wordEnd(line, at) + 1) {
            char first = line.charAt(at);
            Stamp stamp = first >= '0' && first <= 'Z' ? Stamp.at(line, at) : null;
            if (stamp != null) {
                // The digits of a hardware address look like a time of day.
                boolean doubtful = stamp.day() == Stamp.ABSENT
                        && (at > REACH_WITHOUT_DATE || line.startsWith(":", at - 1) || isPair(line, stamp.end()));
                return doubtful || followsProse(line, at) ? null : stamp;
            }
        }
        return null;
    }

    private static boolean isPair(String line, int colon) {
        return line.startsWith(":", colon) && Digits.end(line, colon + 1) == colon + 3;
    }

    /** As in {@code it expires at 2030-01-01 00:00:00}. */
    private static boolean followsProse(String line, int index) {
        if (index < 2 || line.charAt(index - 1) != ' ') {
            return false;
        }
        int start = line.lastIndexOf(' ', index - 2) + 1;
        return start > 0
                && Character.isLowerCase(line.charAt(index - 2))
                && isProse(line, start, index - 1)
                && Level.named(line.substring(start, index - 1)) == null;
    }

    static @Nullable Level level(String line, @Nullable Stamp stamp) {
        int priorityEnd = line.startsWith("<") ? Digits.end(line, 1) : 0;
        if (priorityEnd > 1 && priorityEnd <= 4 && line.startsWith(">", priorityEnd)) {
            return Level.ofSyslog(Digits.at(line, 1, priorityEnd - 1));
        }
        if (stamp != null && Digits.at(line, 1, 4) > 0 && line.startsWith(" ", 5) && line.charAt(0) > '9') {
            // klog: E0314 03:12:07.123456
            return Level.ofInitial(line.charAt(0));
        }
        int status = stamp == null ? -1 : statusAt(line, stamp);
        if (status >= 0) {
            char kind = line.charAt(status);
            return kind == '5' ? Level.ERROR : kind == '4' ? Level.WARN : Level.INFO;
        }
        return levelWord(line, stamp == null ? 0 : stamp.end());
    }

    private static @Nullable Level levelWord(String line, int stampEnd) {
        int prose = 0;
        for (int at = 0; at < Math.min(line.length(), REACH) && prose < WORDS_OF_PROSE; ) {
            int end = Highlighter.wordEnd(line, at);
            Level level = end - at >= 3 && !Digits.isAt(line, at) ? marked(line, at, end, stampEnd) : null;
            if (level != null) {
                return level;
            }
            if (at >= stampEnd && isProse(line, at, end)) {
                // After syslog's "program: ", only the first word can be a level.
                prose += line.startsWith(": ", at - 2) ? WORDS_OF_PROSE : 1;
            }
            at = end + 1;
        }
        return null;
    }

    /** A level is in capitals, is set apart as in {@code [error]} or {@code error:}, or is a column after the time. */
    private static @Nullable Level marked(String line, int start, int end, int stampEnd) {
        String word = line.substring(start, end);
        Level level = Level.named(word);
        if (level == null) {
            return null;
        }
        char before = start == 0 ? ' ' : line.charAt(start - 1);
        char after = end == line.length() ? ' ' : line.charAt(end);
        if (before == '/' || before == '.' || (before == '=' && !namesLevel(line, start - 1))) {
            return null;
        }
        boolean column = stampEnd > 0 && start == stampEnd + 1 && (after == '\t' || line.startsWith("  ", end));
        boolean setApart =
                before == '=' || (before == '[' && after == ' ') || (before != '-' && "]>:|".indexOf(after) >= 0);
        return after != '=' && (column || setApart || word.equals(word.toUpperCase(Locale.ROOT))) ? level : null;
    }

    private static boolean namesLevel(String line, int equals) {
        return Role.of(line.substring(line.lastIndexOf(' ', equals) + 1, equals)) == Role.LEVEL;
    }

    /** Whether a range is all letters, with spaces around it. */
    private static boolean isProse(String line, int start, int end) {
        for (int i = start; i < end; i++) {
            if (!Character.isLetter(line.charAt(i))) {
                return false;
            }
        }
        return end > start && (start == 0 || line.charAt(start - 1) == ' ') && line.startsWith(" ", end);
    }

    static boolean isAccessLine(String line) {
        Stamp stamp = line.contains("] \"") && !Character.isWhitespace(line.charAt(0)) ? stamp(line) : null;
        return stamp != null && statusAt(line, stamp) >= 0;
    }

    /** Where the status is in an access log's {@code [time] "GET / HTTP/1.1" 200}, or -1. */
    private static int statusAt(String line, Stamp stamp) {
        if (!line.startsWith("] \"", stamp.end())) {
            return -1;
        }
        int at = stamp.end() + 3;
        while (at < line.length() && line.charAt(at) != '"') {
            at += line.charAt(at) == '\\' ? 2 : 1;
        }
        return Digits.end(line, at + 2) == at + 5 ? at + 2 : -1;
    }

    /** The parts of an access log's line, or else the {@code key=value} pairs in the text. */
    static void addFields(String line, List<Field> fields) {
        Stamp stamp = stamp(line);
        int status = stamp == null ? -1 : statusAt(line, stamp);
        if (stamp == null || status < 0) {
            Logfmt.visit(line, new FieldVisitor.Collector(fields));
            return;
        }
        fields.add(new Field("client", line.substring(0, line.indexOf(' '))));
        String[] request = line.substring(stamp.end() + 3, status - 2).split(" ", -1);
        if (request.length > 1) {
            fields.add(new Field("method", request[0]));
            fields.add(new Field("path", request[1]));
        }
        fields.add(new Field("status", line.substring(status, status + 3)));
    }
}
