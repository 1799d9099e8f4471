package dev.offpad;

/** Turns the arguments of curses' three ways to copy into a rectangle that lies in both surfaces. */
final class Copying {
    private Copying() {}

    static void whereTheyOverlap(Surface source, Surface target, boolean overlay) {
        int down = source.top() - target.top();
        int right = source.left() - target.left();
        int lastRow = (int) Math.min((long) down + source.rows(), target.rows()) - 1;
        int lastCol = Math.min(right + source.cols(), target.cols()) - 1;
        if (lastRow < Math.max(0, down) || lastCol < Math.max(0, right)) {
            throw new IllegalArgumentException(placeOf(source) + " and " + placeOf(target) + " do not overlap");
        }
        rectangle(source, 0, 0, target, down, right, lastRow, lastCol, overlay);
    }

    static void rectangle(
            Surface source,
            int row,
            int col,
            Surface target,
            int top,
            int left,
            int lastRow,
            int lastCol,
            boolean overlay) {
        source.checkOpen();
        if (source.display != target.display) {
            throw new IllegalArgumentException("cells cannot be copied to a surface of another display");
        }
        long rowsBefore = Math.max(0, -(long) Math.min(row, top));
        long colsBefore = Math.max(0, -(long) Math.min(col, left));
        long rows = lastRow + 1L - top;
        long cols = lastCol + 1L - left;
        if (rows <= rowsBefore
                || cols <= colsBefore
                || lastRow >= target.rows()
                || lastCol >= target.cols()
                || row + rows > source.rows()
                || col + cols > source.cols()) {
            throw new IllegalArgumentException("cannot copy from " + row + "," + col + " in a surface of "
                    + source.rows() + "x" + source.cols() + " to the cells from " + top + "," + left + " to " + lastRow
                    + "," + lastCol + " in one of " + target.rows() + "x" + target.cols());
        }
        try {
            target.copier()
                    .from(source.view(), (int) (row + rowsBefore), (int) (col + colsBefore))
                    .copy(
                            (int) (top + rowsBefore),
                            (int) (left + colsBefore),
                            (int) (rows - rowsBefore),
                            (int) (cols - colsBefore),
                            overlay);
        } finally {
            target.changed();
        }
    }

    private static String placeOf(Surface surface) {
        return surface.rows() + "x" + surface.cols() + " cells at " + surface.top() + "," + surface.left();
    }
}
