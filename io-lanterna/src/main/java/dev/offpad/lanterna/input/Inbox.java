package dev.offpad.lanterna.input;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.offpad.lanterna.Event;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Where other threads leave events for the one that polls. Resizes and wake-ups that pile up count as one. */
public final class Inbox {
    /** Stands for any resize: whoever takes it asks the terminal for the size. */
    public static final Event RESIZE = new Event.Resize(0, 0);

    public static final Event TIMEOUT = new Event.Timeout();
    public static final int CAPACITY = 1 << 16;

    private static final Event WAKE = new Event.Wake();
    private static final Event HANG_UP = new Event.HangUp();

    private final Queue<Event> input = new ArrayDeque<>();
    private long pastedChars;
    private boolean resized;
    private boolean woken;
    private boolean hungUp;
    private boolean nudged;
    private @Nullable Throwable failure;

    public synchronized void add(Event event) {
        input.add(event);
        pastedChars += pastedChars(event);
        notifyAll();
    }

    public synchronized void resize() {
        resized = true;
        notifyAll();
    }

    public synchronized void wake() {
        woken = true;
        notifyAll();
    }

    /** A terminal that has merely gone gives no cause. */
    public synchronized void hangUp(@Nullable Throwable cause) {
        hungUp = true;
        failure = cause;
        notifyAll();
    }

    /** What caused the hang-up, if anything did. */
    public synchronized @Nullable Throwable failure() {
        return failure;
    }

    /** Removes the keys and pastes that no poll has taken. */
    public synchronized List<Event> takeTyping() {
        List<Event> typing = new ArrayList<>();
        for (Event event : input) {
            if (event instanceof Event.Key || event instanceof Event.Paste) {
                typing.add(event);
            }
        }
        input.clear();
        pastedChars = 0;
        return typing;
    }

    /** Ends a wait early without an event, so that the waiter works out anew how long to wait. */
    public synchronized void nudge() {
        nudged = true;
        notifyAll();
    }

    public synchronized boolean isFull() {
        return input.size() >= CAPACITY || pastedChars >= PastedText.MAX_BYTES;
    }

    /** The next event, or null after a nudge or once the time is up. */
    public synchronized @Nullable Event take(long nanos) throws InterruptedException {
        long start = System.nanoTime();
        Event event = next();
        for (long left = nanos; event == null && !nudged && left > 0; left = nanos - (System.nanoTime() - start)) {
            NANOSECONDS.timedWait(this, left);
            event = next();
        }
        nudged = false;
        return event;
    }

    /** Wake-ups come last, so that a busy producer cannot keep the user's keys waiting. */
    private @Nullable Event next() {
        if (resized && !hungUp) {
            resized = false;
            return RESIZE;
        }
        if (!input.isEmpty()) {
            Event event = input.remove();
            pastedChars -= pastedChars(event);
            return event;
        }
        if (hungUp) {
            return HANG_UP;
        }
        if (woken) {
            woken = false;
            return WAKE;
        }
        return null;
    }

    private static int pastedChars(Event event) {
        return event instanceof Event.Paste paste ? paste.text().length() : 0;
    }
}
