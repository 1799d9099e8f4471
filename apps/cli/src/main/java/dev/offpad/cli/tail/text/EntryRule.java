package dev.offpad.cli.tail.text;

import java.util.List;

/**
 * Groups lines, given in order, into entries: a line with the lines that continue it, such as a stack trace.
 *
 * <p>A line continues an entry if it is indented or looks like part of a trace. Under a line with a timestamp, a few
 * {@linkplain Shape#LOOSE loose} lines do too, as the rest of a message. An entry takes lines until it is full; those
 * that would have continued it then stand alone.
 */
public final class EntryRule {
    public static final int MAX_LINES = 2000;
    public static final int MAX_BYTES = 512 << 10;
    public static final int MAX_LOOSE_LINES = 50;

    /** A line's shape is in its first characters. */
    public static final int REACH = 200;

    private static final int HEADER_REACH = 64;
    private static final String TRACEBACK = "Traceback (most recent call last)";
    private static final List<String> CONTINUATIONS = List.of(
            TRACEBACK,
            "Caused by:",
            "Suppressed:",
            "During handling of the above",
            "The above exception was",
            "... ",
            "--- End of ",
            "goroutine ",
            "stack backtrace:",
            "Stack trace:");
    private static final List<String> THROWN = List.of("Exception", "Error", "Throwable", "Failure");

    private boolean open;
    private boolean stamped;
    private boolean inTraceback;
    private boolean overflowed;
    private int lines;
    private int looseLines;
    private long bytes;

    /** What a line says of itself. */
    public enum Shape {
        /** Has a timestamp near its start. */
        STAMPED,
        /** Starts an entry for another reason: a level, an uncaught exception, a JSON record. */
        HEAD,
        CONTINUATION,
        /** Depends on what comes before it. */
        LOOSE
    }

    public static Shape shapeOf(String line) {
        if (line.isEmpty() || Character.isWhitespace(line.charAt(0))) {
            return isPaddedHead(line) ? Shape.STAMPED : Shape.CONTINUATION;
        }
        if ("}])".indexOf(line.charAt(0)) >= 0 || namesAnException(line)) {
            return Shape.CONTINUATION;
        }
        for (String start : CONTINUATIONS) {
            if (line.startsWith(start)) {
                return Shape.CONTINUATION;
            }
        }
        if (line.startsWith("Exception in thread ") || line.startsWith("{\"")) {
            return Shape.HEAD;
        }
        Shape shape = Shape.LOOSE;
        // A level in an exception's message, as in "Timeout: error: none", is not the line's own.
        boolean mayBeException = isName(line, nameEnd(line)) && line.startsWith(": ", nameEnd(line));
        for (int start = 0; start < Math.min(line.length(), HEADER_REACH); ) {
            if (Timestamps.end(line, start) > start) {
                return Shape.STAMPED;
            }
            int end = Highlighter.wordEnd(line, start);
            shape = mayBeException || Highlighter.level(line, start, end) == null ? shape : Shape.HEAD;
            start = end + 1;
        }
        return shape;
    }

    /** Takes the next line, or its first {@link #REACH} characters, and says whether it starts an entry. */
    public boolean starts(String line) {
        Shape shape = shapeOf(line);
        boolean unindented = !line.isEmpty() && !Character.isWhitespace(line.charAt(0));
        // The first unindented line after Python's frames is the exception, whatever it is called.
        boolean endsTraceback = inTraceback && shape == Shape.LOOSE && isName(line, nameEnd(line));
        inTraceback = line.startsWith(TRACEBACK) || (inTraceback && !unindented);
        looseLines += shape == Shape.LOOSE ? 1 : 0;
        boolean continues = shape == Shape.CONTINUATION
                || endsTraceback
                || (shape == Shape.LOOSE && stamped && looseLines <= MAX_LOOSE_LINES);
        if (open && continues) {
            overflowed = lines >= MAX_LINES || bytes >= MAX_BYTES;
            return overflowed;
        }
        open = true;
        stamped = shape == Shape.STAMPED;
        overflowed = false;
        lines = 0;
        looseLines = 0;
        bytes = 0;
        return true;
    }

    /** Ends the entry, so that the next line starts one whatever its shape. */
    public void close() {
        open = false;
    }

    /** Counts the line that was taken last, once its size is known. */
    public void count(long size) {
        lines = Math.min(MAX_LINES, lines + 1);
        bytes += size;
    }

    /** Whether the line that was taken last stands alone because its entry was full. */
    public boolean hasOverflowed() {
        return overflowed;
    }

    /** Some layouts pad the level that starts a line: {@code " INFO 12:00:00 ready"}. */
    private static boolean isPaddedHead(String line) {
        return line.startsWith(" ")
                && line.length() > 1
                && !Character.isWhitespace(line.charAt(1))
                && shapeOf(line.substring(1)) == Shape.STAMPED;
    }

    /** {@code java.io.IOException: closed} or {@code KeyError: 'id'}, but not a level such as {@code Error: failed}. */
    private static boolean namesAnException(String line) {
        int end = nameEnd(line);
        for (String suffix : THROWN) {
            if (end > suffix.length() && line.startsWith(suffix, end - suffix.length())) {
                return isName(line, end);
            }
        }
        return false;
    }

    private static boolean isName(String line, int end) {
        boolean level = Highlighter.level(line, 0, end) != null;
        return end > 0 && !level && (end == line.length() || line.charAt(end) == ':');
    }

    private static int nameEnd(String line) {
        int end = 0;
        while (end < line.length()
                && (Character.isLetterOrDigit(line.charAt(end)) || "._$".indexOf(line.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }
}
