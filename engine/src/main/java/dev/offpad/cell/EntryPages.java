package dev.offpad.cell;

import java.util.Arrays;

/**
 * The entries of an {@link InternTable} by number: a key and a state each. Cells hold the numbers, so an entry never
 * moves. New ones take the lowest page with room, which lets the higher pages empty and go.
 */
final class EntryPages {
    /** The bits of a state that link to another entry. */
    static final long LINK = (1 << 24) - 1;

    /** The end of a list, and so the first number that no entry has. */
    static final int NONE = (int) LINK;

    private static final int PAGE_BITS = 8;
    private static final int PAGE_ENTRIES = 1 << PAGE_BITS;
    private static final long[] NO_PAGE = {};

    static final int PAGE_BYTES = 2 * PAGE_ENTRIES * Long.BYTES + 32;

    private long[][] pages = {};
    private int[] firstFree = {};
    private int[] used = {};
    private int pageCount;
    private int lowestWithRoom;
    private int lowestMissing;

    boolean hasPageOf(int number) {
        return pages[number >> PAGE_BITS] != NO_PAGE;
    }

    long key(int number) {
        return pages[number >> PAGE_BITS][indexOf(number)];
    }

    long state(int number) {
        return pages[number >> PAGE_BITS][indexOf(number) + 1];
    }

    void setState(int number, long state) {
        pages[number >> PAGE_BITS][indexOf(number) + 1] = state;
    }

    /** Every entry's number is below this. */
    int numbers() {
        return pages.length * PAGE_ENTRIES;
    }

    /** The last entry before {@code end} whose state has a flag that no free one has, or else {@link #NONE}. */
    int lastWith(long flag, int end) {
        for (int number = end - 1; number >= 0; number--) {
            if (hasPageOf(number) && (state(number) & flag) != 0) {
                return number;
            }
        }
        return NONE;
    }

    int capacity() {
        return pageCount * PAGE_ENTRIES;
    }

    long bytes() {
        return (long) pageCount * PAGE_BYTES;
    }

    boolean hasRoom() {
        while (lowestWithRoom < pages.length && firstFree[lowestWithRoom] == NONE) {
            lowestWithRoom++;
        }
        return lowestWithRoom < pages.length;
    }

    /** Only after {@link #hasRoom}. */
    int add(long key) {
        int number = firstFree[lowestWithRoom];
        firstFree[lowestWithRoom] = (int) state(number);
        used[lowestWithRoom]++;
        pages[lowestWithRoom][indexOf(number)] = key;
        return number;
    }

    void remove(int number) {
        int page = number >> PAGE_BITS;
        setState(number, firstFree[page]);
        firstFree[page] = number;
        used[page]--;
        lowestWithRoom = Math.min(lowestWithRoom, page);
    }

    void addPage() {
        while (lowestMissing < pages.length && pages[lowestMissing] != NO_PAGE) {
            lowestMissing++;
        }
        if (lowestMissing == pages.length) {
            growDirectory(Math.max(4, 2 * pages.length));
        }
        pages[lowestMissing] = new long[2 * PAGE_ENTRIES];
        pageCount++;
        lowestWithRoom = lowestMissing;
        chainFree(lowestMissing);
    }

    /** Lets go of empty pages, the highest first, while there is room for more entries than these. */
    void dropEmptyPagesBeyond(int entries) {
        for (int page = pages.length - 1; page >= 0 && capacity() > entries; page--) {
            if (used[page] == 0 && pages[page] != NO_PAGE) {
                pages[page] = NO_PAGE;
                firstFree[page] = NONE;
                pageCount--;
                lowestMissing = Math.min(lowestMissing, page);
            }
        }
    }

    private void chainFree(int page) {
        int first = page << PAGE_BITS;
        int end = Math.min(NONE, first + PAGE_ENTRIES);
        for (int number = first; number < end; number++) {
            setState(number, number + 1 < end ? number + 1 : NONE);
        }
        firstFree[page] = first;
    }

    private void growDirectory(int length) {
        int kept = pages.length;
        long[][] newPages = Arrays.copyOf(pages, length);
        int[] newFirstFree = Arrays.copyOf(firstFree, length);
        used = Arrays.copyOf(used, length);
        Arrays.fill(newPages, kept, length, NO_PAGE);
        Arrays.fill(newFirstFree, kept, length, NONE);
        firstFree = newFirstFree;
        pages = newPages;
    }

    private static int indexOf(int number) {
        return (number & (PAGE_ENTRIES - 1)) * 2;
    }
}
