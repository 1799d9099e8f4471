package dev.offpad.stage;

import dev.offpad.cell.Cell;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row as the terminal shows it. */
public final class ShownLine extends Line {
    @Nullable
    StagedLine twin;

    ShownLine(long[] cells) {
        super(cells);
    }

    /** Records a change to the cells, after which they are blank from {@code blankFrom} on, if not before. */
    public void changed(int blankFrom) {
        trimExtent(blankFrom);
        twin = null;
    }

    /** Makes a range differ from whatever is staged, so that it is painted. */
    public void forget(int from, int to) {
        Arrays.fill(cells, from, to, Cell.UNKNOWN);
        changed(Math.max(to, extent));
    }

    public void clear() {
        Arrays.fill(cells, 0, extent, Cell.BLANK);
        changed(0);
    }
}
