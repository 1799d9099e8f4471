package dev.offpad.bench.tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** One run of each kind, for one program. */
record Trials(Program program, SampleLog log, Duration window, Results results) {
    static final long PACE = 1_000_000;
    static final long SLOW_BYTES_PER_SECOND = 100_000;
    static final long SLOW_PACE = 10_000;

    /** The kernel counts CPU in ticks of 10 ms, of which one window would hold too few. */
    static final int IDLE_WINDOWS = 3;

    private static final String TYPED_MARK = "§";
    private static final String BACKSPACE = "\177";

    void firstScreen(Measure measure, Path file) throws IOException, InterruptedException {
        try (Terminal terminal = new Terminal(Program.on(program.follow(), file), false, SampleLog.LAST_MARK)) {
            add(measure, terminal.awaitFirstText() * 1000);
        }
    }

    void search(Path file) throws IOException, InterruptedException {
        try (Terminal terminal = browseFromTheStart(file)) {
            String keys = program.literalSearch() + SampleLog.NEEDLE + "\r";
            add(Measure.SEARCH, terminal.answer(keys, SampleLog.MATCH_MARK));
            add(Measure.MEMORY_LARGE, terminal.peakMegabytes());
        }
    }

    void visitBothEnds(Path file) throws IOException, InterruptedException {
        try (Terminal terminal = browseFromTheStart(file)) {
            terminal.answer("G", SampleLog.LAST_MARK);
            terminal.awaitQuiet();
            add(Measure.MEMORY_HUGE, terminal.peakMegabytes());
        }
    }

    void idle(Path file) throws IOException, InterruptedException {
        try (Terminal terminal = new Terminal(Program.on(program.follow(), file), false, SampleLog.LAST_MARK)) {
            terminal.awaitFirstText();
            terminal.awaitQuiet();
            double cpu = terminal.cpuSeconds();
            long bytes = terminal.bytes();
            long start = System.nanoTime();
            TimeUnit.NANOSECONDS.sleep(window.toNanos() * IDLE_WINDOWS);
            add(Measure.IDLE_CPU, (terminal.cpuSeconds() - cpu) * 100 / secondsSince(start));
            add(Measure.IDLE_OUTPUT, (double) (terminal.bytes() - bytes));
        }
    }

    void pipeAtFullSpeed() throws IOException, InterruptedException {
        try (Terminal terminal = onPipe()) {
            terminal.expect(SampleLog.LAST_MARK);
            Producer producer = new Producer(log, terminal.pipe(), Producer.UNLIMITED, window);
            TimeUnit.NANOSECONDS.sleep(producer.nanosLeft());
            long shown = terminal.awaitExpected(window);
            add(Measure.PIPE_SPEED, producer.lines() / 1e6 / ((orNow(shown) - producer.start()) / 1e9));
            add(Measure.MEMORY_PIPE, terminal.peakMegabytes());
            if (program.isOffpad()) {
                checkCount(terminal, producer);
            }
        }
    }

    /** For offpad alone: while it follows, less takes no key but an interrupt, and has no frames to count. */
    void keysUnderLoad() throws IOException, InterruptedException {
        try (Terminal terminal = onPipe()) {
            Random random = new Random(1);
            long frames = terminal.frames();
            Producer producer = new Producer(log, terminal.pipe(), PACE, window);
            while (producer.nanosLeft() > 0) {
                add(Measure.KEY_DELAY, terminal.answer("/" + TYPED_MARK, TYPED_MARK) * 1000);
                terminal.type(BACKSPACE + BACKSPACE);
                TimeUnit.MILLISECONDS.sleep(60 + random.nextInt(60));
            }
            add(Measure.FRAME_RATE, (terminal.frames() - frames) / secondsSince(producer.start()));
            producer.join();
            add(Measure.PACED_SPEED, producer.lines() / 1e6 / producer.seconds());
            checkCount(terminal, producer);
        }
    }

    void slowTerminal() throws IOException, InterruptedException {
        try (Terminal terminal = onPipe()) {
            terminal.throttle(SLOW_BYTES_PER_SECOND);
            terminal.expect(SampleLog.LAST_MARK);
            Producer producer = new Producer(log, terminal.pipe(), SLOW_PACE, window);
            TimeUnit.NANOSECONDS.sleep(producer.nanosLeft());
            long due = System.nanoTime();
            long shown = terminal.awaitExpected(window);
            add(Measure.SLOW_TERMINAL_LAG, shown == 0 ? Double.POSITIVE_INFINITY : (shown - due) / 1e9);
        }
    }

    /** Opening and closing the prompt makes offpad send its whole status line, with its count of lines. */
    private void checkCount(Terminal terminal, Producer producer) throws IOException, InterruptedException {
        producer.join();
        terminal.awaitQuiet();
        terminal.answer("/" + TYPED_MARK, TYPED_MARK);
        long sent = SampleLog.LINES_PER_BLOCK + 1 + producer.lines() + 1;
        terminal.expect(String.format(Locale.ROOT, "%,d", sent));
        terminal.type(BACKSPACE + BACKSPACE);
        add(Measure.LINES_LOST, terminal.awaitExpected(window) == 0 ? 1 : 0);
    }

    private Terminal browseFromTheStart(Path file) throws IOException, InterruptedException {
        String opensAt = program.isOffpad() ? SampleLog.LAST_MARK : SampleLog.FIRST_MARK;
        Terminal terminal = new Terminal(Program.on(program.browse(), file), false, opensAt);
        try {
            terminal.awaitFirstText();
            if (program.isOffpad()) {
                terminal.answer("g", SampleLog.FIRST_MARK);
            }
            return terminal;
        } catch (IOException | InterruptedException e) {
            terminal.close();
            throw e;
        }
    }

    private Terminal onPipe() throws IOException, InterruptedException {
        Terminal terminal = new Terminal(program.follow(), true, SampleLog.FIRST_MARK);
        try {
            terminal.pipe().write(log.block(0));
            terminal.pipe().write((SampleLog.FIRST_MARK + "\n").getBytes(UTF_8));
            terminal.pipe().flush();
            terminal.awaitFirstText();
            return terminal;
        } catch (IOException | InterruptedException e) {
            terminal.close();
            throw e;
        }
    }

    private void add(Measure measure, double value) {
        results.add(measure, program.name(), value);
    }

    private static long orNow(long time) {
        return time == 0 ? System.nanoTime() : time;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
