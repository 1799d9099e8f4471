package dev.offpad.bench.scrollback;

import dev.offpad.Display;
import dev.offpad.Scrollback;
import dev.offpad.bench.replay.Replay;
import dev.offpad.bench.workload.Size;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Threads that append as fast as they can to a new scrollback, while it is followed on a screen.
 *
 * @param faults lines that were lost, torn, doubled or out of their thread's order
 * @param offHeapBytes what the display held at the end
 */
record Flood(double linesPerSecond, long faults, long offHeapBytes) {
    static final int THREADS = 4;
    static final int LINE_LENGTH = 100;
    static final int FRAME_MILLIS = 16;

    private static final List<String> PADDINGS = IntStream.range(0, THREADS)
            .mapToObj(thread -> Character.toString('a' + thread).repeat(LINE_LENGTH))
            .toList();

    static Flood of(int lines, Size size) throws InterruptedException {
        try (Display display =
                Display.on(OutputStream.nullOutputStream(), size.rows(), size.cols(), Replay.xterm(false))) {
            Scrollback log = display.newScrollback(lines);
            List<Thread> threads = IntStream.range(0, THREADS)
                    .mapToObj(thread -> new Thread(() -> append(log, thread, lines / THREADS)))
                    .toList();
            long began = System.nanoTime();
            threads.forEach(Thread::start);
            for (Thread thread : threads) {
                while (thread.isAlive()) {
                    log.stage(display.area());
                    display.update();
                    thread.join(FRAME_MILLIS);
                }
            }
            double seconds = (System.nanoTime() - began) / 1e9;
            return new Flood(lines / seconds, faults(log, lines), display.offHeapBytes());
        }
    }

    static void append(Scrollback log, int thread, int lines) {
        StringBuilder line = new StringBuilder();
        for (int number = 0; number < lines; number++) {
            log.appendLine(compose(line, thread, number));
        }
    }

    /** Reads every line back. */
    static long faults(Scrollback log, int lines) {
        StringBuilder expected = new StringBuilder();
        int[] next = new int[THREADS];
        long right = 0;
        for (long line = log.firstLine(); line < log.endLine(); line++) {
            String text = log.text(line);
            int thread = text.isEmpty() ? 0 : Math.floorMod(text.charAt(0) - 'a', THREADS);
            right += text.contentEquals(compose(expected, thread, next[thread]++)) ? 1 : 0;
        }
        return Math.max(lines, log.endLine()) - right;
    }

    /** The thread's letter, the line's number, and the letter again up to the length. */
    private static StringBuilder compose(StringBuilder line, int thread, int number) {
        line.setLength(0);
        line.append((char) ('a' + thread)).append(number);
        return line.append(PADDINGS.get(thread), line.length(), LINE_LENGTH);
    }
}
