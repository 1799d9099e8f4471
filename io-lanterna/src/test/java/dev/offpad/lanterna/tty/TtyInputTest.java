package dev.offpad.lanterna.tty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Feature;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.input.InputOptions;
import dev.offpad.lanterna.spi.Settings;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TtyInputTest {
    private static final Capabilities NOTHING_KNOWN = Capabilities.of(ColorDepth.NONE);

    private final Inbox inbox = new Inbox();
    private final Link link = new Link(System::nanoTime);
    private final Queries queries = new Queries(link, Map.of(), NOTHING_KNOWN, new Settings(0, 0, 0, Set.of()));
    private final TtyInput input = new TtyInput(inbox, queries, link, InputOptions.plain("xterm"), key -> false);

    @Test
    void anArrowKeySplitAcrossReadsIsOneKey() throws Exception {
        input.start(reading("\033", "[", "A"));

        assertThat(next()).isEqualTo(new Event.Key(KeyCode.UP, 0, false, false, false));
        assertThat(next()).isEqualTo(new Event.HangUp());
    }

    @Test
    void aPasteLongerThanTheInboxWaitsInTheTerminalAndArrivesWhole() throws Exception {
        int length = 3 * Inbox.CAPACITY;
        input.start(reading("x".repeat(length).split("")));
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
        TtyInput ended = new TtyInput(inbox, queries, endlesslyPatient, InputOptions.plain("xterm"), key -> false);
        ended.start(reading());
        assertThat(next()).isEqualTo(new Event.HangUp());
        assertThat(endlesslyPatient.fence()).isNotEmpty();

        ended.stop();

        assertThat(endlesslyPatient.mayAnswer()).isFalse();
    }

    @Test
    void anIdlePollHasNoReasonToWakeUp() throws Exception {
        input.start(reading("a\033[A"));
        next();

        assertThat(input.settleEscape()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void onlyModesThatTheTerminalConfirmsAreUsed() throws Exception {
        input.start(reading("\033[?69;0$y\033[?2026;4$y\033[?2027;3$y"));
        assertThat(next()).isEqualTo(new Event.HangUp());

        Capabilities raised = queries.raise(NOTHING_KNOWN);

        assertThat(Feature.values()).filteredOn(raised::has).containsExactly(Feature.GRAPHEME_CLUSTERS);
        assertThat(queries.clustersNeedSwitchingOn()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1;5, true", "2;5, true", "1;2, false", "2;2, false"})
    void theCursorAfterTheProbeTellsOfRepAndIsNoKey(String position, boolean repeats) throws Exception {
        assertThat(queries.ask(80)).startsWith("\r \033[3b\033[6n").endsWith("\r\033[K\033[c");
        input.start(reading("\033[" + position + "R\033[?6c", "\033[1;5R"));

        assertThat(next()).as("the key after it").isEqualTo(new Event.Key(KeyCode.F3, 0, true, false, false));
        assertThat(next()).isEqualTo(new Event.HangUp());
        assertThat(queries.raise(NOTHING_KNOWN).has(Feature.REPEAT)).isEqualTo(repeats);
        assertThat(queries.askMore()).isEqualTo(repeats ? "\033[>q\033[c" : "");
    }

    @ParameterizedTest
    @CsvSource({
        "XTerm(379), '[SHORT_MOVES, ERASE_CHARACTERS, BACKGROUND_ERASE]'",
        "kitty(0.26.5), '[SHORT_MOVES, ERASE_CHARACTERS]'",
        "Zellij(4001), []"
    })
    void aTerminalIsTakenAtItsOwnNameIfThatIsKnown(String name, String features) throws Exception {
        input.start(reading("\033P>|" + name + "\033\\"));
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

    /** A terminal that delivers each piece in a read of its own, and then hangs up. */
    private static ReadableByteChannel reading(String... pieces) {
        Queue<String> unread = new ArrayDeque<>(List.of(pieces));
        return new ReadableByteChannel() {
            @Override
            public int read(ByteBuffer bytes) throws IOException {
                if (unread.isEmpty()) {
                    throw new IOException("Input/output error");
                }
                return bytes.put(unread.remove().getBytes(UTF_8)).position();
            }

            @Override
            public boolean isOpen() {
                return true;
            }

            @Override
            public void close() {}
        };
    }
}
