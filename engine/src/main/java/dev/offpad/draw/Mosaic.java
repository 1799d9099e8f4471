package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.cell.Colors;
import dev.offpad.text.Graphemes;

/** Sets a rectangle in which every cell has a character and colours of its own, from arrays in reading order. */
public final class Mosaic {
    /** In place of a 24-bit colour: that of the caret's style. */
    private static final int CURRENT = -1;

    private static final int LARGEST_RGB = 0xffffff;

    private Mosaic() {}

    /** Refuses an array that is too short, or holds what is no colour. */
    public static void checkColors(String name, int[] colors, long count) {
        checkLength(name, colors, count);
        int end = (int) count;
        int bits = 0;
        for (int index = 0; index < end; index++) {
            bits |= colors[index];
        }
        for (int index = 0; index < end && (bits & ~LARGEST_RGB) != 0; index++) {
            if (Integer.compareUnsigned(colors[index] - CURRENT, LARGEST_RGB - CURRENT) > 0) {
                throw new IllegalArgumentException(name + "[" + index + "] is 0x" + Integer.toHexString(colors[index])
                        + ", and neither 0xrrggbb nor -1");
            }
        }
    }

    public static void checkLength(String name, int[] values, long count) {
        if (values.length < count) {
            throw new IllegalArgumentException(name + " has " + values.length + " values for " + count + " cells");
        }
    }

    /** Sets what the view has of the rectangle. */
    public static void set(
            View view, int top, int left, int rows, int cols, int[] codePoints, int[] foregrounds, int[] backgrounds) {
        CellTables tables = view.workspace().tables();
        int first = (int) Math.max(0, Math.min(cols, -(long) left));
        int end = (int) Math.min(cols, (long) view.cols() - left);
        int bottom = Math.min(top + rows, view.rows());
        for (int row = Math.max(0, top); row < bottom && first < end; row++) {
            tables.reclaimIfDue();
            long[] cells = view.workspace().mover().buffer(end + 1);
            int start = (row - top) * cols;
            color(cells, end, foregrounds, backgrounds, start, view.caret().style(), tables);
            addGlyphs(cells, end, codePoints, start);
            Cell.blankCutEnds(cells, first, end);
            view.write(row, left + first, cells, first, end - first);
        }
    }

    private static void color(
            long[] cells, int count, int[] foregrounds, int[] backgrounds, int start, long current, CellTables tables) {
        int attributes = Cell.attributes(current);
        int currentForeground = tables.foreground(current);
        int currentBackground = tables.background(current);
        for (int col = 0; col < count; col++) {
            int foreground = foregrounds[start + col];
            int background = backgrounds[start + col];
            cells[col] = tables.style(
                    attributes,
                    foreground == CURRENT ? currentForeground : Colors.ofRgb(foreground),
                    background == CURRENT ? currentBackground : Colors.ofRgb(background));
        }
    }

    private static void addGlyphs(long[] cells, int count, int[] codePoints, int start) {
        int last = ' ';
        long glyph = Cell.BLANK;
        for (int col = 0; col < count; col++) {
            if (codePoints[start + col] != last) {
                last = codePoints[start + col];
                glyph = glyphOrReplacement(last);
            }
            cells[col] |= glyph;
            if (Cell.isWide(glyph)) {
                cells[col + 1] = Cell.tailOf(cells[col]);
                col++;
            }
        }
    }

    private static long glyphOrReplacement(int codePoint) {
        int width = PlainGlyphs.width(codePoint);
        if (width > 0) {
            return Cell.of(codePoint, (width - 1) * Cell.WIDE);
        }
        int printable = Character.isISOControl(codePoint) ? SplitCharacter.REPLACEMENT : Graphemes.printable(codePoint);
        int state = Graphemes.begin(Graphemes.properties(printable));
        return Graphemes.width(state) == 0
                ? Cell.of(SplitCharacter.REPLACEMENT, Cell.BLANK)
                : CellTables.glyph(printable, state);
    }
}
