package dev.offpad.draw;

/** What of one surface counts as changed since it was last staged. All of a new surface does. */
public sealed interface TouchedLines permits TouchedRanges, TouchedRuns {
    void touch(int row, int from, int to);

    void touchRows(int top, int bottom);

    void untouchRows(int top, int bottom);

    /** The first touched row in a range, or {@code end}. */
    int next(int row, int end);

    /** A row below this touched one, up to which all rows are touched in the same columns. */
    int endOfRun(int row);

    /** The first touched column of a touched row. */
    int from(int row);

    /** The end of the touched columns of a touched row. */
    int to(int row);
}
