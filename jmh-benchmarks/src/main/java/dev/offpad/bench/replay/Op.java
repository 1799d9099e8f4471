package dev.offpad.bench.replay;

import java.util.Locale;

/** The calls of a trace, under their curses names. */
public enum Op {
    SCREEN("nn"),
    START(""),
    CURS_SET("n"),
    DOUPDATE(""),
    NEWPAD("nnn"),
    NEWWIN("nnnnn"),
    SUBPAD("nnnnnn"),
    SUBWIN("nnnnnn"),
    DERWIN("nnnnnn"),
    DUPWIN("nn"),
    DELWIN("n"),
    MVWIN("nnn"),
    MVDERWIN("nnn"),
    SYNCOK("nn"),
    WSYNCUP("n"),
    WSYNCDOWN("n"),
    WCURSYNCUP("n"),
    TOUCHWIN("n"),
    UNTOUCHWIN("n"),
    TOUCHLINE("nnn"),
    IS_LINETOUCHED("nn"),
    GETYX("n"),
    SCROLLOK("nn"),
    LEAVEOK("nn"),
    WSETSCRREG("nnn"),
    WSCRL("nn"),
    WMOVE("nnn"),
    STYLE("ns"),
    WADDSTR("nt"),
    MVWADDSTR("nnnt"),
    PECHOCHAR("nc"),
    WCLRTOEOL("n"),
    WCLRTOBOT("n"),
    WERASE("n"),
    WINSDELLN("nn"),
    WDELCH("n"),
    BOX("n"),
    OVERLAY("nn"),
    OVERWRITE("nn"),
    COPYWIN("nnnnnnnnn"),
    WREFRESH("n"),
    WNOUTREFRESH("n"),
    PREFRESH("nnnnnnn"),
    PNOUTREFRESH("nnnnnnn");

    /** A letter for each argument: n a number, s a style, t text, c one character. */
    final String arguments;

    /** How many ints the call takes up in a trace. */
    final int length;

    Op(String arguments) {
        this.arguments = arguments;
        this.length = 1 + arguments.length();
    }

    boolean endsFrame() {
        return this == DOUPDATE || this == WREFRESH || this == PREFRESH || this == PECHOCHAR;
    }

    String cursesName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
