package dev.offpad.bench.viewers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;

import dev.offpad.Window;
import dev.offpad.jline.JLineDisplay;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;
import org.jspecify.annotations.Nullable;

/** A paced display that has drawn one frame, and a thread that waits in its poll, as a server has for each viewer. */
final class Viewer implements AutoCloseable {
    private static final int ROWS = 24;
    private static final int COLS = 80;
    private static final String TERM = "xterm-256color";
    private static final Options OPTIONS = Options.fullScreen().paced(60);

    private final Pipe keys = Pipe.open();
    private final CountDownLatch shown = new CountDownLatch(1);
    private final @Nullable Terminal jline;
    private final LanternaDisplay display;
    private final Thread poller = new Thread(this::pollUntilWoken, "viewer");

    /** On the streams themselves, or on a JLine terminal that is made of them. */
    Viewer(boolean throughJLine) throws IOException, InterruptedException {
        InputStream in = Channels.newInputStream(keys.source());
        OutputStream out = new AnsweringTerminal();
        jline = throughJLine ? jlineOn(in, out) : null;
        display = jline == null
                ? LanternaDisplay.open(in, out, ROWS, COLS, Map.of("TERM", TERM), OPTIONS)
                : JLineDisplay.on(jline, OPTIONS);
        Window window = display.display().newWindow(0, 0, 0, 0);
        window.print("idle");
        window.refresh();
        if (!shown.await(1, MINUTES)) {
            throw new IOException("a viewer got no frame");
        }
        poller.start();
    }

    @Override
    public void close() throws IOException {
        display.wake();
        try {
            poller.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        display.close();
        keys.sink().close();
        if (jline != null) {
            jline.close();
            keys.source().close();
        }
    }

    private void pollUntilWoken() {
        try {
            Event event;
            do {
                event = display.poll();
            } while (!(event instanceof Event.Wake));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Terminal jlineOn(InputStream in, OutputStream out) throws IOException {
        // TerminalBuilder would start processes to learn of this one's own terminal.
        Terminal terminal = new ExternalTerminal("viewer", TERM, in, out, UTF_8);
        terminal.setSize(Size.of(COLS, ROWS));
        return terminal;
    }

    /** Answers each fence at once, and needs no thread. */
    private final class AnsweringTerminal extends ByteArrayOutputStream {
        @Override
        public synchronized void flush() throws IOException {
            String output = toString(UTF_8);
            reset();
            for (int at = output.indexOf("\033[c"); at >= 0; at = output.indexOf("\033[c", at + 1)) {
                keys.sink().write(UTF_8.encode("\033[?1c"));
            }
            if (output.contains("idle")) {
                shown.countDown();
            }
        }
    }
}
