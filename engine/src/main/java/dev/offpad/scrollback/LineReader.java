package dev.offpad.scrollback;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads lines for searching and copying. It takes the lock for one line at a time, so a long search holds up no writer,
 * and it passes over the lines that are dropped meanwhile.
 */
public final class LineReader {
    private final Transcript transcript;
    private final LineBytes bytes = new LineBytes();
    private final LineText text;

    public LineReader(Transcript transcript, Ruler ruler) {
        this.transcript = transcript;
        text = new LineText(ruler);
    }

    /** Empty for a line that is not there. */
    public String text(long line) {
        return load(line) ? text.toString() : "";
    }

    /** Moves a place to the first match that starts there or later, or to the last that starts earlier, if any. */
    public boolean find(Pattern pattern, Bookmark place, boolean backwards) {
        long first;
        long end;
        synchronized (transcript.pool()) {
            transcript.finishAbandonedLines();
            first = transcript.first();
            end = transcript.end();
        }
        Matcher matcher = pattern.matcher("");
        long line = backwards ? Math.min(place.line, end - 1) : Math.max(place.line, first);
        for (; line >= first && line < end; line += backwards ? -1 : 1) {
            int bound = line == place.line ? place.index : backwards ? Integer.MAX_VALUE : 0;
            int found = load(line) ? findInLine(matcher.reset(text), bound, backwards) : -1;
            if (found >= 0) {
                place.moveTo(line, found);
                return true;
            }
        }
        return false;
    }

    /** The selected part of each line that is kept, with a newline between. */
    public String selectedText(Pager pager) {
        Selection selection = pager.selection();
        long first;
        synchronized (transcript.pool()) {
            selection.settle();
            first = Math.max(selection.start.line, transcript.first());
        }
        StringBuilder selected = new StringBuilder();
        for (long line = first; line <= selection.end.line; line++) {
            if (load(line)) {
                selected.append(text, selection.startIn(line, text.length()), selection.endIn(line, text.length()));
                selected.append(line < selection.end.line ? "\n" : "");
            }
        }
        return selected.toString();
    }

    /** Always from the line's start, so that both directions meet the same matches, which never overlap. */
    private static int findInLine(Matcher matcher, int bound, boolean backwards) {
        int before = -1;
        while (matcher.find()) {
            if (matcher.start() < matcher.end()) {
                if (matcher.start() >= bound) {
                    return backwards ? before : matcher.start();
                }
                before = matcher.start();
            }
        }
        return backwards ? before : -1;
    }

    private boolean load(long line) {
        synchronized (transcript.pool()) {
            if (line < transcript.first() || line >= transcript.end()) {
                return false;
            }
            transcript.copy(line, bytes);
        }
        text.decode(bytes);
        return true;
    }
}
