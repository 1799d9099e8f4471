package dev.offpad.scrollback;

import dev.offpad.memory.Budget;
import dev.offpad.memory.DirectMemory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares one budget among the stores of a display, without ever throwing. Once there is no more room, the store with
 * the most chunks gives up its oldest, so each keeps what it needs or an equal share. As one store's new line may thus
 * drop another's, this is also the lock of them all.
 */
public final class ChunkPool {
    private static final long CHUNK_BYTES = (long) Chunk.WORDS * Long.BYTES;

    /** So many are kept at hand, so that a full log makes no garbage. */
    private static final int MOST_SPARES = 2;

    /** Logs leave this part of the budget, so that they cannot make the drawing around them fail. */
    private static final int SHARE_LEFT = 8;

    /** Learning the JVM's limit loads many classes, which a short log need not wait for. */
    private static final int CHUNKS_WITHOUT_ASKING = 16;

    public final Turnstile turnstile = new Turnstile();

    private final Budget budget;
    private final List<LineStore> stores = new ArrayList<>();
    private final Deque<Chunk> spares = new ArrayDeque<>();

    /** The spares included. */
    private int held;

    // The JVM takes half a second to refuse direct memory, so after a refusal it is asked ever more seldom.
    private int heldAfterRefusal;
    private long requestsToSkip;
    private long nextPause = 1024;

    public ChunkPool(Budget budget) {
        this.budget = budget;
    }

    /** After the budget was lowered below what is in use, drops old lines until its last eighth is free again. */
    public synchronized void fitBudget() {
        if (!budget.allows(0)) {
            releaseSpares();
            while (!budget.allows(budget.limit() / SHARE_LEFT) && shedOne(1)) {
                releaseSpares();
            }
        }
    }

    /** Gives the budget so many of the oldest chunks, and returns whether there was any to give. */
    public synchronized boolean shed(int count) {
        int before = held;
        releaseSpares();
        for (int left = count; left > 0 && shedOne(0); left--) {
            releaseSpares();
        }
        return held < before;
    }

    void join(LineStore store) {
        stores.add(store);
    }

    /** The store has given back all of its chunks. */
    void leave(LineStore store) {
        stores.remove(store);
        releaseSpares();
    }

    /** A chunk, which may cost any store its oldest lines, or null if there is none to be had. */
    @Nullable
    Chunk takeFor(LineStore store) {
        if (spares.isEmpty() && !grow(store.chunks() == 0) && !shedOne(store.chunks() + 1) && store.chunks() > 0) {
            store.dropOldestChunk();
        }
        return spares.poll();
    }

    void giveBack(Chunk chunk) {
        spares.push(chunk);
        if (spares.size() > MOST_SPARES) {
            releaseSpare();
        }
    }

    /** Adds a spare if there is room. A store's {@code first} may come out of what is otherwise left to others. */
    private boolean grow(boolean first) {
        if (!budget.allows(CHUNK_BYTES + (first ? 0 : budget.limit() / SHARE_LEFT))
                || (!first && holdsHalfOfDirectMemory())
                || (held >= heldAfterRefusal && requestsToSkip-- > 0)) {
            return false;
        }
        try {
            spares.push(new Chunk(budget.take(Chunk.WORDS)));
            held++;
            return true;
        } catch (RuntimeException refused) {
            // Others hold more than half of the JVM's direct memory, so they get half of what there was for logs.
            shed(held / 2);
            heldAfterRefusal = held;
            requestsToSkip = nextPause;
            nextPause *= 2;
            return false;
        }
    }

    private boolean holdsHalfOfDirectMemory() {
        return held >= CHUNKS_WITHOUT_ASKING && held * CHUNK_BYTES >= DirectMemory.LIMIT / 2;
    }

    /** Has the largest store give back a chunk, and returns true, if it has more than so many. */
    private boolean shedOne(int kept) {
        LineStore largest = null;
        int most = kept;
        for (int index = 0; index < stores.size(); index++) {
            if (stores.get(index).chunks() > most) {
                largest = stores.get(index);
                most = largest.chunks();
            }
        }
        if (largest != null) {
            largest.dropOldestChunk();
        }
        return largest != null;
    }

    private void releaseSpares() {
        while (!spares.isEmpty()) {
            releaseSpare();
        }
    }

    private void releaseSpare() {
        budget.release(spares.pop().slab);
        held--;
    }
}
