package dev.offpad.scrollback;

/** An index into a line's text. A {@link Transcript} that tracks it keeps it on its line as others overtake that. */
public final class Bookmark {
    public long line;
    public int index;

    public Bookmark moveTo(long newLine, int newIndex) {
        line = newLine;
        index = newIndex;
        return this;
    }

    boolean isBefore(Bookmark other) {
        return line < other.line || (line == other.line && index < other.index);
    }
}
