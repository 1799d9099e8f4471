package dev.offpad.jline.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.testing.Tmux;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The far end of a connection: a terminal that keeps what it is sent, answers fences, and fails on demand. */
final class Peer implements AutoCloseable {
    private static final Pattern QUERY = Pattern.compile("\\e\\[(c|6n)");

    private final InputStream fromProgram;
    private final OutputStream toProgram;
    private final Closeable connection;
    private final StringBuilder shown = new StringBuilder();
    private final Semaphore reading = new Semaphore(1, true);

    /** Answers queue up behind keys, as they do in a terminal. */
    private final ExecutorService keyboard = Executors.newSingleThreadExecutor();

    private int answeredTo;

    Peer(InputStream fromProgram, OutputStream toProgram, Closeable connection) {
        this.fromProgram = fromProgram;
        this.toProgram = toProgram;
        this.connection = connection;
        new Thread(this::read, "peer").start();
    }

    void type(String keys) {
        keyboard.execute(() -> {
            try {
                toProgram.write(keys.getBytes(UTF_8));
                toProgram.flush();
            } catch (IOException ignored) {
                // The program has closed.
            }
        });
    }

    void stall() {
        reading.acquireUninterruptibly();
    }

    void resume() {
        reading.release();
    }

    void vanish() throws IOException {
        connection.close();
    }

    /** Returns all that has been sent. */
    String awaitShown(String text) {
        Tmux.await(text, () -> shown().contains(text), found -> found);
        return shown();
    }

    /** Of the alternate screen, pastes and the hidden cursor. */
    List<String> modesLeftSet() {
        String all = shown();
        return Stream.of("1049h 1049l", "2004h 2004l", "25l 25h")
                .map(pair -> pair.split(" ", -1))
                .filter(pair -> all.lastIndexOf("\033[?" + pair[0]) > all.lastIndexOf("\033[?" + pair[1]))
                .map(pair -> pair[0])
                .toList();
    }

    @Override
    public void close() throws IOException {
        resume();
        vanish();
    }

    private synchronized String shown() {
        return shown.toString();
    }

    private void read() {
        byte[] bytes = new byte[8192];
        try {
            for (int count = fromProgram.read(bytes); count >= 0; count = fromProgram.read(bytes)) {
                reading.acquireUninterruptibly();
                reading.release();
                take(new String(bytes, 0, count, ISO_8859_1));
            }
        } catch (IOException ignored) {
            // It has vanished.
        }
        keyboard.shutdown();
    }

    private synchronized void take(String output) {
        shown.append(output);
        Matcher query = QUERY.matcher(shown);
        while (query.find(answeredTo)) {
            type(query.group(1).equals("c") ? "\033[?1c" : "\033[2;2R");
            answeredTo = query.end();
        }
        answeredTo = Math.max(answeredTo, shown.length() - 3);
    }
}
