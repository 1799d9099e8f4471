package dev.offpad.lanterna.tty;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.Arrays;
import java.util.function.LongSupplier;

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
final class Link {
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

    private static final class Query {
        boolean forCursor;
        long sentAt;
        long written;
        long bytesAhead;
    }

    Link(LongSupplier clock) {
        this.clock = clock;
        Arrays.setAll(queries, index -> new Query());
    }

    /** Whether the terminal has answered a fence, or has not had the time yet. */
    synchronized boolean mayAnswer() {
        return answers || (open > 0 && clock.getAsLong() - query(0).sentAt < SILENCE_NANOS);
    }

    /** How many bytes may be in flight. */
    synchronized long window() {
        return window;
    }

    /** A fence, to be written now. */
    synchronized String fence() {
        add(false);
        return FENCE;
    }

    /** A query for the cursor's position, to be written now. */
    synchronized String cursorQuery() {
        add(true);
        return CURSOR_QUERY;
    }

    /** What to write after a frame of so many bytes. */
    synchronized String afterFrame(int bytes) {
        boolean overdue = isFull();
        written += bytes;
        if (!answers) {
            return "";
        }
        if (overdue) {
            silences++;
            silentSince = clock.getAsLong();
            return cursorQuery().concat(fence());
        }
        return fence();
    }

    synchronized void fenceAnswered() {
        answers = true;
        settleThrough(false);
    }

    /** Returns whether the cursor had been asked for. */
    synchronized boolean cursorAnswered() {
        return settleThrough(true);
    }

    /** How long the next frame must wait, unless an answer comes first. */
    synchronized long nanosUntilRoom() {
        return isFull() ? nanosOfPatience() : 0;
    }

    synchronized void awaitRoom() throws InterruptedException {
        for (long left = nanosUntilRoom(); left > 0; left = nanosUntilRoom()) {
            NANOSECONDS.timedWait(this, left);
        }
    }

    /** Waits for all answers, for as long as they keep coming. */
    synchronized void awaitAnswers() throws InterruptedException {
        silences = 0;
        while (open > 0 && nanosOfPatience() > 0) {
            NANOSECONDS.timedWait(this, nanosOfPatience());
        }
    }

    /** No answer can come any more. */
    synchronized void abandon() {
        open = 0;
        silences = 0;
        arrived = written;
        notifyAll();
    }

    private boolean isFull() {
        return answers && open > 0 && (written - arrived >= window || open >= CAPACITY / 2);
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
                notifyAll();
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
