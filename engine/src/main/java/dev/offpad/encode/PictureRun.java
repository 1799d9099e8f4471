package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.cell.Colors;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Sends the cells of a picture, in which each has two 24-bit colours of its own. Whether a colour is that of the cell
 * before is a matter of chance there, so both are always written, and count only if they differ.
 */
final class PictureRun {
    /** An SGR with two colours, a character, and what the last store writes past it. */
    static final int MOST_BYTES_A_CELL = 48;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long FOREGROUND = Output.pack("\033[38;2");
    private static final long BACKGROUND = Output.pack(";48;2");
    private static final int FOREGROUND_LENGTH = 6;
    private static final int BACKGROUND_LENGTH = 5;

    /** For each level, a semicolon and its digits in the low half, and their length in the high. */
    private static final long[] LEVELS = levels();

    /** For each glyph of a pixel, the end of an SGR and its UTF-8, with their length in the highest byte. */
    private static final long[] ENDINGS = endings();

    private static final int LENGTH_SHIFT = Long.SIZE - Byte.SIZE;

    private PictureRun() {}

    /**
     * Sends the changed cells from {@code from} on that are pixels, and returns where it stopped. The cell before them
     * is a pixel and has just been sent.
     */
    static int send(Output out, long[] want, long[] have, int from, int limit) {
        out.reserve(MOST_BYTES_A_CELL * (limit - from));
        byte[] bytes = out.bytes();
        int length = out.length();
        long pen = want[from - 1];
        int col = from;
        for (; col < limit; col++) {
            long pixel = want[col];
            if (pixel == have[col] || !Cell.isGraphicPixel(pixel)) {
                break;
            }
            length = put(bytes, length, pixel, pixel ^ pen);
            pen = pixel;
        }
        out.setLength(length);
        return col;
    }

    private static int put(byte[] bytes, int start, long pixel, long changed) {
        int newForeground = maskIfSet(Cell.pixelForeground(changed));
        int newBackground = maskIfSet(Cell.pixelBackground(changed));
        EIGHT_BYTES.set(bytes, start, FOREGROUND);
        int end = putColor(bytes, start + FOREGROUND_LENGTH, Cell.pixelForeground(pixel));
        end = start + 1 + ((end - start - 1) & newForeground);
        // Alone, the background follows the ESC, and its semicolon becomes the bracket.
        EIGHT_BYTES.set(bytes, end, BACKGROUND ^ ((';' ^ '[') & ~newForeground));
        end += (putColor(bytes, end + BACKGROUND_LENGTH, Cell.pixelBackground(pixel)) - end) & newBackground;
        // With no new colour, the glyph goes over the ESC, without the m.
        int none = ~(newForeground | newBackground);
        long ending = ENDINGS[Cell.pixelGlyph(pixel)];
        EIGHT_BYTES.set(bytes, end + none, ending >>> (none & Byte.SIZE));
        return end + 2 * none + (int) (ending >>> LENGTH_SHIFT);
    }

    private static int putColor(byte[] bytes, int start, int rgb) {
        int end = putLevel(bytes, start, Colors.red(rgb));
        end = putLevel(bytes, end, Colors.green(rgb));
        return putLevel(bytes, end, Colors.blue(rgb));
    }

    private static int putLevel(byte[] bytes, int start, int level) {
        EIGHT_BYTES.set(bytes, start, LEVELS[level]);
        return start + (int) (LEVELS[level] >> Integer.SIZE);
    }

    /** All ones for a positive number, and zero for zero. */
    private static int maskIfSet(int number) {
        return -number >> (Integer.SIZE - 1);
    }

    private static long[] levels() {
        long[] levels = new long[256];
        for (int level = 0; level < levels.length; level++) {
            long packed = Output.join(';', Output.decimal(level));
            levels[level] = (long) Output.packedLength(packed) << Integer.SIZE | packed;
        }
        return levels;
    }

    private static long[] endings() {
        long[] endings = new long[Cell.PIXEL_GLYPHS];
        for (int glyph = 0; glyph < endings.length; glyph++) {
            long encoding = Utf8Bytes.encode(Cell.codePointOfPixelGlyph(glyph));
            long packed = Output.join('m', Integer.toUnsignedLong(Utf8Bytes.bytes(encoding)));
            endings[glyph] = (long) Output.packedLength(packed) << LENGTH_SHIFT | packed;
        }
        return endings;
    }
}
