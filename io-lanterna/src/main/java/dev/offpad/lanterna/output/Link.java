package dev.offpad.lanterna.output;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Knows how far the terminal has got with what was written to it.
 *
 * <p>A write returns when the kernel or ssh has the bytes, so blocking says nothing. But terminals answer DA1, and
 * answer in order: it is a fence, and once it is back nothing sent before it is still on its way. With a fence after
 * each frame, the bytes in flight are known, and the next frame waits while they fill a window.
 *
 * <p>Each answer sets that window. If a frame with so many bytes ahead of it took so long, the link carries at least
 * their ratio, and the window is what it carries in its shortest round trip and a little more. On a slow link that
 * keeps the queue short. On a long one, where no queue forms, the window doubles with each round trip.
 *
 * <p>Fences all look alike, so a lost answer would put every later one off by one. After a silence a frame goes anyway,
 * with a query for the cursor, whose answer looks different and settles all before it.
 */
public final class Link {
    private static final int SMALLEST_WINDOW = 3072;
    private static final String FENCE = "\033[c";
    private static final String CURSOR_QUERY = "\033[6n";
    private static final int CAPACITY = 512;
    private static final int MOST_GROWTH = 4;
    private static final long QUEUE_NANOS = MILLISECONDS.toNanos(200);
    private static final long SILENCE_NANOS = SECONDS.toNanos(2);
    private static final long LONGEST_SILENCE_NANOS = SECONDS.toNanos(16);

    /** A silence may also be a large frame on a slow link: this allows for 4 kB/s. */
    private static final long SILENCE_NANOS_A_BYTE = MICROSECONDS.toNanos(250);

    private final LongSupplier clock;

    /** A ring of the queries that are not answered yet, oldest first. */
    private final Query[] queries = new Query[CAPACITY];

    private int oldest;
    private int open;

    private long written;
    private long arrived;
    private long window = SMALLEST_WINDOW;
    private long shortestTrip = Long.MAX_VALUE;
    private long lastTrip;
    private long silentSince;
    private int silences;
    private boolean answers;
    private boolean deaf;
    private @Nullable Thread parked;

    private static final class Query {
        boolean forCursor;
        long sentAt;
        long written;
        long bytesAhead;
    }

    public Link(LongSupplier clock) {
        this.clock = clock;
        for (int index = 0; index < CAPACITY; index++) {
            queries[index] = new Query();
        }
    }

    /** Whether the terminal has answered a fence, or has not had the time yet. */
    synchronized boolean mayAnswer() {
        return !deaf && (answers || (open > 0 && clock.getAsLong() - query(0).sentAt < SILENCE_NANOS));
    }

    /** How many bytes may be in flight. */
    synchronized long window() {
        return window;
    }

    /** A fence, to be written now. */
    public synchronized String fence() {
        add(false);
        return FENCE;
    }

    /** A query for the cursor's position, to be written now. */
    public synchronized String cursorQuery() {
        add(true);
        return CURSOR_QUERY;
    }

    /** What to write after a frame of so many bytes. */
    public synchronized String afterFrame(int bytes) {
        boolean overdue = isFull();
        written += bytes;
        if (!answers || deaf) {
            return "";
        }
        if (overdue) {
            silences++;
            silentSince = clock.getAsLong();
            return cursorQuery().concat(fence());
        }
        return fence();
    }

    public synchronized void fenceAnswered() {
        answers = true;
        settleThrough(false);
    }

    /** Returns whether the cursor had been asked for. */
    public synchronized boolean cursorAnswered() {
        return settleThrough(true);
    }

    /** Whether an answer is due: a report of the cursor, or any that a fence follows. */
    public synchronized boolean awaitsAnswer(boolean ofCursor) {
        for (int index = 0; index < open; index++) {
            if (query(index).forCursor == ofCursor) {
                return true;
            }
        }
        return false;
    }

    /** Says whether input is left unread for now. Answers lie behind it, so frames then go at their rate alone. */
    public synchronized void setDeaf(boolean unread) {
        deaf = unread;
        wakeWaiters();
    }

    /** How long the next frame must wait. An answer unparks the caller. */
    synchronized long nanosUntilRoom() {
        return nanosOfWaiting(isFull());
    }

    /** How long to wait for all answers. One that comes unparks the caller. */
    synchronized long nanosUntilAnswered() {
        return nanosOfWaiting(open > 0);
    }

    synchronized void awaitRoom() throws InterruptedException {
        while (isFull() && nanosOfPatience() > 0) {
            NANOSECONDS.timedWait(this, nanosOfPatience());
        }
    }

    /** Waits for all answers while they keep coming, up to a limit, and returns whether they have. */
    public synchronized boolean awaitAnswers(long mostNanos) throws InterruptedException {
        silences = 0;
        long start = clock.getAsLong();
        while (open > 0) {
            long left = Math.min(nanosOfPatience(), mostNanos - (clock.getAsLong() - start));
            if (left <= 0) {
                return false;
            }
            NANOSECONDS.timedWait(this, left);
        }
        return true;
    }

    /** No answer can come any more. */
    public synchronized void abandon() {
        open = 0;
        silences = 0;
        arrived = written;
        wakeWaiters();
    }

    private long nanosOfWaiting(boolean waits) {
        parked = waits ? Thread.currentThread() : null;
        return waits ? nanosOfPatience() : 0;
    }

    private void wakeWaiters() {
        notifyAll();
        LockSupport.unpark(parked);
        parked = null;
    }

    private boolean isFull() {
        return answers && !deaf && open > 0 && (written - arrived >= window || open >= CAPACITY / 2);
    }

    private long nanosOfPatience() {
        long expected = answers ? 2 * lastTrip + (written - arrived) * SILENCE_NANOS_A_BYTE : 0;
        long patience = Math.min(LONGEST_SILENCE_NANOS, SILENCE_NANOS * (1L + silences) + expected);
        return Math.max(0, patience - (clock.getAsLong() - silentSince));
    }

    private void add(boolean forCursor) {
        if (open == CAPACITY) {
            drop(1);
        }
        Query query = query(open++);
        query.forCursor = forCursor;
        query.sentAt = clock.getAsLong();
        query.written = written;
        query.bytesAhead = written - arrived;
        if (open == 1 || !answers) {
            silentSince = query.sentAt;
        }
    }

    /** Answers come in order, so any query before the first of this kind will get none. */
    private boolean settleThrough(boolean forCursor) {
        for (int index = 0; index < open; index++) {
            Query query = query(index);
            if (query.forCursor == forCursor) {
                learnFrom(query);
                drop(index + 1);
                wakeWaiters();
                return true;
            }
        }
        return false;
    }

    private void learnFrom(Query answered) {
        silentSince = clock.getAsLong();
        silences = 0;
        arrived = answered.written;
        lastTrip = Math.max(1, silentSince - answered.sentAt);
        shortestTrip = Math.min(shortestTrip, lastTrip);
        double growth = Math.min(MOST_GROWTH, (double) (shortestTrip + QUEUE_NANOS) / (double) lastTrip);
        window = Math.max(SMALLEST_WINDOW, (long) ((double) answered.bytesAhead * growth));
    }

    private Query query(int index) {
        return queries[(oldest + index) % CAPACITY];
    }

    private void drop(int count) {
        oldest = (oldest + count) % CAPACITY;
        open -= count;
    }
}
