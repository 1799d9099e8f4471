package dev.offpad.draw;

/**
 * A pad's touched lines, as runs, so that their cost does not grow with the pad. They only answer questions: a pad is
 * staged by the stamps and dirty ranges of its grid's rows, which see the writes of every view.
 */
final class TouchedRuns implements TouchedLines {
    private final int cols;
    private final RunTree runs = new RunTree();

    // The run last touched, which the next writes mostly lie in; empty once any row is untouched.
    private int knownTop;
    private int knownBottom;

    TouchedRuns(int rows, int cols) {
        this.cols = cols;
        touchRows(0, rows);
    }

    @Override
    public void touch(int row, int from, int to) {
        if (row < knownTop || row >= knownBottom) {
            touchRows(row, row + 1);
        }
    }

    @Override
    public void touchRows(int top, int bottom) {
        if (top >= bottom) {
            return;
        }
        int before = runs.floor(top);
        boolean joinsBefore = before != RunTree.NONE && runs.end(before) >= top;
        int end = joinsBefore ? Math.max(bottom, runs.end(before)) : bottom;
        for (int run = runs.ceiling(top + 1); startsBefore(run, end + 1L); run = runs.ceiling(top + 1)) {
            end = Math.max(end, runs.end(run));
            runs.remove(run);
        }
        if (joinsBefore) {
            runs.setEnd(before, end);
        } else {
            runs.add(top, end);
        }
        knownTop = top;
        knownBottom = end;
    }

    @Override
    public void untouchRows(int top, int bottom) {
        if (top >= bottom) {
            return;
        }
        knownBottom = 0;
        int before = runs.floor(top - 1);
        if (before != RunTree.NONE && runs.end(before) > top) {
            int end = runs.end(before);
            runs.setEnd(before, top);
            if (end > bottom) {
                runs.add(bottom, end);
            }
        }
        for (int run = runs.ceiling(top); startsBefore(run, bottom); run = runs.ceiling(top)) {
            if (runs.end(run) > bottom) {
                runs.setStart(run, bottom);
                return;
            }
            runs.remove(run);
        }
    }

    @Override
    public int next(int row, int end) {
        int before = runs.floor(row);
        if (before != RunTree.NONE && runs.end(before) > row) {
            return Math.min(row, end);
        }
        int after = runs.ceiling(row);
        return startsBefore(after, end) ? runs.start(after) : end;
    }

    @Override
    public int endOfRun(int row) {
        return runs.end(runs.floor(row));
    }

    @Override
    public int from(int row) {
        return 0;
    }

    @Override
    public int to(int row) {
        return cols;
    }

    private boolean startsBefore(int run, long row) {
        return run != RunTree.NONE && runs.start(run) < row;
    }
}
