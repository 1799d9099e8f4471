package dev.offpad.cli.tail.search;

import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.Line;
import dev.offpad.cli.tail.text.LineDecoder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Walks from one line start to another, either way, and returns the lines that a query selects. It reads blocks of
 * whole lines and decodes only their {@link Candidates}. A line longer than a block is matched in pieces.
 */
public final class Scan {
    public static final long NONE = -1;

    private static final int FIRST_BLOCK = 4 << 10;
    private static final int BLOCK = 64 << 10;

    private final Snapshot snapshot;
    private final LineBounds bounds;
    private final Query query;
    private final long goal;
    private final boolean forward;
    private long reached;
    private boolean foreign;
    private byte[] bytes = new byte[FIRST_BLOCK];
    private @Nullable Reader reader;
    private @Nullable Stretch stretch;

    /** What reading one part takes. */
    private record Reader(Part part, LineDecoder decoder, Candidates candidates) {}

    /** Lines that have been located and are being tested. */
    private interface Stretch {
        boolean isDone();

        /** Tests a little more, moves {@code reached}, and returns a selected line or {@link Scan#NONE}. */
        long step() throws IOException;
    }

    public Scan(Snapshot snapshot, LineBounds bounds, Query query, long from, long to) {
        this.snapshot = snapshot;
        this.bounds = bounds;
        this.query = query;
        this.reached = from;
        this.goal = to;
        this.forward = to >= from;
    }

    /** The line start up to which every line has been tested. */
    public long reached() {
        return reached;
    }

    public long goal() {
        return goal;
    }

    /** Whether a line that it decoded had bytes that do not belong to the encoding, and so may have been missed. */
    public boolean metForeignLine() {
        return foreign;
    }

    /** How many bytes are still to be tested. */
    public long remaining() {
        long inLongLine = stretch instanceof LongLine line && !line.done ? line.at - line.start : 0;
        return Math.abs(goal - reached) - inLongLine;
    }

    /** As {@link #next(Budget)}, for however long it takes. */
    public long next() throws IOException {
        try {
            return next(Budget.UNLIMITED);
        } catch (OutOfTime e) {
            throw new AssertionError(e);
        }
    }

    /** The start of the next selected line, or {@link #NONE} at the goal. */
    public long next(Budget budget) throws IOException, OutOfTime {
        while (reached != goal) {
            if (stretch == null || stretch.isDone()) {
                stretch = locate(budget);
            }
            long line = stretch.step();
            if (line != NONE) {
                return line;
            }
            budget.check();
        }
        return NONE;
    }

    private Stretch locate(Budget budget) throws IOException, OutOfTime {
        Part part = snapshot.partAt(forward ? reached : reached - 1);
        if (reader == null || reader.part().start() != part.start()) {
            reader = new Reader(part, new LineDecoder(part.encoding()), new Candidates(query, part.encoding()));
        } else if (bytes.length < BLOCK) {
            bytes = new byte[bytes.length * 2];
        }
        Stretch lines = forward ? linesAfter(reader) : linesBefore(reader);
        if (lines != null) {
            return lines;
        }
        long start = forward ? reached : bounds.startOfLineAt(part, reached - 1, budget);
        return new LongLine(reader, start, bounds.endOfText(part, start, budget));
    }

    private @Nullable Stretch linesAfter(Reader in) throws IOException {
        Part part = in.part();
        long limit = Math.min(goal, part.end());
        int length = (int) Math.min(bytes.length, limit - reached);
        part.read(reached, bytes, length);
        if (reached + length == limit) {
            return new Block(in, reached, 0, length, limit);
        }
        int last = part.encoding().lastBreak(bytes, 0, length);
        int unit = part.encoding().unit();
        if (last < 0) {
            return null;
        }
        // Only a line end in the block's last unit can be half of a CRLF.
        long next = last + unit == length ? part.afterBreak(reached + last) : reached + last + unit;
        return new Block(in, reached, 0, last + unit, next);
    }

    private @Nullable Stretch linesBefore(Reader in) throws IOException {
        Encoding encoding = in.part().encoding();
        long limit = Math.max(goal, in.part().start());
        int length = (int) Math.min(bytes.length, reached - limit);
        long position = reached - length;
        in.part().read(position, bytes, length);
        int from = 0;
        if (position > limit) {
            int first = encoding.firstBreak(bytes, 0, length);
            from = first < 0 ? length : encoding.afterBreak(bytes, first, length);
        }
        return from == length ? null : new Block(in, position, from, length, position + from);
    }

    private final class Block implements Stretch {
        private final Reader in;
        private final long position;
        private final int length;
        private final long farEdge;
        private int tested;

        Block(Reader in, long position, int from, int length, long farEdge) {
            this.in = in;
            this.position = position;
            this.length = length;
            this.farEdge = farEdge;
            in.candidates().findIn(bytes, from, length);
        }

        @Override
        public boolean isDone() {
            return reached == farEdge;
        }

        @Override
        public long step() {
            Candidates candidates = in.candidates();
            int count = candidates.count();
            if (count == 0) {
                reached = farEdge;
                return NONE;
            }
            int index = forward ? tested : count - 1 - tested;
            int start = candidates.start(index);
            int end = candidates.end(index);
            tested++;
            reached = tested == count ? farEdge : position + (forward ? candidates.start(tested) : start);
            boolean complete = end < length || !in.part().growing();
            Line line = in.decoder().decode(bytes, start, end, complete);
            foreign |= line.foreign();
            return query.selects(line.text()) ? position + start : NONE;
        }
    }

    private final class LongLine implements Stretch {
        private final Reader in;
        private final long start;
        private final long end;
        private final long textStart;
        private final PieceMatcher matcher = new PieceMatcher(query);
        private long at;
        private boolean done;

        LongLine(Reader in, long start, long end) throws IOException {
            this.in = in;
            this.start = start;
            this.end = end;
            this.textStart = in.part().startOfText(start, end);
            this.at = textStart;
            bytes = bytes.length < BLOCK ? new byte[BLOCK] : bytes;
        }

        @Override
        public boolean isDone() {
            return done;
        }

        @Override
        public long step() throws IOException {
            Part part = in.part();
            int length = (int) Math.min(BLOCK, end - at);
            boolean last = at + length == end;
            boolean complete = last && (end < part.end() || !part.growing());
            part.read(at, bytes, length);
            Line piece = at == textStart
                    ? in.decoder().decode(bytes, 0, length, complete)
                    : in.decoder().decodeMore(bytes, 0, length, complete);
            matcher.add(piece.text(), last);
            at += length - piece.undecoded();
            done = last || matcher.isDecided();
            if (done) {
                reached = !forward ? start : end == part.end() ? end : part.afterBreak(end);
            }
            return done && matcher.selects() ? start : NONE;
        }
    }
}
