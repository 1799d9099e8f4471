package dev.offpad.match;

/**
 * Prices a hunk of costly rows from a sample. The first few rows are priced, and then one in every few. Those between
 * get the means so far, as no choice turns on one of them.
 */
final class RowSampler {
    private static final int FIRST_ROWS = 3;
    private static final int STEP = 6;

    /** Where rows cost less, a scroll's own bytes matter, and each row is priced. */
    private static final int COSTLY_ROW = 40;

    private final PaintCost cost;
    private int rows;

    // How many rows were priced, and the sums of their prices.
    private int samples;
    private int moved;
    private int inPlace;
    private int onBlank;

    RowSampler(PaintCost cost) {
        this.cost = cost;
    }

    void restart() {
        rows = 0;
        samples = 0;
        moved = 0;
        inPlace = 0;
        onBlank = 0;
    }

    /** The price of the hunk's next row at its offset. */
    int moved(int row, int rowBefore, int up) {
        boolean between = ++rows > FIRST_ROWS && rows % STEP != 0;
        if (between && inPlace >= COSTLY_ROW * samples && cost.mayAssume(row, rowBefore, up)) {
            cost.assume(row, inPlace / samples, onBlank / samples);
            return moved / samples;
        }
        int bytes = cost.moved(row, up);
        samples++;
        moved += bytes;
        inPlace += cost.inPlace(row);
        onBlank += cost.onBlank(row);
        return bytes;
    }
}
