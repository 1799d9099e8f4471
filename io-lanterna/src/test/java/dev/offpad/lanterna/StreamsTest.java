package dev.offpad.lanterna;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.offpad.ColorDepth;
import dev.offpad.Rect;
import dev.offpad.Window;
import dev.offpad.testing.Tmux;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is particular to a display on streams. io-jline's ConnectionContractTest has what it shares with the others. */
class StreamsTest {
    private static final Duration LONG = Duration.ofSeconds(60);
    private static final Map<String, String> XTERM = Map.of("TERM", "xterm-256color", "COLORTERM", "truecolor");

    private final PipedOutputStream keys = new PipedOutputStream();
    private final Shown shown = new Shown();

    @Test
    void theSizeAndCapabilitiesAreTheViewersAndCtrlCIsAKey() throws IOException {
        try (LanternaDisplay viewer = open(7, 30, Options.fullScreen())) {
            type("\3\32");

            assertThat(viewer.display().area()).isEqualTo(new Rect(0, 0, 7, 30));
            assertThat(viewer.display().capabilities().colorDepth()).isEqualTo(ColorDepth.RGB);
            assertThat(viewer.poll(LONG)).isEqualTo(new Event.Key(KeyCode.CHARACTER, 'c', true, false, false));
            assertThat(viewer.poll(LONG)).isEqualTo(new Event.Key(KeyCode.CHARACTER, 'z', true, false, false));
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 20, 10, 20", "0, 0, 24, 80", "-1, 5, 24, 80", "3, 100000, 3, 4096"})
    void anotherThreadResizesIt(int rows, int cols, int shownRows, int shownCols) throws IOException {
        try (LanternaDisplay viewer = open(7, 30, Options.inline(30))) {
            new Thread(() -> viewer.resize(rows, cols)).start();

            assertThat(viewer.poll(LONG)).isEqualTo(new Event.Resize(shownRows, shownCols));
        }
    }

    @Test
    void nothingOfTheProcessIsTouched() throws IOException {
        Supplier<List<Object>> process = () -> Arrays.asList(
                System.out,
                System.err,
                Thread.getDefaultUncaughtExceptionHandler(),
                Thread.currentThread().getUncaughtExceptionHandler());
        List<Object> before = process.get();

        try (LanternaDisplay viewer = open(7, 30, Options.inline(2).withCapturedOutput())) {
            assertThat(process.get()).isEqualTo(before);
            assertThatIllegalStateException().isThrownBy(() -> viewer.suspend(() -> 0));
        }
    }

    @Test
    void closingClosesTheStreamsAndNothingKeepsThem() throws IOException {
        PipedInputStream in = new PipedInputStream(new PipedOutputStream());
        WeakReference<InputStream> kept = new WeakReference<>(in);

        LanternaDisplay.open(in, shown, 7, 30, XTERM, Options.fullScreen().paced(60))
                .close();
        in = null;

        Tmux.await("the output to be closed", () -> shown.closed, closed -> closed);
        Tmux.await(
                "the input to be collected",
                () -> {
                    System.gc();
                    return kept.refersTo(null);
                },
                collected -> collected);
    }

    @Test
    void aRefusedViewersStreamsAreClosed() {
        assertThatIOException()
                .isThrownBy(() -> LanternaDisplay.open(
                        InputStream.nullInputStream(), shown, 7, 30, Map.of("TERM", "dumb"), Options.fullScreen()))
                .withMessageContaining("dumb");

        Tmux.await("the output to be closed", () -> shown.closed, closed -> closed);
    }

    @Test
    void whateverTheInputThrowsIsAHangUpWithItsCause() throws IOException {
        Error failure = new OutOfMemoryError("briefly");
        InputStream failing = new InputStream() {
            @Override
            public int read() {
                throw failure;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                throw failure;
            }
        };

        try (LanternaDisplay viewer = LanternaDisplay.open(failing, shown, 7, 30, XTERM, Options.fullScreen())) {
            assertThat(viewer.poll(LONG)).isEqualTo(new Event.HangUp());
            assertThatIOException().isThrownBy(viewer::poll).withCause(failure);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onASharedTerminalEachFramePlacesTheCursorAnew(boolean paced) throws IOException {
        try (LanternaDisplay viewer = open(7, 30, paced ? Options.fullScreen().paced(60) : Options.fullScreen())) {
            viewer.display().setTerminalShared(true);
            Window window = viewer.display().newWindow(0, 0, 0, 0);
            window.print(2, 3, "first");
            window.refresh();
            awaitShown("first");

            window.print("second");
            window.refresh();

            assertThat(awaitShown("second")).containsPattern("\\e\\[3;9Hsecond");
        }
    }

    @Test
    void aRelayedFrameThatAStallHasCostIsMadeUpForByAResize() throws IOException {
        try (LanternaDisplay viewer = open(7, 30, Options.fullScreen())) {
            shown.gate.drainPermits();
            for (String frame : List.of("stuck", "lost")) {
                viewer.relay(frame.getBytes(UTF_8));
            }
            shown.gate.release();

            assertThat(viewer.poll(LONG)).isEqualTo(new Event.Resize(7, 30));
            viewer.relay("whole".getBytes(UTF_8));
            assertThat(awaitShown("whole")).endsWith("stuckwhole");
        }
    }

    /** Answers the first queries, so that closing has none to wait for. */
    private LanternaDisplay open(int rows, int cols, Options options) throws IOException {
        LanternaDisplay viewer = LanternaDisplay.open(new PipedInputStream(keys), shown, rows, cols, XTERM, options);
        type("\033[?1c");
        return viewer;
    }

    private void type(String text) throws IOException {
        keys.write(text.getBytes(UTF_8));
        keys.flush();
    }

    private String awaitShown(String text) {
        return Tmux.await(text, () -> shown.toString(UTF_8), all -> all.contains(text));
    }

    private static final class Shown extends ByteArrayOutputStream {
        final Semaphore gate = new Semaphore(1);
        volatile boolean closed;

        @Override
        public void flush() {
            gate.acquireUninterruptibly();
            gate.release();
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
