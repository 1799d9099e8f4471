package dev.offpad.lanterna.input;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

/**
 * What decides the meaning of a terminal's bytes.
 *
 * @param term the terminal's {@code TERM}
 * @param escapeNanos how long a lone ESC waits to become a sequence
 * @param pastes whether a bracketed paste is one event, rather than the keys between its brackets
 * @param focus whether focus reports are events, rather than dropped
 */
public record InputOptions(String term, long escapeNanos, boolean pastes, boolean focus) {
    public static final long DEFAULT_ESCAPE_NANOS = MILLISECONDS.toNanos(100);

    /** Keys and the mouse only. */
    public static InputOptions plain(String term) {
        return new InputOptions(term, DEFAULT_ESCAPE_NANOS, false, false);
    }

    boolean isSt() {
        return term.equals("st") || term.startsWith("st-");
    }

    /** The Linux console's Shift-Tab is every other terminal's Alt-Tab. */
    boolean escapeTabIsShiftTab() {
        return term.startsWith("linux");
    }
}
