package dev.offpad.jline.contract;

/** The kinds of terminal. */
enum Place {
    TTY_BY_STTY,
    TTY_BY_JLINE,
    STREAMS,
    JLINE_TERMINAL;

    static final int ROWS = 40;
    static final int COLS = 120;
    static final String TERM = "xterm-256color";
}
