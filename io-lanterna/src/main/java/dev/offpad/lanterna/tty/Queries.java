package dev.offpad.lanterna.tty;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.Capabilities;
import dev.offpad.Feature;

/**
 * Asks a terminal what it can do, and keeps its answers.
 *
 * <p>A terminal ignores a query that it does not know, so silence says nothing. But all answer DA1, and all answer in
 * order: DA1 is a fence, and once it is back nothing sent before it is still on its way.
 */
final class Queries {
    private static final String FENCE = "\033[c";
    private static final String MODE_QUERIES = "\033[?69$p\033[?2026$p\033[?2027$p";
    private static final long PATIENCE_NANOS = SECONDS.toNanos(2);

    private static final int MARGINS = 69;
    private static final int SYNCHRONIZED_OUTPUT = 2026;
    private static final int GRAPHEME_CLUSTERS = 2027;

    private static final int SET = 1;
    private static final int RESET = 2;
    private static final int ALWAYS_SET = 3;

    private int openFences;
    private long askedAt;
    private boolean answersFences;

    private boolean news;
    private boolean margins;
    private boolean synchronizedOutput;
    private boolean clusters;
    private boolean clustersOff;

    /** The queries to send now. */
    synchronized String ask() {
        return MODE_QUERIES.concat(openFence());
    }

    /** A fence to send now, or nothing if the terminal has never answered one. */
    synchronized String fence() {
        return answersFences ? openFence() : "";
    }

    synchronized void modeReport(int mode, int setting) {
        boolean switchable = setting == SET || setting == RESET;
        switch (mode) {
            case MARGINS -> margins = switchable;
            case SYNCHRONIZED_OUTPUT -> synchronizedOutput = switchable;
            case GRAPHEME_CLUSTERS -> {
                clusters = switchable || setting == ALWAYS_SET;
                clustersOff = setting == RESET;
            }
            default -> {
                return;
            }
        }
        news = true;
    }

    synchronized void fenceAnswered() {
        answersFences = true;
        openFences = Math.max(0, openFences - 1);
        notifyAll();
    }

    /** How much longer answers are worth waiting for; 0 if none is due. */
    synchronized long nanosUntilAnswered() {
        return openFences == 0 ? 0 : Math.max(0, PATIENCE_NANOS - (System.nanoTime() - askedAt));
    }

    synchronized void awaitAnswers() throws InterruptedException {
        for (long left = nanosUntilAnswered(); left > 0; left = nanosUntilAnswered()) {
            NANOSECONDS.timedWait(this, left);
        }
    }

    /** No answer can come any more. */
    synchronized void abandon() {
        openFences = 0;
        notifyAll();
    }

    /** Whether an answer has come since the last {@link #raise}. */
    synchronized boolean hasNews() {
        return news;
    }

    /** The capabilities with what the terminal has confirmed. */
    synchronized Capabilities raise(Capabilities known) {
        news = false;
        Capabilities raised = margins ? known.with(Feature.MARGINS) : known;
        raised = synchronizedOutput ? raised.with(Feature.SYNCHRONIZED_OUTPUT) : raised;
        return clusters ? raised.with(Feature.GRAPHEME_CLUSTERS) : raised;
    }

    /** Whether the terminal measures whole clusters only after mode 2027 is set. */
    synchronized boolean clustersNeedSwitchingOn() {
        return clustersOff;
    }

    private String openFence() {
        openFences++;
        askedAt = System.nanoTime();
        return FENCE;
    }
}
