package dev.offpad.cell;

import dev.offpad.memory.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives each address a number, for as long as the key of a rare style has that number. */
final class LinkTable {
    /** In the low half of a key that extends another, it says that the rest of that half is a link's number. */
    static final int TAG = 1 << 30;

    private static final int BYTES_BESIDE_ADDRESS = 128;

    /** As in an {@link InternTable}, a few are part of a display and are not counted. */
    private static final long UNCOUNTED_BYTES = 384 << 10;

    private final Budget budget;
    private final Object readersLock;
    private final Map<String, Entry> byAddress = new HashMap<>();
    private final List<@Nullable Entry> byNumber = new ArrayList<>();
    private final BitSet used = new BitSet();
    private int lowestFree;
    private long bytes;

    private static final class Entry {
        final String address;
        final int number;
        int holders;

        Entry(String address, int number) {
            this.address = address;
            this.number = number;
        }
    }

    /** Other threads may read addresses under {@code readersLock}. */
    LinkTable(Budget budget, Object readersLock) {
        this.budget = budget;
        this.readersLock = readersLock;
    }

    static boolean isInKey(long key) {
        return key < 0 && (key & TAG) != 0;
    }

    static int numberIn(long key) {
        return (int) key & (TAG - 1);
    }

    int size() {
        return byAddress.size();
    }

    String address(int number) {
        return entry(number).address;
    }

    boolean hasRoomFor(String address) {
        long more = counted(bytes + bytesOf(address)) - counted(bytes);
        return more == 0 || budget.allows(more) || byAddress.containsKey(address);
    }

    /** Returns the address's number, which stands until each hold has been let go. */
    int hold(String address) {
        Entry entry = byAddress.get(address);
        if (entry == null) {
            entry = add(address);
        }
        entry.holders++;
        return entry.number;
    }

    void letGo(int number) {
        Entry entry = entry(number);
        if (--entry.holders == 0) {
            byAddress.remove(entry.address);
            byNumber.set(number, null);
            used.clear(number);
            lowestFree = Math.min(lowestFree, number);
            account(-bytesOf(entry.address));
        }
    }

    void leaveBudget() {
        account(-bytes);
    }

    private Entry add(String address) {
        account(bytesOf(address));
        lowestFree = used.nextClearBit(lowestFree);
        Entry entry = new Entry(address, lowestFree);
        used.set(entry.number);
        if (entry.number < byNumber.size()) {
            byNumber.set(entry.number, entry);
        } else {
            synchronized (readersLock) {
                byNumber.add(entry);
            }
        }
        byAddress.put(address, entry);
        return entry;
    }

    private Entry entry(int number) {
        return Objects.requireNonNull(byNumber.get(number));
    }

    private void account(long more) {
        budget.charge(counted(bytes + more) - counted(bytes));
        bytes += more;
    }

    private static long counted(long all) {
        return Math.max(0, all - UNCOUNTED_BYTES);
    }

    private static long bytesOf(String address) {
        return BYTES_BESIDE_ADDRESS + (long) address.length();
    }
}
