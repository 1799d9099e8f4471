package dev.offpad.scrollback;

import dev.offpad.memory.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Gets chunks from the budget without ever throwing, and keeps a few at hand so that a full log makes no garbage. */
final class ChunkSupply {
    private static final int MOST_SPARES = 2;
    private static final long CHUNK_BYTES = (long) Chunk.WORDS * Long.BYTES;

    /** A log leaves this part of the budget, so that it cannot make the drawing around it fail. */
    static final int SHARE_LEFT = 8;

    private final Budget budget;
    private final Deque<Chunk> spares = new ArrayDeque<>();

    // The JVM takes half a second to refuse direct memory, so it is asked ever more seldom.
    private long requestsToSkip;
    private long nextPause = 1024;
    private boolean justRefused;

    ChunkSupply(Budget budget) {
        this.budget = budget;
    }

    /** A chunk, or null if there is no room for one. The {@code first} may come out of the share that is left. */
    @Nullable
    Chunk take(boolean first) {
        justRefused = false;
        if (!spares.isEmpty()) {
            return spares.pop();
        }
        long left = first ? 0 : budget.limit() / SHARE_LEFT;
        if (budget.limit() - budget.used() < CHUNK_BYTES + left || requestsToSkip-- > 0) {
            return null;
        }
        try {
            return new Chunk(budget.take(Chunk.WORDS));
        } catch (RuntimeException refused) {
            requestsToSkip = nextPause;
            nextPause *= 2;
            justRefused = true;
            return null;
        }
    }

    /** Whether the last {@link #take} found that memory ends before the budget does. */
    boolean wasRefused() {
        return justRefused;
    }

    void giveBack(Chunk chunk) {
        if (spares.size() < MOST_SPARES) {
            spares.push(chunk);
        } else {
            budget.release(chunk.slab);
        }
    }

    /** Returns whether there were any. */
    boolean releaseSpares() {
        boolean any = !spares.isEmpty();
        while (!spares.isEmpty()) {
            budget.release(spares.pop().slab);
        }
        return any;
    }
}
