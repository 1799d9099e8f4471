package dev.offpad.bench.workload;

import dev.offpad.Color;
import dev.offpad.Style;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** One screen of a colour scene: each cell's two colours as 0xrrggbb, row after row. */
public final class Pixels {
    private final int[] upper;
    private final int[] lower;

    private Pixels(int cells) {
        upper = new int[cells];
        lower = new int[cells];
    }

    /** {@code colorAt} takes a row of pixels, of which there are two to a row of cells, and a column. */
    static Pixels of(Size size, IntBinaryOperator colorAt) {
        Pixels pixels = new Pixels(size.rows() * size.cols());
        Arrays.setAll(pixels.upper, cell -> colorAt.applyAsInt(cell / size.cols() * 2, cell % size.cols()));
        Arrays.setAll(pixels.lower, cell -> colorAt.applyAsInt(cell / size.cols() * 2 + 1, cell % size.cols()));
        return pixels;
    }

    public int[] upper() {
        return upper;
    }

    public int[] lower() {
        return lower;
    }

    public Style styleOf(int cell) {
        return Style.of(Color.rgb(upper[cell]), Color.rgb(lower[cell]));
    }
}
