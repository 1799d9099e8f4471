package dev.offpad.lanterna.tty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Feature;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class TtyInputTest {
    private final Inbox inbox = new Inbox();
    private final Queries queries = new Queries();
    private final TtyInput input = new TtyInput(inbox, queries, inbox::wake);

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
    void anIdlePollHasNoReasonToWakeUp() throws Exception {
        input.start(reading("a\033[A"));
        next();

        assertThat(input.settleEscape()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void onlyModesThatTheTerminalConfirmsAreUsed() throws Exception {
        input.start(reading("\033[?69;0$y\033[?2026;4$y\033[?2027;3$y"));
        assertThat(next()).isEqualTo(new Event.HangUp());

        Capabilities raised = queries.raise(Capabilities.of(ColorDepth.NONE));

        assertThat(Feature.values()).filteredOn(raised::has).containsExactly(Feature.GRAPHEME_CLUSTERS);
        assertThat(queries.clustersNeedSwitchingOn()).isFalse();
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
