package dev.offpad.lanterna.connection;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.Capabilities;
import dev.offpad.Feature;
import dev.offpad.lanterna.output.Link;
import dev.offpad.lanterna.state.Settings;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * Asks a terminal what it can do, and keeps its answers. A terminal ignores a query that it does not know, so silence
 * says nothing, and each round of queries ends in a fence.
 */
final class Queries {
    private static final String MODE_QUERIES = "\033[?69$p\033[?2026$p\033[?2027$p";
    private static final String KEYBOARD_QUERY = "\033[?u";
    private static final String NAME_QUERY = "\033[>q";

    /** A blank and three more, after which the cursor is in the fifth column, or without REP in the second. */
    private static final String REPEAT_PROBE = "\r \033[3b";

    private static final int AFTER_REPEAT = 5;

    /** Some terminals print the end of a query that they do not know. */
    private static final String ERASE_MARKS = "\r\033[K";

    private static final long PATIENCE_NANOS = SECONDS.toNanos(2);

    private static final int MARGINS = 69;
    private static final int SYNCHRONIZED_OUTPUT = 2026;
    private static final int GRAPHEME_CLUSTERS = 2027;

    private static final int SET = 1;
    private static final int RESET = 2;
    private static final int ALWAYS_SET = 3;

    private final Link link;
    private final Map<String, String> environment;
    private final boolean asksForRepeat;
    private final boolean asksForKeyboard;

    private final Set<Feature> confirmed = EnumSet.noneOf(Feature.class);
    private boolean rewrapsLines;
    private boolean clustersOff;
    private boolean keyboard;
    private boolean news;

    private boolean asking;
    private long askedAt;
    private boolean probing;
    private boolean nameIsNext;
    private int lastReportedCol;

    Queries(Link link, Map<String, String> environment, Capabilities known, Settings settings) {
        this.link = link;
        this.environment = environment;
        this.asksForRepeat =
                !known.has(Feature.REPEAT) && known.with(Feature.REPEAT).has(Feature.REPEAT);
        this.asksForKeyboard = settings.has(Settings.Switch.KITTY_KEYBOARD);
        rewrapsLines = settings.isInline() && new TerminalName("").rewrapsLines(environment);
    }

    /** The queries to write now, on a line that is blank and stays so. */
    synchronized String ask(int cols) {
        asking = true;
        askedAt = System.nanoTime();
        probing = asksForRepeat && cols > AFTER_REPEAT && !confirmed.contains(Feature.REPEAT);
        return (probing ? REPEAT_PROBE + link.cursorQuery() : "")
                + ("Apple_Terminal".equals(environment.get("TERM_PROGRAM")) ? "" : MODE_QUERIES)
                + (asksForKeyboard ? KEYBOARD_QUERY : "")
                + ERASE_MARKS
                + link.fence();
    }

    /**
     * The queries that the answers have made safe, to write now. Only a terminal that has shown REP is asked for its
     * name, as a simpler one may print that query or take it for a cursor's shape.
     */
    synchronized String askMore() {
        if (!nameIsNext) {
            return "";
        }
        nameIsNext = false;
        return NAME_QUERY + link.fence();
    }

    synchronized int reportedColumn() {
        return lastReportedCol;
    }

    /** Whether the first answers are on their way, so that an ESC is more likely theirs than a key. */
    synchronized boolean isAsking() {
        return asking && System.nanoTime() - askedAt < PATIENCE_NANOS;
    }

    synchronized void modeReport(int mode, int setting) {
        boolean switchable = setting == SET || setting == RESET;
        switch (mode) {
            case MARGINS -> confirm(Feature.MARGINS, switchable);
            case SYNCHRONIZED_OUTPUT -> confirm(Feature.SYNCHRONIZED_OUTPUT, switchable);
            case GRAPHEME_CLUSTERS -> {
                confirm(Feature.GRAPHEME_CLUSTERS, switchable || setting == ALWAYS_SET);
                clustersOff = setting == RESET;
            }
            default -> {}
        }
    }

    /** Returns whether the cursor had been asked for. */
    synchronized boolean cursorReport(int col) {
        if (probing) {
            probing = false;
            nameIsNext = col == AFTER_REPEAT;
            confirm(Feature.REPEAT, col == AFTER_REPEAT);
        }
        lastReportedCol = col;
        return link.cursorAnswered();
    }

    synchronized void terminalName(String text) {
        TerminalName name = new TerminalName(text);
        rewrapsLines = name.rewrapsLines(environment);
        news = true;
        name.features().forEach(feature -> confirm(feature, true));
    }

    synchronized void keyboardConfirmed() {
        keyboard = asksForKeyboard;
        news |= keyboard;
    }

    synchronized void fenceAnswered() {
        asking = false;
        probing = false;
        link.fenceAnswered();
    }

    /** Whether an answer has come since the last {@link #raise}. */
    synchronized boolean hasNews() {
        return news;
    }

    /** The capabilities with what the terminal has confirmed. */
    synchronized Capabilities raise(Capabilities known) {
        news = false;
        Capabilities raised = known;
        for (Feature feature : confirmed) {
            raised = raised.with(feature);
        }
        return raised;
    }

    synchronized boolean hasConfirmed(Feature feature) {
        return confirmed.contains(feature);
    }

    /** Whether the terminal measures whole clusters only after mode 2027 is set. */
    synchronized boolean clustersNeedSwitchingOn() {
        return clustersOff;
    }

    synchronized boolean hasKittyKeyboard() {
        return keyboard;
    }

    synchronized boolean rewrapsLines() {
        return rewrapsLines;
    }

    private void confirm(Feature feature, boolean has) {
        news |= has && confirmed.add(feature);
    }
}
