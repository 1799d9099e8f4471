package dev.offpad.lanterna.connection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.offpad.Feature;
import dev.offpad.driver.DeferredPresenter;
import dev.offpad.lanterna.output.Controls;
import dev.offpad.lanterna.output.Link;

/**
 * The sequences that set a terminal up and put it back: its alternate screen or some rows, its {@link Modes}, and its
 * {@link Queries}. Each method returns what is to be written now.
 */
final class ScreenSetup implements Controls {
    /** In the second row, a report of the cursor cannot be taken for a key. */
    private static final String ENTER_SCREEN = "\033[?1049h\033[2H";

    /** The last row is where the prompt belongs on a terminal that has no alternate screen. */
    private static final String LEAVE_SCREEN = "\033[r\033[m\033[9999H\033[K\033[?25h\033[?1049l";

    private static final String LEAVE_ROWS = "\033[m\033[?25h";
    private static final String BELOW_ANY_ROWS = "\033[9999B\r\n";
    private static final String WRAP = "\033[?7h";

    private final boolean inline;
    private final Modes modes;
    private final Queries queries;
    private final Link link;

    private volatile boolean relayedNoWrap;
    private volatile boolean relayedMargins;
    private volatile boolean relayedSynchronized;
    private volatile boolean relayIsSynchronizing;

    ScreenSetup(boolean inline, Modes modes, Queries queries, Link link) {
        this.inline = inline;
        this.modes = modes;
        this.queries = queries;
        this.link = link;
    }

    String enter(int cols) {
        return (inline ? blankLine(cols) : ENTER_SCREEN) + queries.ask(cols) + modes.apply();
    }

    /** Something else has had the terminal, without being given it. */
    String enterAgain(int cols) {
        String undo = modes.undo();
        modes.undone();
        return undo + (inline ? blankLine(cols) : "") + modes.apply();
    }

    /** Undoes all, and ends in a fence if reports may be on their way, whose answer comes after the last of them. */
    String leave(DeferredPresenter presenter, boolean frameIsCut) {
        String undo = undo(presenter, frameIsCut);
        modes.undone();
        return undo + (modes.everReported() ? link.afterFrame(undo.length()) : "");
    }

    /** What undoes all, without noting that it has. After a frame that was cut, that is all that it may have begun. */
    String undo(DeferredPresenter presenter, boolean frameIsCut) {
        boolean maySynchronize =
                frameIsCut && (relayedSynchronized || queries.hasConfirmed(Feature.SYNCHRONIZED_OUTPUT));
        return modes.undo()
                + presenter.optionalModesOff()
                // JediTerm freezes at an end of synchronized output that had no beginning.
                + (maySynchronize ? "\033[?2026h" : "")
                + (maySynchronize || relayIsSynchronizing ? "\033[?2026l" : "")
                + (relayedMargins ? "\033[?69l" : "")
                + (relayedNoWrap || frameIsCut ? WRAP : "")
                + (inline ? LEAVE_ROWS + (frameIsCut ? BELOW_ANY_ROWS : "") : LEAVE_SCREEN);
    }

    @Override
    public String changes() {
        return modes.apply().concat(queries.askMore());
    }

    @Override
    public void inspect(byte[] relayed) {
        String frame = new String(relayed, ISO_8859_1);
        relayedNoWrap |= frame.contains("\033[?7l");
        relayedMargins |= frame.contains("\033[?69h");
        int begun = frame.lastIndexOf("\033[?2026h");
        int ended = frame.lastIndexOf("\033[?2026l");
        relayedSynchronized |= begun >= 0;
        relayIsSynchronizing = begun == ended ? relayIsSynchronizing : begun > ended;
    }

    @Override
    public boolean rewrapsLines() {
        return queries.rewrapsLines();
    }

    @Override
    public int reportedColumn() {
        return queries.reportedColumn();
    }

    /**
     * Ends on a blank line: a row of blanks reaches the next only if this one was begun. The cursor is saved, as a
     * terminal may take the keyboard's query for an order to restore it.
     */
    private static String blankLine(int cols) {
        return " ".repeat(cols) + "\r\0337";
    }
}
