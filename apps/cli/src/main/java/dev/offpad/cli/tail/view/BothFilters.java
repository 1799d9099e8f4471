package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Spans;
import java.io.IOException;

/** Shows the lines that two filters both show. Each in turn skips what the other need not look at. */
final class BothFilters implements LineFilter {
    private final LineFilter first;
    private final LineFilter second;
    private final LogReader reader;
    private final Spans hidden;
    private long reached;

    BothFilters(LineFilter first, LineFilter second, LogReader reader) {
        this.first = first;
        this.second = second;
        this.reader = reader;
        this.hidden = new Spans(reader.mostRemembered());
    }

    @Override
    public long from(long position, Budget budget) throws IOException, OutOfTime {
        for (long at = hidden.skipForward(position); at < reader.snapshot().end(); at = hidden.skipForward(at)) {
            long one = ask(first, at, true, budget);
            long other = one == Lines.NONE ? one : ask(second, one, true, budget);
            if (other == one || other == Lines.NONE) {
                return other;
            }
            hidden.add(at, other);
            reached = other;
            budget.check();
        }
        return Lines.NONE;
    }

    @Override
    public long before(long position, Budget budget) throws IOException, OutOfTime {
        for (long at = hidden.skipBackward(position); at > reader.snapshot().start(); at = hidden.skipBackward(at)) {
            reached = at;
            long one = ask(first, at, false, budget);
            long other = one == Lines.NONE ? one : ask(second, reader.pastRawLine(one, budget), false, budget);
            if (other == one || other == Lines.NONE) {
                return other;
            }
            reached = reader.pastRawLine(other, budget);
            hidden.add(reached, at);
            budget.check();
        }
        return Lines.NONE;
    }

    @Override
    public void forgetFrom(long position) {
        hidden.forgetFrom(position);
        first.forgetFrom(position);
        second.forgetFrom(position);
    }

    @Override
    public long reached() {
        return reached;
    }

    private long ask(LineFilter filter, long position, boolean forward, Budget budget) throws IOException, OutOfTime {
        try {
            return forward ? filter.from(position, budget) : filter.before(position, budget);
        } catch (OutOfTime e) {
            reached = filter.reached();
            throw e;
        }
    }
}
