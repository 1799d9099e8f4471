package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.merge.Places;
import org.jspecify.annotations.Nullable;

/** Where a page starts: at a character of a line, however that is wrapped, or between the lines of all logs. */
public final class Place {
    static final int NO_LOG = -1;
    static final Place START = new Place(NO_LOG, 0, 0, null);

    /** A view that starts here shows the last page. */
    static final Place END = new Place(NO_LOG, Long.MAX_VALUE, 0, null);

    final int log;
    final long line;
    final int index;

    /** Where the other logs are. If null, they are found by the line's time, or are all at the same end. */
    final @Nullable Places others;

    Place(int log, long line, int index, @Nullable Places others) {
        this.log = log;
        this.line = line;
        this.index = index;
        this.others = others;
    }

    static Place at(int log, long line) {
        return new Place(log, line, 0, null);
    }

    static Place between(Places positions) {
        return new Place(NO_LOG, 0, 0, positions);
    }

    long positionIn(int wanted) {
        return wanted == log || others == null ? line : others.in(wanted);
    }

    /** The same line for another filter: under the old one, the other logs may have lagged far behind it. */
    Place alone() {
        return log == NO_LOG ? this : new Place(log, line, index, null);
    }
}
