package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import java.io.IOException;

/** Shows the lines that another filter shows, and a number of lines or entries before and after each. */
final class ContextFilter implements LineFilter {
    private final LineFilter matches;
    private final int count;
    private final boolean byEntries;
    private final LogReader reader;
    private long reached;

    /** The range around the last match. */
    private long shownFrom;

    private long shownTo;

    private ContextFilter(LineFilter matches, int count, boolean byEntries, LogReader reader) {
        this.matches = matches;
        this.count = count;
        this.byEntries = byEntries;
        this.reader = reader;
    }

    static LineFilter around(LineFilter matches, int count, boolean byEntries, LogReader reader) {
        return new ContextFilter(matches, count, byEntries, reader);
    }

    @Override
    public long from(long position, Budget budget) throws IOException, OutOfTime {
        if (position >= shownFrom && position < shownTo) {
            return position;
        }
        reached = position;
        long start = up(position, budget);
        long match;
        try {
            match = matches.from(start, budget);
        } catch (OutOfTime e) {
            reached = up(matches.reached(), budget);
            throw e;
        }
        return match == Lines.NONE ? match : Math.max(position, showAround(match, budget));
    }

    @Override
    public long before(long position, Budget budget) throws IOException, OutOfTime {
        if (position <= shownFrom || position > shownTo) {
            reached = position;
            long end = down(position - 1, budget);
            long match;
            try {
                match = matches.before(end, budget);
            } catch (OutOfTime e) {
                reached = down(matches.reached(), budget);
                throw e;
            }
            if (match == Lines.NONE) {
                return match;
            }
            showAround(match, budget);
        }
        return reader.startOfRawLineAt(Math.min(position, shownTo) - 1, budget);
    }

    @Override
    public void forgetFrom(long position) {
        matches.forgetFrom(position);
        shownTo = 0;
    }

    @Override
    public long reached() {
        return reached;
    }

    private long showAround(long match, Budget budget) throws IOException, OutOfTime {
        long start = up(match, budget);
        shownTo = down(match, budget);
        shownFrom = start;
        return start;
    }

    /** The start of the context above the line or entry that holds a position. */
    private long up(long position, Budget budget) throws IOException, OutOfTime {
        long at = Math.min(position + 1, reader.snapshot().end());
        for (int i = 0; i <= count && at > reader.snapshot().start(); i++) {
            at = byEntries ? reader.entries().at(at - 1).start() : reader.startOfRawLineAt(at - 1, budget);
        }
        return Math.max(at, reader.snapshot().start());
    }

    /** The end of the context below it. */
    private long down(long position, Budget budget) throws IOException, OutOfTime {
        long at = reader.lineAt(position, budget);
        for (int i = 0; i <= count && at < reader.snapshot().end(); i++) {
            at = byEntries ? reader.entries().at(at).end() : reader.pastRawLine(at, budget);
        }
        return at;
    }
}
