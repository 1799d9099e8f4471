package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.cell.Colors;
import dev.offpad.cell.StyleBits;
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
        long current = tables.styleBits(view.caret().style());
        int underlineColor = tables.underlineColor(view.caret().style());
        String link = tables.link(view.caret().style());
        boolean colorsAlone = StyleBits.isColorsAlone(current)
                && !tables.isDecorated(view.caret().style());
        for (int row = Math.max(0, top); row < bottom && first < end; row++) {
            long[] cells = view.workspace().scratchRow(end + 1);
            int start = (row - top) * cols;
            int col = 0;
            while (col < end) {
                if (colorsAlone && (foregrounds[start + col] | backgrounds[start + col]) != CURRENT) {
                    col = takePixels(cells, col, end, start, codePoints, foregrounds, backgrounds);
                }
                if (col < end) {
                    long bits = withColors(current, foregrounds[start + col], backgrounds[start + col]);
                    long style = tables.style(bits, underlineColor, link);
                    long cell = tables.cell(glyphOrReplacement(codePoints[start + col]), style);
                    cells[col] = cell;
                    cells[col + 1] = Cell.tailOf(cell);
                    col += Cell.width(cell);
                }
            }
            tables.blankCutEnds(cells, first, end);
            view.write(row, left + first, cells, first, end - first);
        }
    }

    /** Takes the cells that are pixels with familiar glyphs, and returns where it stopped. */
    private static int takePixels(
            long[] cells, int from, int to, int start, int[] codePoints, int[] foregrounds, int[] backgrounds) {
        long[] glyphs = PlainGlyphs.narrowGlyphsFor(Cell.pixel(0, 0));
        int col = from;
        for (; col < to; col++) {
            int foreground = foregrounds[start + col];
            int background = backgrounds[start + col];
            long glyph = PlainGlyphs.markedGlyph(glyphs, codePoints[start + col]);
            if (glyph == 0 || (foreground | background) == CURRENT) {
                break;
            }
            cells[col] = glyph ^ PlainGlyphs.MARK ^ Cell.pixel(foreground, background);
        }
        return col;
    }

    private static long withColors(long current, int foreground, int background) {
        long style = foreground == CURRENT ? current : StyleBits.withForeground(current, Colors.ofRgb(foreground));
        return background == CURRENT ? style : StyleBits.withBackground(style, Colors.ofRgb(background));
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
