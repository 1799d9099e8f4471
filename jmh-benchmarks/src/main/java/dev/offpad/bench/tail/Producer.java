package dev.offpad.bench.tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Writes log lines into a program's pipe for a time, then the last mark. It slows down if the program does. */
final class Producer {
    static final long UNLIMITED = Long.MAX_VALUE;

    private final Thread thread;
    private final long start = System.nanoTime();
    private final Duration duration;
    private volatile long lines;
    private volatile long end;

    Producer(SampleLog log, OutputStream pipe, long linesPerSecond, Duration duration) {
        this.duration = duration;
        thread = new Thread(() -> write(log, pipe, linesPerSecond), "producer");
        thread.setDaemon(true);
        thread.start();
    }

    /** How many lines the pipe has taken, without the mark. */
    long lines() {
        return lines;
    }

    /** How long the writing took, once it has ended. */
    double seconds() {
        return (end - start) / 1e9;
    }

    long start() {
        return start;
    }

    long nanosLeft() {
        return start + duration.toNanos() - System.nanoTime();
    }

    void join() throws InterruptedException {
        thread.join();
    }

    private void write(SampleLog log, OutputStream pipe, long linesPerSecond) {
        try {
            // A paced producer owes all its lines, however late; an unlimited one stops on time.
            boolean paced = linesPerSecond != UNLIMITED;
            long owed = paced ? linesPerSecond * duration.toMillis() / 1000 : 0;
            for (long block = 0; paced ? lines < owed : nanosLeft() > 0; block++) {
                pipe.write(log.block(block));
                lines = (block + 1) * SampleLog.LINES_PER_BLOCK;
                LockSupport.parkNanos(start + lines * 1_000_000_000L / linesPerSecond - System.nanoTime());
            }
            pipe.write((SampleLog.LAST_MARK + "\n").getBytes(UTF_8));
            pipe.flush();
            end = System.nanoTime();
        } catch (IOException expected) {
            // A program that fell too far behind was ended.
        }
    }
}
