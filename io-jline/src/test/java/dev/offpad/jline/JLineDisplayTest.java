package dev.offpad.jline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import dev.offpad.testing.Tmux;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Terminals on streams, as an SSH server makes them: with JLine's own line discipline (exec), or with a pty (jni). */
class JLineDisplayTest {
    private static final Duration LONG = Duration.ofSeconds(30);

    @ParameterizedTest
    @ValueSource(strings = {"exec", "jni"})
    void keysArriveDecodedWithCtrlCAndCtrlZAmongThem(String provider) throws IOException {
        try (Client client = new Client(provider, "xterm-256color", UTF_8);
                LanternaDisplay display = client.open(Options.fullScreen().withPaste())) {
            client.type("🙂\033[A\3\32\033[200~a\rb\033[201~");

            List<Event> events = new ArrayList<>();
            while (events.size() < 5) {
                events.add(display.poll(LONG));
            }

            assertThat(events)
                    .containsExactly(
                            new Event.Key(KeyCode.CHARACTER, 0x1f642, false, false, false),
                            new Event.Key(KeyCode.UP, 0, false, false, false),
                            new Event.Key(KeyCode.CHARACTER, 'c', true, false, false),
                            new Event.Key(KeyCode.CHARACTER, 'z', true, false, false),
                            new Event.Paste("a\nb", false));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exec", "jni"})
    void afterwardsTheTerminalHasItsModesItsHandlerAndItsInputBack(String provider) throws IOException {
        try (Client client = new Client(provider, "xterm-256color", UTF_8)) {
            String modes = client.terminal.getAttributes().toString();
            AtomicInteger resizes = new AtomicInteger();
            Terminal.SignalHandler owners = signal -> resizes.incrementAndGet();
            client.terminal.handle(Terminal.Signal.WINCH, owners);

            try (LanternaDisplay display = client.open(Options.fullScreen())) {
                client.terminal.setSize(Size.of(30, 7));
                client.terminal.raise(Terminal.Signal.WINCH);
                assertThat(display.poll(LONG)).isEqualTo(new Event.Resize(7, 30));
            }

            assertThat(resizes).hasValue(1);
            assertThat(client.terminal.getAttributes()).hasToString(modes);
            assertThat(client.terminal.handle(Terminal.Signal.WINCH, owners)).isSameAs(owners);
            client.awaitShown("\033[?1049l");
            client.type("x\n");
            assertThat(client.terminal.reader().read(LONG.toMillis())).isEqualTo('x');
        }
    }

    @Test
    void eachOfSeveralClientsGetsItsOwnPictureInItsOwnCharset() throws IOException {
        try (Client modern = new Client("exec", "xterm-256color", UTF_8);
                Client old = new Client("exec", "vt100", ISO_8859_1);
                LanternaDisplay first = modern.open(Options.fullScreen());
                LanternaDisplay second = old.open(Options.fullScreen())) {
            for (LanternaDisplay display : List.of(first, second)) {
                Window window = display.display().newWindow(0, 0, 0, 0);
                window.print("é日|" + display.display().capabilities().colorDepth());
                window.refresh();
            }

            modern.awaitShown("é日|PALETTE_256");
            old.awaitShown("é??|NONE");
        }
    }

    @Test
    void longPrintedTextKeepsEveryCharacterInAnotherCharset() throws IOException {
        String line = "x" + "é".repeat(10_000);
        try (Client client = new Client("exec", "xterm", ISO_8859_1)) {
            try (LanternaDisplay display = client.open(Options.fullScreen())) {
                display.printAbove(line);
            }

            client.awaitShown(line);
        }
    }

    @Test
    void afterwardsTheStatusLinesHaveTheirScrollRegionAgain() throws IOException {
        try (Client client = new Client("exec", "xterm", UTF_8)) {
            Status.getStatus(client.terminal).update(List.of(new AttributedString("the status")));

            client.open(Options.fullScreen()).close();

            Tmux.await(
                    "the status",
                    () -> client.shown.toString(UTF_8),
                    all -> all.matches("(?s).*\\e\\[\\?1049l.*\\e\\[1;4r[^r]*the status[^r]*"));
        }
    }

    @Test
    void keysTypedAheadGoToTheNextDisplayOnThatTerminal() throws IOException {
        try (Client client = new Client("exec", "xterm", UTF_8)) {
            try (LanternaDisplay first = client.open(Options.fullScreen().withPaste())) {
                client.type("ab\033[200~c\033[201~");
                assertThat(first.poll(LONG)).isEqualTo(new Event.Key(KeyCode.CHARACTER, 'a', false, false, false));
            }

            try (LanternaDisplay second = client.open(Options.fullScreen())) {
                assertThat(second.poll(LONG)).isEqualTo(new Event.Key(KeyCode.CHARACTER, 'b', false, false, false));
                assertThat(second.poll(LONG)).isEqualTo(new Event.Key(KeyCode.CHARACTER, 'c', false, false, false));
            }
        }
    }

    @Test
    void aClientThatLeavesIsAHangUp() throws IOException {
        try (Client client = new Client("exec", "xterm", UTF_8);
                LanternaDisplay display = client.open(Options.fullScreen())) {
            client.keys.sink().close();

            assertThat(display.poll(LONG)).isEqualTo(new Event.HangUp());
        }
    }

    @Test
    void aDumbTerminalIsRefused() throws IOException {
        try (Client client = new Client("exec", "dumb-color", UTF_8)) {
            assertThatIOException()
                    .isThrownBy(() -> JLineDisplay.on(client.terminal))
                    .withMessageContaining("dumb");
        }
    }

    private static final class Client implements AutoCloseable {
        final Pipe keys = Pipe.open();
        final Terminal terminal;
        private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
        private final Charset charset;

        Client(String provider, String type, Charset charset) throws IOException {
            this.charset = charset;
            terminal = TerminalBuilder.builder()
                    .provider(provider)
                    .streams(Channels.newInputStream(keys.source()), shown)
                    .type(type)
                    .encoding(charset)
                    .stdinEncoding(charset)
                    .stdoutEncoding(charset)
                    .size(Size.of(40, 5))
                    .graphemeCluster(false)
                    .build();
        }

        /** Answers the first queries, so that closing has none to wait for. */
        LanternaDisplay open(Options options) throws IOException {
            LanternaDisplay display = JLineDisplay.on(terminal, options);
            awaitShown("\033[c");
            type("\033[?1c");
            return display;
        }

        void type(String text) throws IOException {
            keys.sink().write(ByteBuffer.wrap(text.getBytes(charset)));
        }

        void awaitShown(String text) {
            Tmux.await(text, () -> shown.toString(charset), all -> all.contains(text));
        }

        @Override
        public void close() throws IOException {
            keys.sink().close();
            terminal.close();
        }
    }
}
