package dev.offpad.grid;

import dev.offpad.memory.Arena;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Maps each row of a grid to the address of its cells, or to {@link Arena#NONE} while it is unwritten.
 *
 * <p>Rows form a ring, so turning it scrolls them all. The ring's slots lie in off-heap pages, and the pages' addresses
 * in sections; both come into being when first needed.
 */
final class RowIndex {
    private static final int PAGE_BITS = 6;
    private static final int PAGE_ROWS = 1 << PAGE_BITS;
    private static final int SECTION_BITS = 16;
    private static final int SECTION_ROWS = 1 << SECTION_BITS;

    private final Arena arena;
    private final int rows;
    private final long[] @Nullable [] sections;
    private int firstSlot;

    RowIndex(Arena arena, int rows) {
        this.arena = arena;
        this.rows = rows;
        sections = new long[((rows - 1) >> SECTION_BITS) + 1][];
    }

    long get(int row) {
        int slot = slotOf(row);
        long page = pageOf(slot);
        return page == Arena.NONE ? Arena.NONE : arena.get(page + (slot & (PAGE_ROWS - 1)));
    }

    void set(int row, long address) {
        arena.put(reserve(row), address);
    }

    /** Takes the memory that {@link #set} would, and returns where the row's address is kept. */
    long reserve(int row) {
        int slot = slotOf(row);
        long page = pageOf(slot);
        return (page == Arena.NONE ? addPage(slot) : page) + (slot & (PAGE_ROWS - 1));
    }

    /** Renumbers the rows so that row {@code lines} becomes the first; negative counts from the end. */
    void turn(int lines) {
        firstSlot = slotOf(lines < 0 ? rows + lines : lines);
    }

    /**
     * The first written row from {@code row} towards {@code end}, by steps of 1 or -1; {@code end} if there is none.
     */
    int findWritten(int row, int end, int step) {
        long next = row;
        while ((end - next) * step > 0) {
            if (get((int) next) != Arena.NONE) {
                return (int) next;
            }
            next += (long) step * unwrittenStretch(slotOf((int) next), step);
        }
        return end;
    }

    /** Forgets all rows and pages, once the arena has released them. */
    void clear() {
        Arrays.fill(sections, null);
    }

    private int unwrittenStretch(int slot, int step) {
        int span = sections[slot >> SECTION_BITS] == null ? SECTION_ROWS : pageOf(slot) == Arena.NONE ? PAGE_ROWS : 1;
        int within = slot & (span - 1);
        return step > 0 ? Math.min(span - within, rows - slot) : within + 1;
    }

    private int slotOf(int row) {
        int wrapped = row - (rows - firstSlot);
        return wrapped < 0 ? wrapped + rows : wrapped;
    }

    private long pageOf(int slot) {
        long[] section = sections[slot >> SECTION_BITS];
        return section == null ? Arena.NONE : section[(slot & (SECTION_ROWS - 1)) >> PAGE_BITS];
    }

    private long addPage(int slot) {
        int length = Math.min(rows, PAGE_ROWS);
        long page = arena.allocate(length);
        arena.slab(page).fill(Arena.index(page), Arena.index(page) + length, Arena.NONE);
        long[] section = sections[slot >> SECTION_BITS];
        if (section == null) {
            section = new long[((Math.min(rows, SECTION_ROWS) - 1) >> PAGE_BITS) + 1];
            sections[slot >> SECTION_BITS] = section;
        }
        section[(slot & (SECTION_ROWS - 1)) >> PAGE_BITS] = page;
        return page;
    }
}
