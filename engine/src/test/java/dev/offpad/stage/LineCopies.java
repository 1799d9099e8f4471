package dev.offpad.stage;

/** Fills lines of a test's own, which it may then paint without disturbing a display's. */
public final class LineCopies {
    private LineCopies() {}

    public static void fill(StagedLine line, long[] cells) {
        System.arraycopy(cells, 0, line.cells(), 0, cells.length);
        line.staged(0, cells.length, cells.length);
    }

    public static void fill(ShownLine line, long[] cells) {
        System.arraycopy(cells, 0, line.cells(), 0, cells.length);
        line.changed(cells.length);
    }
}
