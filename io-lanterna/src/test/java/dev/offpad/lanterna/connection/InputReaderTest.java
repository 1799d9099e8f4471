package dev.offpad.lanterna.connection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Feature;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.Size;
import dev.offpad.lanterna.device.StreamDevice;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.input.InputOptions;
import dev.offpad.lanterna.output.Link;
import dev.offpad.lanterna.state.Lifecycle;
import dev.offpad.lanterna.state.Settings;
import dev.offpad.testing.Tmux;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputReaderTest {
    private static final Capabilities NOTHING_KNOWN = Capabilities.of(ColorDepth.NONE);

    private final Inbox inbox = new Inbox();
    private final Link link = new Link(System::nanoTime);
    private final Queries queries = new Queries(link, Map.of(), NOTHING_KNOWN, new Settings(0, 0, 0, Set.of()));
    private InputReader input;

    @Test
    void anArrowKeySplitAcrossReadsIsOneKey() throws Exception {
        start(link, "\033", "[", "A");

        assertThat(next()).isEqualTo(new Event.Key(KeyCode.UP, 0, false, false, false));
        assertThat(next()).isEqualTo(new Event.HangUp());
    }

    @Test
    void aPasteLongerThanTheInboxWaitsInTheTerminalAndArrivesWhole() throws Exception {
        int length = 3 * Inbox.CAPACITY;
        start(link, "x".repeat(length));
        Tmux.await("a full inbox", inbox::isFull, full -> full);

        int keys = 0;
        while (next() instanceof Event.Key) {
            keys++;
        }

        assertThat(keys).isEqualTo(length);
    }

    @Test
    @Timeout(60)
    void afterAHangUpStoppingWaitsForNoAnswer() throws Exception {
        Link endlesslyPatient = new Link(() -> 0);
        start(endlesslyPatient);
        assertThat(next()).isEqualTo(new Event.HangUp());
        assertThat(endlesslyPatient.fence()).isNotEmpty();

        assertThat(input.stop(Long.MAX_VALUE)).isTrue();

        assertThat(endlesslyPatient.awaitsAnswer(false)).isFalse();
    }

    @Test
    void anIdlePollHasNoReasonToWakeUp() throws Exception {
        start(link, "a\033[A");
        next();

        assertThat(input.settleEscape()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void onlyModesThatTheTerminalConfirmsAreUsed() throws Exception {
        start(link, "\033[?69;0$y\033[?2026;4$y\033[?2027;3$y");
        assertThat(next()).isEqualTo(new Event.HangUp());

        Capabilities raised = queries.raise(NOTHING_KNOWN);

        assertThat(Feature.values()).filteredOn(raised::has).containsExactly(Feature.GRAPHEME_CLUSTERS);
        assertThat(queries.clustersNeedSwitchingOn()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1;5, true", "2;5, true", "1;2, false", "2;2, false"})
    void theCursorAfterTheProbeTellsOfRepAndIsNoKey(String position, boolean repeats) throws Exception {
        assertThat(queries.ask(80)).startsWith("\r \033[3b\033[6n").endsWith("\r\033[K\033[c");
        start(link, "\033[" + position + "R\033[?6c", "\033[1;5R");

        assertThat(next()).as("the key after it").isEqualTo(new Event.Key(KeyCode.F3, 0, true, false, false));
        assertThat(next()).isEqualTo(new Event.HangUp());
        assertThat(queries.raise(NOTHING_KNOWN).has(Feature.REPEAT)).isEqualTo(repeats);
        assertThat(queries.askMore()).isEqualTo(repeats ? "\033[>q\033[c" : "");
    }

    @ParameterizedTest
    @CsvSource({
        "XTerm(379), '[SHORT_MOVES, ERASE_CHARACTERS, BACKGROUND_ERASE]'",
        "tmux 3.3a, '[SHORT_MOVES, ERASE_CHARACTERS]'",
        "tmux 3.4, '[SHORT_MOVES, ERASE_CHARACTERS, LINKS]'",
        "kitty(0.26.5), '[SHORT_MOVES, ERASE_CHARACTERS, LINKS, STYLED_UNDERLINES]'",
        "Zellij(4001), []"
    })
    void aTerminalIsTakenAtItsOwnNameIfThatIsKnown(String name, String features) throws Exception {
        start(link, "\033P>|" + name + "\033\\");
        assertThat(next()).isEqualTo(new Event.HangUp());

        assertThat(queries.raise(NOTHING_KNOWN)).hasToString("NONE " + features);
    }

    @Test
    void wakeUpsCountAsOneAndKeepNoKeyWaiting() throws Exception {
        Event key = new Event.Key(KeyCode.CHARACTER, 'a', false, false, false);
        inbox.wake();
        inbox.add(key);
        inbox.wake();

        assertThat(List.of(next(), next())).containsExactly(key, new Event.Wake());
        assertThat(inbox.take(0)).isNull();
    }

    private Event next() throws InterruptedException {
        Event event = null;
        while (event == null) {
            event = inbox.take(Long.MAX_VALUE);
        }
        return event;
    }

    /** On a terminal that delivers each piece in reads of its own, and then hangs up. */
    private void start(Link answered, String... pieces) throws IOException {
        List<InputStream> unread = Stream.of(pieces)
                .<InputStream>map(piece -> new ByteArrayInputStream(piece.getBytes(UTF_8)))
                .toList();
        InputStream in = new SequenceInputStream(Collections.enumeration(unread));
        Device device = new StreamDevice(in, OutputStream.nullOutputStream(), new Size(24, 80), Map.of());
        InputOptions options = InputOptions.plain("xterm");
        input = new InputReader(device, new Lifecycle(inbox), inbox, queries, answered, options, key -> false);
        input.start();
    }
}
