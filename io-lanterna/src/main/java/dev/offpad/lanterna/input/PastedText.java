package dev.offpad.lanterna.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.lanterna.Event;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one bracketed paste, up to the limit. Its closing bracket, and the answers that tmux puts in the middle of
 * it, are found from their last byte backwards, so one may even lie inside another, or inside a character.
 */
final class PastedText {
    static final int MAX_BYTES = 4 << 20;
    static final String CLOSING = "\033[201~";

    private static final int ESC = 0x1b;
    private static final int CTRL_C = 3;
    private static final int LONGEST_SEQUENCE = 256;
    private static final String LAST_BYTES = "~cuyR\\";

    /** A char for each byte. Past the limit only the last few are kept, to look for sequences in. */
    private final StringBuilder bytes = new StringBuilder();

    private int sinceEscape = LONGEST_SEQUENCE;
    private boolean overflowed;
    private boolean hasNews = true;
    private boolean resumed;
    private boolean afterReturn;

    /** Takes the next byte, and returns the sequence that this may end, or else an empty string. */
    String accept(int b) {
        if (bytes.length() > MAX_BYTES + 4 * LONGEST_SEQUENCE) {
            overflowed = true;
            bytes.delete(MAX_BYTES + 1, bytes.length() - 2 * LONGEST_SEQUENCE);
        }
        bytes.append((char) b);
        hasNews = true;
        sinceEscape = b == ESC ? 0 : Math.min(LONGEST_SEQUENCE, sinceEscape + 1);
        if (sinceEscape == LONGEST_SEQUENCE || LAST_BYTES.indexOf(b) < 0) {
            return "";
        }
        // ESC \ ends a string that an earlier ESC began.
        int start = escapeBefore(bytes.length() - (b == '\\' ? 2 : 0));
        return start < 0 ? "" : bytes.substring(start);
    }

    /** Takes out the sequence that {@link #accept} has just returned. */
    void remove(String sequence) {
        bytes.setLength(bytes.length() - sequence.length());
    }

    /** Whether anything has come since the last part. */
    boolean hasNews() {
        return hasNews;
    }

    /**
     * Takes out and returns a last Esc or Ctrl-C that came between two pauses, or else returns -1. That is the user's
     * way out of a paste whose end is lost.
     */
    int takeWayOut() {
        int last = bytes.isEmpty() ? -1 : bytes.charAt(bytes.length() - 1);
        if (!resumed || (last != ESC && last != CTRL_C)) {
            return -1;
        }
        bytes.setLength(bytes.length() - 1);
        return last;
    }

    /** Removes what has come, less a character or bracket that is only begun. After an earlier part, it may be none. */
    Event.@Nullable Paste takePart(boolean isLast) {
        int whole = isLast ? bytes.length() : wholeLength();
        boolean truncated = !isLast || overflowed || whole > MAX_BYTES;
        int end = Math.min(whole, MAX_BYTES);
        while (end < whole && end > MAX_BYTES - 3 && isContinuation(end)) {
            end--;
        }
        String text = new String(bytes.substring(0, end).getBytes(ISO_8859_1), UTF_8);
        int start = afterReturn && text.startsWith("\n") ? 1 : 0;
        boolean isEmptyRest = resumed && text.length() == start;
        afterReturn = text.isEmpty() ? afterReturn : text.endsWith("\r");
        bytes.delete(0, whole);
        overflowed = false;
        hasNews = false;
        resumed = true;
        // Terminals paste a line's end as Enter sends it.
        String lines = text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
        return isEmptyRest ? null : new Event.Paste(lines, truncated);
    }

    private int wholeLength() {
        int escape = escapeBefore(bytes.length());
        if (escape >= 0 && CLOSING.startsWith(bytes.substring(escape))) {
            return escape;
        }
        int start = bytes.length() - 1;
        while (start > 0 && start > bytes.length() - 4 && isContinuation(start)) {
            start--;
        }
        int first = start < 0 ? 0 : bytes.charAt(start);
        int needed = first < 0xc0 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
        return start + needed > bytes.length() ? start : bytes.length();
    }

    private int escapeBefore(int end) {
        for (int index = end - 1; index >= Math.max(0, end - LONGEST_SEQUENCE); index--) {
            if (bytes.charAt(index) == ESC) {
                return index;
            }
        }
        return -1;
    }

    private boolean isContinuation(int index) {
        return (bytes.charAt(index) & 0xc0) == 0x80;
    }
}
