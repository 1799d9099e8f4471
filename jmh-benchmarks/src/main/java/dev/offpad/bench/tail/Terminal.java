package dev.offpad.bench.tail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jline.nativ.CLibrary;
import org.jline.nativ.JLineLibrary;

/**
 * A program in a pseudo-terminal of its own. Its output is not interpreted, only watched for a text, so that the
 * watcher costs little. It claims synchronized output, whose brackets are what frames are counted by.
 */
final class Terminal implements AutoCloseable {
    static final short ROWS = 50;
    static final short COLS = 160;

    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final String QUERY = "\033[?2026$p";
    private static final String ANSWER = "\033[?2026;2$y";
    private static final String FRAME_START = "\033[?2026h";
    private static final int CARRIED = 64;

    private final Map<String, String> answers;
    private final InputStream output;
    private final OutputStream keys;
    private final OutputStream slave;
    private final Process process;
    private final Thread reader = new Thread(this::read, "terminal");
    private final long started;
    private volatile long bytesPerSecond = Long.MAX_VALUE;
    private String expected;
    private long seenAt;
    private long bytes;
    private long frames;
    private String carried = "";

    /** Starts a command, watching for a first text. With {@code piped}, its standard input is {@link #pipe}. */
    Terminal(List<String> command, boolean piped, String firstText) throws IOException {
        this(command, piped, firstText, Map.of(QUERY, ANSWER));
    }

    private Terminal(List<String> command, boolean piped, String firstText, Map<String, String> answers)
            throws IOException {
        this.answers = answers;
        int[] master = new int[1];
        int[] slaveEnd = new int[1];
        byte[] name = new byte[128];
        if (CLibrary.openpty(master, slaveEnd, name, null, new CLibrary.WinSize(ROWS, COLS)) != 0) {
            throw new IOException("cannot open a pseudo-terminal");
        }
        output = new FileInputStream(JLineLibrary.newFileDescriptor(master[0]));
        keys = new FileOutputStream(JLineLibrary.newFileDescriptor(master[0]));
        slave = new FileOutputStream(JLineLibrary.newFileDescriptor(slaveEnd[0]));
        // The first terminal that a new session opens becomes its own. Each exec keeps the process's id.
        String script = "exec \"$@\" 1<>\"$0\" 2>&1" + (piped ? "" : " <&1");
        List<String> words = new ArrayList<>(List.of("setsid", "sh", "-c", script, new String(name, UTF_8).trim()));
        words.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(words);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(key -> key.matches("LESS.*|LC_.*|LINES|COLUMNS|NO_COLOR|OFFPAD_DISABLE"));
        environment.putAll(Map.of("TERM", "screen-256color", "LANG", "C.UTF-8", "LESSHISTFILE", "-"));
        expected = asBytes(firstText);
        reader.setDaemon(true);
        reader.start();
        started = System.nanoTime();
        process = builder.start();
    }

    /** A terminal that also answers the queries by which frames are paced, which costs a program some CPU. */
    static Terminal answering(List<String> command, String firstText) throws IOException {
        return new Terminal(
                command, false, firstText, Map.of(QUERY, ANSWER, "\033[c", "\033[?62;22c", "\033[6n", "\033[1;5R"));
    }

    OutputStream pipe() {
        return process.getOutputStream();
    }

    /** Seconds from the start to the first text. */
    double awaitFirstText() throws IOException, InterruptedException {
        return secondsUntilSeen(started);
    }

    /** Seconds from typing keys to the text that answers them. */
    double answer(String typed, String text) throws IOException, InterruptedException {
        expect(text);
        long start = System.nanoTime();
        type(typed);
        return secondsUntilSeen(start);
    }

    void type(String typed) throws IOException {
        keys.write(typed.getBytes(UTF_8));
    }

    synchronized void expect(String text) {
        expected = asBytes(text);
        seenAt = 0;
        carried = "";
    }

    /** When the expected text came, by {@link System#nanoTime}, or 0 if it did not in time. */
    synchronized long awaitExpected(Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (seenAt == 0 && process.isAlive() && System.nanoTime() - deadline < 0) {
            wait(50);
        }
        return seenAt;
    }

    void awaitExit() throws IOException, InterruptedException {
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw new IOException("the program did not end");
        }
    }

    /** Makes this a slow terminal. */
    void throttle(long limit) {
        bytesPerSecond = limit;
    }

    synchronized long bytes() {
        return bytes;
    }

    synchronized long frames() {
        return frames;
    }

    double cpuSeconds() throws IOException {
        Duration used = process.info().totalCpuDuration().orElseThrow(() -> new IOException("the program has ended"));
        return used.toNanos() / 1e9;
    }

    /** The most memory that has ever been resident, in millions of bytes. */
    double peakMegabytes() throws IOException {
        for (String line : Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            if (line.startsWith("VmHWM:")) {
                return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
            }
        }
        throw new IOException("the program has ended");
    }

    /** Waits until the program has stopped sending and working, as offpad does once it has counted the lines. */
    void awaitQuiet() throws IOException, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        boolean busy = true;
        while (busy && System.nanoTime() - deadline < 0) {
            long sent = bytes();
            double cpu = cpuSeconds();
            TimeUnit.MILLISECONDS.sleep(500);
            busy = bytes() != sent || cpuSeconds() - cpu > 0.05;
        }
    }

    @Override
    public void close() throws IOException {
        process.toHandle().destroyForcibly();
        process.onExit().join();
        throttle(Long.MAX_VALUE);
        slave.close();
        try {
            reader.join(PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        output.close();
    }

    private double secondsUntilSeen(long start) throws IOException, InterruptedException {
        long seen = awaitExpected(PATIENCE);
        if (seen == 0) {
            synchronized (this) {
                throw new IOException(
                        "'" + expected + "' never showed; the output ended in " + carried.replace('\033', '^'));
            }
        }
        return (seen - start) / 1e9;
    }

    private void read() {
        byte[] block = new byte[4096];
        try {
            for (int length = output.read(block); length >= 0; length = output.read(block)) {
                LockSupport.parkNanos(length * 1_000_000_000L / bytesPerSecond);
                watch(new String(block, 0, length, ISO_8859_1));
            }
        } catch (IOException expected) {
            // Linux ends a pseudo-terminal's output with an error.
        }
    }

    private synchronized void watch(String chunk) throws IOException {
        String text = carried + chunk;
        bytes += chunk.length();
        frames += newOccurrences(text, FRAME_START);
        for (int at = text.indexOf('\033'); at >= 0; at = text.indexOf('\033', at + 1)) {
            answerQueryAt(text, at);
        }
        if (seenAt == 0 && text.contains(expected)) {
            seenAt = System.nanoTime();
            notifyAll();
        }
        carried = text.substring(Math.max(0, text.length() - CARRIED));
    }

    private void answerQueryAt(String text, int at) throws IOException {
        for (Map.Entry<String, String> answer : answers.entrySet()) {
            if (text.startsWith(answer.getKey(), at) && at + answer.getKey().length() > carried.length()) {
                type(answer.getValue());
            }
        }
    }

    private int newOccurrences(String text, String wanted) {
        int count = 0;
        int from = carried.length() - wanted.length() + 1;
        for (int at = text.indexOf(wanted, from); at >= 0; at = text.indexOf(wanted, at + 1)) {
            count++;
        }
        return count;
    }

    private static String asBytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
