package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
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
    private static final long CSI = Output.pack("\033[");
    private static final long FOREGROUND = Output.pack("38;2;");
    private static final long BACKGROUND = Output.pack("48;2;");
    private static final int CSI_LENGTH = 2;
    private static final int PREFIX_LENGTH = 5;

    /** For each level, its digits and a semicolon in the low half, and their length in the high. */
    private static final long[] LEVELS = levels();

    private PictureRun() {}

    /**
     * Sends the changed cells from {@code from} on that are pixels, and returns where it stopped. The cell before them
     * is a pixel and has just been sent.
     */
    static int send(Output out, CellTables tables, long[] want, long[] have, int from, int limit) {
        out.reserve(MOST_BYTES_A_CELL * (limit - from));
        byte[] bytes = out.bytes();
        int length = out.length();
        long model = want[from - 1];
        long pen = tables.colors(model);
        int col = from;
        for (; col < limit && want[col] != have[col] && Cell.isPixelLike(want[col], model); col++) {
            long colors = tables.colors(want[col]);
            if (!areBothRgb(colors)) {
                break;
            }
            length = putSgr(bytes, length, colors, colors ^ pen);
            pen = colors;
            long encoding = Utf8Bytes.encode(Cell.codePoint(want[col]));
            EIGHT_BYTES.set(bytes, length, encoding);
            length += Utf8Bytes.length(encoding);
        }
        out.setLength(length);
        return col;
    }

    static boolean areBothRgb(long colors) {
        return Colors.isRgb((int) colors & (int) (colors >> Integer.SIZE));
    }

    private static int putSgr(byte[] bytes, int start, long colors, long changed) {
        int newForeground = maskIfSet((int) changed);
        int newBackground = maskIfSet((int) (changed >> Integer.SIZE));
        EIGHT_BYTES.set(bytes, start, CSI);
        int end = start + CSI_LENGTH;
        end += putColor(bytes, end, FOREGROUND, (int) colors) & newForeground;
        end += putColor(bytes, end, BACKGROUND, (int) (colors >> Integer.SIZE)) & newBackground;
        bytes[end - 1] = 'm';
        return start + ((end - start) & (newForeground | newBackground));
    }

    /** Returns the bytes that it took. */
    private static int putColor(byte[] bytes, int start, long prefix, int color) {
        EIGHT_BYTES.set(bytes, start, prefix);
        int end = putLevel(bytes, start + PREFIX_LENGTH, Colors.red(color));
        end = putLevel(bytes, end, Colors.green(color));
        return putLevel(bytes, end, Colors.blue(color)) - start;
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
            long packed = Output.join(Output.decimal(level), ';');
            levels[level] = (long) Output.packedLength(packed) << Integer.SIZE | packed;
        }
        return levels;
    }
}
