package dev.offpad.scrollback;

/** One row of one line, which walks over the rows. The place after the last row is row 0 of the line to come. */
final class Place {
    private final Transcript transcript;
    private final Layout layout;
    long line;
    int row;

    Place(Transcript transcript, Layout layout) {
        this.transcript = transcript;
        this.layout = layout;
    }

    void moveTo(long newLine, int newRow) {
        line = newLine;
        row = newRow;
    }

    boolean isPastEnd() {
        return line >= transcript.end();
    }

    /** Returns how many rows it could go. */
    int up(int rows) {
        long first = transcript.first();
        long reached = line;
        int above = row;
        while (above < rows && reached > first) {
            above += layout.height(--reached);
        }
        moveTo(reached, Math.max(0, above - rows));
        return Math.min(above, rows);
    }

    /** Returns how many rows it could go. */
    int down(int rows) {
        int left = rows;
        while (left > 0 && !isPastEnd()) {
            int rest = layout.height(line) - row;
            if (left < rest) {
                row += left;
                return rows;
            }
            left -= rest;
            moveTo(line + 1, 0);
        }
        return rows - left;
    }
}
