package dev.offpad.lanterna.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that always has a new frame, 60 times a second, on a simulated line with a clock in milliseconds. */
class LinkTest {
    private static final int FAST = 10_000_000;

    private long now;
    private final Link link = new Link(() -> now * 1_000_000);
    private final Queue<Answer> answers = new ArrayDeque<>();
    private int bytesPerSecond = FAST;
    private int roundTrip;
    private int answersToLose;
    private double lineFreeAt;

    private record Answer(double at, boolean cursor) {}

    /** {@code worstDelay} is from a change in the program to its showing, in milliseconds. */
    private record Outcome(double framesPerSecond, double worstDelay) {}

    @ParameterizedTest
    @CsvSource({"200, 0", "2000, 0", "2000, 200", "5000, 0"})
    void onASlowLinkAChangeSoonShowsAndTheLineStaysBusy(int frameBytes, int trip) {
        bytesPerSecond = 12_000;
        roundTrip = trip;
        open();

        Outcome outcome = run(20, frameBytes);

        assertThat(outcome.worstDelay()).isLessThan(1500);
        assertThat(outcome.framesPerSecond() * frameBytes).isGreaterThan(0.8 * bytesPerSecond);
    }

    @ParameterizedTest
    @CsvSource({"100, 200", "2000, 200", "40000, 200", "2000, 600"})
    void aLongFastLinkKeepsItsFrameRate(int frameBytes, int trip) {
        roundTrip = trip;
        open();
        run(trip / 50, frameBytes);

        assertThat(run(10, frameBytes).framesPerSecond()).isGreaterThan(59);
    }

    @Test
    void aLinkThatTurnsSlowIsFollowed() {
        open();
        run(5, 2000);
        bytesPerSecond = 12_000;

        assertThat(run(10, 2000).worstDelay()).isLessThan(1500);
    }

    @Test
    void aTerminalThatNeverAnswersGetsEveryFrameAndNoMoreQueries() {
        link.fence();

        assertThat(run(5, 9000).framesPerSecond()).isGreaterThan(59);
        assertThat(link.afterFrame(1)).isEmpty();
    }

    @Test
    void lostAnswersCostAPauseAndNoMore() {
        open();
        answersToLose = 1;
        run(8, 9000);

        assertThat(run(5, 9000).framesPerSecond()).isGreaterThan(59);
    }

    @Test
    void aTerminalThatStopsAnsweringStillGetsAFrameNowAndThen() {
        open();
        run(1, 2000);
        answersToLose = Integer.MAX_VALUE;
        run(60, 2000);

        assertThat(run(60, 2000).framesPerSecond()).isBetween(0.04, 0.2);
    }

    private void open() {
        send(0, link.fence());
        now += roundTrip + 1;
    }

    private Outcome run(int seconds, int frameBytes) {
        int frames = 0;
        double worstDelay = 0;
        double due = (double) now;
        long previous = now;
        for (long end = now + seconds * 1000L; now < end; now++) {
            deliverAnswers();
            if (now >= due && link.nanosUntilRoom() == 0) {
                send(frameBytes, link.afterFrame(frameBytes));
                worstDelay = Math.max(worstDelay, lineFreeAt + roundTrip / 2.0 - (double) previous);
                previous = now;
                due = Math.max(due, now - 1.0) + 1000 / 60.0;
                frames++;
            }
        }
        return new Outcome((double) frames / seconds, worstDelay);
    }

    private void send(int bytes, String queries) {
        lineFreeAt = Math.max(lineFreeAt, (double) now) + bytes * 1000.0 / bytesPerSecond;
        if (queries.contains("\033[6n")) {
            answers.add(new Answer(lineFreeAt + roundTrip, true));
        }
        if (queries.contains("\033[c")) {
            answers.add(new Answer(lineFreeAt + roundTrip, false));
        }
    }

    private void deliverAnswers() {
        while (!answers.isEmpty() && answers.element().at() <= now) {
            boolean cursor = answers.remove().cursor();
            if (answersToLose > 0) {
                answersToLose--;
            } else if (cursor) {
                assertThat(link.cursorAnswered()).isTrue();
            } else {
                link.fenceAnswered();
            }
        }
    }
}
