package dev.offpad.cell;

import java.util.Arrays;
import java.util.BitSet;
import org.agrona.collections.Hashing;

/** Gives each distinct run of ints a number, and takes back the numbers that were not marked as in use. */
final class InternTable {
    private static final int FIRST_CAPACITY = 16;
    private static final int FEWEST_BEFORE_SWEEP = 4096;
    private static final int CELLS_SCANNED_PER_ENTRY = 32;
    private static final int RECORD_HEADER = 2;
    private static final int EMPTY = -1;

    private final BitSet inUse = new BitSet();

    /** One record after another: its number, its length, its values. */
    private int[] records = new int[FIRST_CAPACITY];

    private int recordsEnd;
    private int[] recordOfNumber = new int[FIRST_CAPACITY];
    private int[] slots = emptySlots(FIRST_CAPACITY);
    private int size;
    private int lowestFree;
    private int sweepAt = FEWEST_BEFORE_SWEEP;

    int intern(int[] values, int length) {
        int slot = slotOf(values, 0, length);
        if (slots[slot] != EMPTY) {
            return records[slots[slot]];
        }
        int record = append(values, length);
        slots[slot] = record;
        if (++size * 2 > slots.length) {
            slots = emptySlots(slots.length * 2);
            fillSlots();
        }
        return records[record];
    }

    int size() {
        return size;
    }

    int value(int number, int index) {
        return records[recordOfNumber[number] + RECORD_HEADER + index];
    }

    int copy(int number, int[] target) {
        int record = recordOfNumber[number];
        System.arraycopy(records, record + RECORD_HEADER, target, 0, records[record + 1]);
        return records[record + 1];
    }

    boolean isDueForSweep() {
        return size >= sweepAt;
    }

    void unmarkAll() {
        inUse.clear();
    }

    void mark(int number) {
        inUse.set(number);
    }

    /** Drops what is unmarked. The next sweep waits until enough new entries have paid for its scan. */
    void sweep(long cellsScanned) {
        int kept = 0;
        for (int record = 0, length; record < recordsEnd; record += length) {
            int number = records[record];
            length = RECORD_HEADER + records[record + 1];
            if (inUse.get(number)) {
                System.arraycopy(records, record, records, kept, length);
                recordOfNumber[number] = kept;
                kept += length;
            }
        }
        recordsEnd = kept;
        size = inUse.cardinality();
        lowestFree = 0;
        long allowance = Math.max(Math.max(FEWEST_BEFORE_SWEEP, size), cellsScanned / CELLS_SCANNED_PER_ENTRY);
        sweepAt = (int) Math.min(CellTables.MOST_ENTRIES, size + allowance);
        Arrays.fill(slots, EMPTY);
        fillSlots();
    }

    private int append(int[] values, int length) {
        int number = inUse.nextClearBit(lowestFree);
        int record = recordsEnd;
        int end = record + RECORD_HEADER + length;
        if (end > records.length) {
            records = Arrays.copyOf(records, end + end / 2);
        }
        if (number >= recordOfNumber.length) {
            recordOfNumber = Arrays.copyOf(recordOfNumber, number * 2);
        }
        records[record] = number;
        records[record + 1] = length;
        System.arraycopy(values, 0, records, record + RECORD_HEADER, length);
        recordOfNumber[number] = record;
        inUse.set(number);
        lowestFree = number + 1;
        recordsEnd = end;
        return record;
    }

    private void fillSlots() {
        for (int record = 0; record < recordsEnd; record += RECORD_HEADER + records[record + 1]) {
            slots[slotOf(records, record + RECORD_HEADER, records[record + 1])] = record;
        }
    }

    /** The slot that holds these values, or the empty one where they belong. */
    private int slotOf(int[] values, int from, int length) {
        int hash = 0;
        for (int index = from; index < from + length; index++) {
            hash = Hashing.hash(hash + values[index]);
        }
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != EMPTY && !holds(slots[slot], values, from, length)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean holds(int record, int[] values, int from, int length) {
        int start = record + RECORD_HEADER;
        return Arrays.equals(records, start, start + records[record + 1], values, from, from + length);
    }

    private static int[] emptySlots(int count) {
        int[] slots = new int[count];
        Arrays.fill(slots, EMPTY);
        return slots;
    }
}
