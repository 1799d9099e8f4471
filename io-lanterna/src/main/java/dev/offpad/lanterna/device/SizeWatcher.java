package dev.offpad.lanterna.device;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;

/** Stands in for SIGWINCH in a runtime that has no signals, by asking for the size once a second. */
final class SizeWatcher implements SignalSource {
    private static final long NANOS_BETWEEN_LOOKS = SECONDS.toNanos(1);
    private static final AtomicBoolean TOLD = new AtomicBoolean();

    private final Device device;
    private CountDownLatch stopped = new CountDownLatch(0);

    private SizeWatcher(Device device) {
        this.device = device;
    }

    /** Tells the user, once, what will be missing. */
    static SignalSource instead(Device device) {
        if (!TOLD.getAndSet(true)) {
            System.err.println("offpad: this Java runtime lacks jdk.unsupported, so a resize takes a second to be"
                    + " noticed, and only signals that end the program are handled");
        }
        return new SizeWatcher(device);
    }

    @Override
    public synchronized void borrow(Device.Signal signal, Device.Handler handler) {
        if (signal == Device.Signal.RESIZE) {
            CountDownLatch latch = new CountDownLatch(1);
            stopped = latch;
            try {
                Size size = device.size();
                Daemons.create("offpad-size", () -> watch(size, handler, latch)).start();
            } catch (IOException expected) {
                // Making the terminal raw comes next, and says what is wrong with it.
            }
        }
    }

    @Override
    public synchronized void giveBack(Device.Signal signal) {
        if (signal == Device.Signal.RESIZE) {
            stopped.countDown();
        }
    }

    private void watch(Size first, Device.Handler handler, CountDownLatch until) {
        Size known = first;
        while (!Daemons.await(until, NANOS_BETWEEN_LOOKS)) {
            // Programs interrupt whole thread groups.
            Thread.interrupted();
            try {
                Size size = device.size();
                if (!size.equals(known)) {
                    known = size;
                    handler.handle(Device.Signal.RESIZE, null);
                }
            } catch (IOException | RuntimeException | Error ignored) {
                // The next look may succeed. A terminal that is gone is reported by its reader.
            }
        }
    }
}
