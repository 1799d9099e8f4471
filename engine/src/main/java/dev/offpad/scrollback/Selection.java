package dev.offpad.scrollback;

/** The text between two bookmarks, in either order: lines that are finished may overtake the other end. */
final class Selection {
    final Bookmark anchor = new Bookmark();
    final Bookmark focus = new Bookmark();

    // The two in order, as of the last settle. These can be read without the lock.
    final Bookmark start = new Bookmark();
    final Bookmark end = new Bookmark();

    /** Returns whether anything is selected. */
    boolean settle() {
        Bookmark first = anchor.isBefore(focus) ? anchor : focus;
        Bookmark last = anchor.isBefore(focus) ? focus : anchor;
        start.moveTo(first.line, first.index);
        end.moveTo(last.line, last.index);
        return start.isBefore(end);
    }

    /** Where it starts in a line of this length. With {@link #endIn}, an empty range for a line outside it. */
    int startIn(long line, int length) {
        return indexIn(start, line, length);
    }

    int endIn(long line, int length) {
        return indexIn(end, line, length);
    }

    private static int indexIn(Bookmark edge, long line, int length) {
        return line > edge.line ? 0 : line < edge.line ? length : Math.min(edge.index, length);
    }
}
