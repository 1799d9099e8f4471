package dev.offpad.cell;

import dev.offpad.memory.Budget;
import java.util.Arrays;
import org.agrona.BitUtil;

/**
 * Gives each distinct key a number, and takes back the numbers that nothing holds.
 *
 * <p>An entry is held either by a count, or by a mark that is made just before each sweep. Those without a count are
 * <em>listed</em>, and a sweep looks at no other, so it costs the same however many are counted.
 *
 * <p>A negative key extends another entry, whose complement is its high half, and holds that entry while it lives.
 * Its low half may number a link, which is let go with it.
 *
 * <pre>
 * an entry's state:  | count | marked | listed | link to the next on its list |
 * a slot:            | the low 8 bits of the hash | number + 1 |
 * </pre>
 */
final class InternTable {
    private static final int NUMBER_BITS = 24;
    private static final int FIRST_SLOTS = 16;
    private static final int FEWEST_BEFORE_SWEEP = 4096;
    private static final int FEWEST_WHEN_SHORT_OF_MEMORY = 64;
    private static final int MOST_SPARSE_SLOTS = 1 << 13;
    private static final int BYTES_PER_ENTRY = 64;

    /** What a table needs between two sweeps anyway is part of a display, like its screens, and is not counted. */
    private static final long UNCOUNTED_BYTES = 384 << 10;

    private static final long LISTED = EntryPages.LINK + 1;
    private static final long MARKED = LISTED << 1;
    private static final long ONE = MARKED << 1;

    private final Budget budget;
    private final Object readersLock;
    private final LinkTable links;
    private final EntryPages entries = new EntryPages();
    private int[] slots = new int[FIRST_SLOTS];
    private int size;
    private int listed;
    private int firstListed = EntryPages.NONE;
    private int untilSweep = FEWEST_BEFORE_SWEEP;
    private long charged;

    /** Other threads may read keys under {@code readersLock}. */
    InternTable(Budget budget, Object readersLock, LinkTable links) {
        this.links = links;
        this.budget = budget;
        this.readersLock = readersLock;
    }

    int size() {
        return size;
    }

    long key(int number) {
        return entries.key(number);
    }

    /** Whether an entry has this number. */
    boolean has(int number) {
        return entries.hasPageOf(number) && entries.state(number) >= LISTED;
    }

    /** How often an entry is held. */
    long count(int number) {
        return entries.state(number) / ONE;
    }

    /** Every entry's number is below this. */
    int numbers() {
        return entries.numbers();
    }

    int intern(long key) {
        int hash = hash(key);
        int[] table = slots;
        int mask = table.length - 1;
        int slot = home(hash, mask);
        for (; table[slot] != 0; slot = (slot + 1) & mask) {
            int found = table[slot];
            if (found >>> NUMBER_BITS == (hash & 0xff) && entries.key(numberIn(found)) == key) {
                return numberIn(found);
            }
        }
        return add(key, hash, slot);
    }

    void hold(int number) {
        entries.setState(number, entries.state(number) + ONE);
    }

    void letGo(int number) {
        long state = entries.state(number) - ONE;
        if (state < LISTED) {
            list(number);
        } else {
            entries.setState(number, state);
        }
    }

    /** A number that is not in use is passed over. */
    void mark(int number) {
        if (!entries.hasPageOf(number)) {
            return;
        }
        long state = entries.state(number);
        entries.setState(number, state | (state & LISTED) << 1);
    }

    /** Makes a sweep due, if that might give much back to the budget. */
    void expectUnused() {
        if (charged > 0 && listed > FEWEST_BEFORE_SWEEP) {
            untilSweep = 0;
        }
    }

    boolean isDueForSweep() {
        return untilSweep <= 0;
    }

    /** Drops what has neither count nor mark. The next sweep waits until enough new entries have paid for its scan. */
    void sweep(long cellsScanned) {
        int listedAgain = 0;
        // Where every entry is listed, as in an animation, entering the survivors anew beats deleting the rest, and
        // going by their numbers beats following the list all over memory.
        boolean refills = listed == size && size > Math.max(slots.length, entries.numbers()) / 8;
        int number = refills ? entries.lastWith(LISTED, entries.numbers()) : firstListed;
        if (refills) {
            Arrays.fill(slots, 0);
        }
        listed = 0;
        firstListed = EntryPages.NONE;
        untilSweep = 0;
        while (number != EntryPages.NONE) {
            long state = entries.state(number);
            if (state >= ONE) {
                entries.setState(number, state & -ONE);
            } else if ((state & MARKED) != 0) {
                list(number);
                listedAgain++;
            }
            boolean stays = state >= MARKED;
            if (stays && refills) {
                enter(slots, number);
            } else if (!stays) {
                drop(number, !refills);
            }
            number = refills ? entries.lastWith(LISTED, number) : (int) (state & EntryPages.LINK);
        }
        int allowance = (int) Math.max(FEWEST_BEFORE_SWEEP, cellsScanned);
        shrinkTo(size + allowance);
        untilSweep += listedAgain + affordable(allowance);
    }

    void leaveBudget() {
        budget.charge(-charged);
        charged = 0;
    }

    private int add(long key, int hash, int slot) {
        if (needsMoreSlots() || !entries.hasRoom()) {
            grow();
            return intern(key);
        }
        int number = entries.add(key);
        slots[slot] = slotFor(hash, number);
        size++;
        list(number);
        if (key < 0) {
            hold(extendedBy(key));
        }
        return number;
    }

    private void list(int number) {
        entries.setState(number, LISTED | firstListed);
        firstListed = number;
        listed++;
        untilSweep--;
    }

    private void drop(int number, boolean entered) {
        long key = entries.key(number);
        if (entered) {
            delete(key, number);
        }
        entries.remove(number);
        size--;
        if (key < 0) {
            letGo(extendedBy(key));
        }
        if (LinkTable.isInKey(key)) {
            links.letGo(LinkTable.numberIn(key));
        }
    }

    private void delete(long key, int number) {
        int mask = slots.length - 1;
        int hole = home(hash(key), mask);
        while (numberIn(slots[hole]) != number) {
            hole = (hole + 1) & mask;
        }
        // Those that probed past the hole move back into it, so that no search ends early.
        for (int slot = (hole + 1) & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int home = home(hash(entries.key(numberIn(slots[slot]))), mask);
            if (((slot - home) & mask) >= ((slot - hole) & mask)) {
                slots[hole] = slots[slot];
                hole = slot;
            }
        }
        slots[hole] = 0;
    }

    /** A small table stays sparse, as each collision is a branch that the processor gets wrong. */
    private boolean needsMoreSlots() {
        return size * (slots.length < MOST_SPARSE_SLOTS ? 8 : 2) >= slots.length;
    }

    private void grow() {
        boolean moreSlots = needsMoreSlots();
        try {
            if (size >= EntryPages.NONE) {
                throw budget.refuse("a display holds at most " + EntryPages.NONE
                        + " distinct clusters, and as many pairs with a 24-bit colour, at once");
            }
            account(moreSlots ? (long) slots.length * Integer.BYTES : EntryPages.PAGE_BYTES);
            if (moreSlots) {
                rehash(slots.length * 2);
            } else {
                synchronized (readersLock) {
                    entries.addPage();
                }
            }
        } catch (OutOfMemoryError exhausted) {
            account(0);
            untilSweep = 0;
            throw budget.refuse("the heap has no room for more than " + size + " distinct colours or clusters");
        } catch (RuntimeException refused) {
            untilSweep = 0;
            throw refused;
        }
    }

    private void shrinkTo(int needed) {
        entries.dropEmptyPagesBeyond(2 * needed);
        if (slots.length / 8 > needed) {
            rehash(BitUtil.findNextPositivePowerOfTwo(2 * needed));
        }
        account(0);
    }

    /** Sweeping more often is better than being refused room for entries that nothing holds. */
    private int affordable(int allowance) {
        int room = Math.min(entries.capacity(), slots.length / 2) - size;
        long growth = bytes() + (long) allowance * BYTES_PER_ENTRY - UNCOUNTED_BYTES - charged;
        boolean fits = growth <= 0 || budget.allows(growth + (long) slots.length * Integer.BYTES);
        int most = fits ? allowance : Math.min(allowance, room - FEWEST_WHEN_SHORT_OF_MEMORY);
        return Math.max(FEWEST_WHEN_SHORT_OF_MEMORY, most);
    }

    private void rehash(int length) {
        int[] table = new int[length];
        for (int filled : slots) {
            if (filled != 0) {
                enter(table, numberIn(filled));
            }
        }
        slots = table;
    }

    private void account(long moreBytes) {
        long counted = Math.max(0, bytes() + moreBytes - UNCOUNTED_BYTES);
        budget.charge(counted - charged);
        charged = counted;
    }

    private long bytes() {
        return entries.bytes() + (long) slots.length * Integer.BYTES;
    }

    private void enter(int[] table, int number) {
        int hash = hash(entries.key(number));
        int mask = table.length - 1;
        int slot = home(hash, mask);
        while (table[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        table[slot] = slotFor(hash, number);
    }

    static int extendedBy(long key) {
        return ~(int) (key >> Integer.SIZE);
    }

    private static int slotFor(int hash, int number) {
        return hash << NUMBER_BITS | (number + 1);
    }

    private static int hash(long key) {
        return (int) (((key ^ key >>> 31) * 0x9e3779b97f4a7c15L) >>> Integer.SIZE);
    }

    /** From the hash's high bits, so that the low ones in a slot tell neighbours apart. */
    private static int home(int hash, int mask) {
        return hash >>> Integer.numberOfLeadingZeros(mask);
    }

    private static int numberIn(int slot) {
        return (slot & ((1 << NUMBER_BITS) - 1)) - 1;
    }
}
