package dev.offpad.stage;

import dev.offpad.cell.Cell;
import java.util.Arrays;

/**
 * A byte of hash for each cell of a line, so that two lines can be compared eight cells at a time. The bytes of eight
 * cells make a <em>block</em>, a long with the leftmost cell in its lowest byte. A blank's byte is zero.
 *
 * <p>Cells are hashed only when someone asks, and then only those that have changed.
 */
public final class Fingerprint {
    /** The cells in a block. */
    public static final int BLOCK = Long.BYTES;

    /** With this multiplier, no two ASCII characters in one style get the same byte. */
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private static final long TOP_BYTE = 0xffL << 56;
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

    private final long[] blocks;
    private int staleFrom = Integer.MAX_VALUE;
    private int staleTo;

    /** That of a blank line. */
    Fingerprint(int cols) {
        blocks = new long[(cols + BLOCK - 1) / BLOCK];
    }

    /** The top bit of each byte in which two blocks differ. */
    public static long differingBytes(long block, long other) {
        long bytes = block ^ other;
        return (((bytes & LOW_BITS) + LOW_BITS) | bytes) & ~LOW_BITS;
    }

    /** The same as the lowest eight bits, one for each cell. */
    public static long differingCells(long block, long other) {
        return (differingBytes(block, other) * 0x0002040810204081L) >>> 56;
    }

    long[] blocksOf(long[] cells, int extent) {
        if (staleTo > 0) {
            refresh(cells, extent);
        }
        return blocks;
    }

    void cellsChanged(int from, int to) {
        staleFrom = Math.min(staleFrom, from);
        staleTo = Math.max(staleTo, to);
    }

    /** Takes over the fingerprint of an equal line, if that saves hashing. */
    void learnFrom(Fingerprint other) {
        if (staleTo > 0 && other.staleTo == 0) {
            System.arraycopy(other.blocks, 0, blocks, 0, blocks.length);
            markFresh();
        }
    }

    private void refresh(long[] cells, int extent) {
        int first = staleFrom / BLOCK;
        int end = (staleTo + BLOCK - 1) / BLOCK;
        int inked = Math.max(first, Math.min(end, (extent + BLOCK - 1) / BLOCK));
        int whole = Math.min(inked, cells.length / BLOCK);
        for (int block = first; block < whole; block++) {
            blocks[block] = hashFour(cells, block * BLOCK) >>> 32 | hashFour(cells, block * BLOCK + 4);
        }
        if (whole < inked) {
            blocks[whole] = hashRest(cells, whole * BLOCK);
        }
        Arrays.fill(blocks, inked, end, 0);
        markFresh();
    }

    private void markFresh() {
        staleFrom = Integer.MAX_VALUE;
        staleTo = 0;
    }

    private static long hashFour(long[] cells, int col) {
        return hash(cells[col]) >>> 24
                | hash(cells[col + 1]) >>> 16
                | hash(cells[col + 2]) >>> 8
                | hash(cells[col + 3]);
    }

    private static long hashRest(long[] cells, int from) {
        long block = 0;
        for (int col = from; col < cells.length; col++) {
            block |= hash(cells[col]) >>> (56 - (col - from) * Byte.SIZE);
        }
        return block;
    }

    private static long hash(long cell) {
        return (Cell.looksBlank(cell) ? 0 : cell) * GOLDEN_RATIO & TOP_BYTE;
    }
}
