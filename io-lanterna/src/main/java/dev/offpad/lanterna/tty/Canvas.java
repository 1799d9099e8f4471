package dev.offpad.lanterna.tty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.offpad.driver.Presenter;

/** The sequences that enter and leave the part of the terminal that is drawn on: its alternate screen, or some rows. */
final class Canvas {
    /** In the second row, a report of the cursor cannot be taken for a key. */
    private static final String ENTER_SCREEN = "\033[?1049h\033[2H";

    /** The last row is where the prompt belongs on a terminal that has no alternate screen. */
    private static final String LEAVE_SCREEN = "\033[r\033[m\033[9999H\033[K\033[?25h\033[?1049l";

    private static final String LEAVE_ROWS = "\033[m\033[?25h";
    private static final String BELOW_ANY_ROWS = "\033[9999B\r\n";
    private static final String WRAP = "\033[?7h";

    private final boolean inline;
    private final Presenter presenter;
    private volatile boolean relayedNoWrap;
    private volatile boolean relayedMargins;
    private volatile boolean relayedSynchronized;
    private volatile boolean relayIsSynchronizing;

    Canvas(boolean inline, Presenter presenter) {
        this.inline = inline;
        this.presenter = presenter;
    }

    /**
     * Ends on a blank line. Inline, a row of blanks reaches the next line only if this one was begun; and the cursor is
     * saved, as a terminal may take the keyboard's query for an order to restore it.
     */
    String enter(int cols) {
        return inline ? " ".repeat(cols) + "\r\0337" : ENTER_SCREEN;
    }

    /** Notes the modes in a frame that was encoded elsewhere. */
    void inspect(byte[] relayed) {
        String frame = new String(relayed, ISO_8859_1);
        relayedNoWrap |= frame.contains("\033[?7l");
        relayedMargins |= frame.contains("\033[?69h");
        int begun = frame.lastIndexOf("\033[?2026h");
        int ended = frame.lastIndexOf("\033[?2026l");
        relayedSynchronized |= begun >= 0;
        relayIsSynchronizing = begun == ended ? relayIsSynchronizing : begun > ended;
    }

    /** Undoes what frames have done. After one that was cut, that is all that it may have begun. */
    String leave(boolean frameIsCut) {
        return presenter.optionalModesOff(frameIsCut)
                + (relayIsSynchronizing || (frameIsCut && relayedSynchronized) ? "\033[?2026l" : "")
                + (relayedMargins ? "\033[?69l" : "")
                + (relayedNoWrap || frameIsCut ? WRAP : "")
                + (inline ? LEAVE_ROWS + (frameIsCut ? BELOW_ANY_ROWS : "") : LEAVE_SCREEN);
    }
}
