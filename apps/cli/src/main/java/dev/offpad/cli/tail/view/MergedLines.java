package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.merge.Places;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several logs in time order, each keeping its own order. It holds a position in each, and steps the log whose next
 * line is the earliest or, going back, the latest. Of equal times, the first log's come first.
 *
 * <p>Each log is filtered before it is merged, so that a search can skip through its bytes. A log is searched only
 * until it has passed the time of another log's match, so one without any is not read to its end before the others
 * show.
 */
final class MergedLines implements Sequence {
    /** How many steps of a search one log gets before the times are compared again. */
    private static final int STEPS_PER_TURN = 16;

    private final List<Lines> logs;
    private final List<Head> below = new ArrayList<>();
    private final List<Head> above = new ArrayList<>();
    private List<Head> busy = below;

    private MergedLines(List<Lines> logs) {
        this.logs = logs;
        for (Lines lines : logs) {
            below.add(new Head(lines, true));
            above.add(new Head(lines, false));
        }
    }

    static Sequence of(List<Lines> logs) {
        return new MergedLines(logs);
    }

    @Override
    public @Nullable Item at(Place place, Budget budget) throws IOException, OutOfTime {
        return step(place, place.line, below, budget);
    }

    @Override
    public @Nullable Item upTo(Item item, Budget budget) throws IOException, OutOfTime {
        return step(item.place(), item.line().next(), above, budget);
    }

    @Override
    public @Nullable Item after(Item item, Budget budget) throws IOException, OutOfTime {
        return step(item.place(), item.line().next(), below, budget);
    }

    @Override
    public @Nullable Item before(Item item, Budget budget) throws IOException, OutOfTime {
        return step(item.place(), item.line().position(), above, budget);
    }

    @Override
    public @Nullable Item last(Budget budget) throws IOException, OutOfTime {
        return step(Place.END, 0, above, budget);
    }

    @Override
    public long remaining() {
        long bytes = 0;
        for (Head head : busy) {
            bytes += head.remaining();
        }
        return bytes;
    }

    /** Takes one step from a place, with that place's own log at a position. */
    private @Nullable Item step(Place from, long position, List<Head> heads, Budget budget)
            throws IOException, OutOfTime {
        busy = heads;
        long time = from.log == Place.NO_LOG ? 0 : logs.get(from.log).reader().timeAt(from.line);
        long[] positions = new long[logs.size()];
        for (int log = 0; log < positions.length; log++) {
            positions[log] = log == from.log ? position : positionBeside(from, log, time, budget);
        }
        for (int log = 0; log < positions.length; log++) {
            positions[log] = heads.get(log).startAt(positions[log], budget);
        }
        while (true) {
            // Staying with a log while its time stays the same keeps the lines of an entry together.
            boolean stays = from.log != Place.NO_LOG && heads.get(from.log).isAt(time);
            int log = stays ? from.log : next(heads);
            if (log == Place.NO_LOG) {
                return null;
            }
            Head head = heads.get(log);
            if (head.found) {
                return new Item(log, head.lines.reader().read(head.position, budget), Places.of(positions));
            }
            head.search();
            budget.check();
        }
    }

    private long positionBeside(Place place, int log, long time, Budget budget) throws IOException, OutOfTime {
        boolean known = place.others != null || place.log == Place.NO_LOG;
        return known
                ? place.positionIn(log)
                : logs.get(log).reader().firstAt(log < place.log ? time + 1 : time, budget);
    }

    private static int next(List<Head> heads) {
        int best = Place.NO_LOG;
        for (int log = 0; log < heads.size(); log++) {
            Head head = heads.get(log);
            if (head.position != Lines.NONE && (best == Place.NO_LOG || head.comesBefore(heads.get(best)))) {
                best = log;
            }
        }
        return best;
    }

    /** A log's next line in one direction or, until that is found, how far the search for it has come. */
    private static final class Head implements Budget {
        private final Lines lines;
        private final boolean forward;
        private Snapshot seen = Snapshot.EMPTY;
        private long asked = Lines.NONE;
        private long origin;
        private long position = Lines.NONE;
        private long time;
        private boolean found;
        private int stepsLeft;

        Head(Lines lines, boolean forward) {
            this.lines = lines;
            this.forward = forward;
        }

        /** Returns the line start that the position stands for: what was a log's end may now be inside a line. */
        long startAt(long wanted, Budget budget) throws IOException, OutOfTime {
            Snapshot now = lines.reader().snapshot();
            if ((wanted != asked && wanted != origin) || asked == Lines.NONE || !now.equals(seen)) {
                asked = Lines.NONE;
                origin = lines.reader().boundaryFrom(wanted, budget);
                search();
                asked = wanted;
                seen = now;
            }
            return origin;
        }

        void search() throws IOException {
            stepsLeft = STEPS_PER_TURN;
            long reached;
            boolean done = true;
            try {
                reached = forward ? lines.from(origin, this) : lines.before(origin, this);
            } catch (OutOfTime e) {
                reached = lines.reached();
                done = false;
            }
            time = reached == Lines.NONE ? 0 : lines.reader().timeAt(reached);
            position = reached;
            found = done;
        }

        @Override
        public boolean isSpent() {
            return --stepsLeft <= 0;
        }

        boolean isAt(long wanted) {
            return position != Lines.NONE && time == wanted;
        }

        /** The other is of an earlier log. */
        boolean comesBefore(Head other) {
            return forward ? time < other.time : time >= other.time;
        }

        long remaining() {
            return position == Lines.NONE ? 0 : forward ? seen.end() - position : position - seen.start();
        }
    }
}
