package dev.offpad.jline.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every connection promises, on each kind of terminal and with each way of sending frames. It lies in this module
 * because only here are all the kinds at hand.
 */
@ParameterizedClass(name = "{0}, {1}")
@MethodSource("connections")
@Execution(ExecutionMode.CONCURRENT)
@Timeout(150)
class ConnectionContractTest {
    /** The promise is five seconds. The rest is for a loaded machine. */
    private static final Duration CLOSING = Duration.ofSeconds(15);

    /** More keys than an inbox holds. */
    private static final int FLOOD = 130_000;

    private final Place place;
    private final Sending sending;

    private Session session;
    private Peer peer;

    ConnectionContractTest(Place place, Sending sending) {
        this.place = place;
        this.sending = sending;
    }

    static Stream<Arguments> connections() {
        return Stream.of(Place.values())
                .flatMap(place -> Stream.of(Sending.values()).map(sending -> Arguments.of(place, sending)));
    }

    @BeforeEach
    void open() throws IOException {
        session = new Session(place, sending);
        peer = session.peer();
        showAndAwait("opened");
    }

    @AfterEach
    void end() throws IOException {
        if (session != null) {
            session.close();
        }
    }

    @Test
    void closingAnOpenDisplaySendsAllAndRestoresAll() {
        session.have("print 3");
        session.have("show last");

        close();

        assertRestored();
        assertThat(peer.awaitShown("line 2")).contains("last");
    }

    @Test
    void aStallHoldsUpNoCallAndTheNewestFrameArrivesAfterIt() {
        stall();

        session.have("print 1");
        session.have("resize 300");
        session.have("show newest");
        session.awaitThreads(2);
        peer.resume();

        peer.awaitShown("newest");
        close();
        assertRestored();
        peer.awaitShown("line 9999 ");
    }

    @Test
    void closingAStalledDisplayGivesUpInTime() {
        stall();

        close();

        if (place == Place.STREAMS) {
            session.awaitThreads(0);
        } else {
            awaitModesAsFound();
            peer.resume();
            assertRestored();
            peer.awaitShown("line 9999 ");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"IOException", "UncheckedIOException", "OutOfMemoryError"})
    void oneFailedWriteIsAHangUpWithItsCauseAndTheTerminalIsStillRestored(String failure) {
        session.have("fail " + failure);
        session.have("show lost");

        assertThat(session.have("hang-up")).contains(failure);
        session.have("noise 3");
        for (int call = 0; call < 3; call++) {
            session.have("print 10000");
        }
        close();
        assertRestored();
    }

    @Test
    void aPeerThatVanishesIsAHangUpAndClosingIsNoError() throws IOException {
        peer.vanish();

        assertThat(session.have("hang-up")).startsWith("the terminal is gone");
        session.have("noise 3");
        session.have("print 10000");
        close();
        session.awaitThreads(0);
    }

    /** Frames that waited for the answers behind the keys would take minutes. */
    @Test
    void aFloodOfKeysHoldsUpNoFrameAndLosesNoKey() {
        peer.type("0123456789".repeat(FLOOD / 10));

        for (int frame = 0; frame < 20; frame++) {
            session.have("noise 1");
            peer.awaitShown(session.have("mark"));
        }

        assertThat(session.have("digits " + FLOOD)).isEqualTo("in order");
        close();
        assertRestored();
    }

    @Test
    void closingAmidAFloodOfKeysRestoresAll() {
        peer.type("0".repeat(FLOOD));
        session.have("noise 3");

        close();

        assertRestored();
    }

    @Test
    void closingASuspendedDisplayLeavesTheTerminalRestored() {
        String outcome = session.have("close-suspended");

        assertThat(outcome).isEqualTo(place == Place.STREAMS ? "refused" : "closed");
        close();
        assertRestored();
    }

    private void showAndAwait(String text) {
        session.have("show " + text);
        peer.awaitShown(text);
    }

    /** With more frames and lines than any buffer on the way holds. */
    private void stall() {
        peer.stall();
        session.have("noise 100");
        session.have("print 10000");
    }

    private void close() {
        assertThat(Duration.parse(session.have("close"))).isLessThan(CLOSING);
    }

    private void awaitModesAsFound() {
        Tmux.await("the modes that were found", () -> session.have("modes"), "as found"::equals);
    }

    private void assertRestored() {
        Tmux.await("each mode to be undone", peer::modesLeftSet, List::isEmpty);
        awaitModesAsFound();
        session.awaitThreads(0);
    }
}
