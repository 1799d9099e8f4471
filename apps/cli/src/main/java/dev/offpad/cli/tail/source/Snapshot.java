package dev.offpad.cli.tail.source;

import java.util.ArrayList;
import java.util.List;

/** A log at one moment. A source makes a new one only when something has changed, so they compare by identity. */
public final class Snapshot {
    public static final Snapshot EMPTY = new Snapshot(List.of(), State.LIVE, "");

    private final List<Part> parts;
    private final State state;
    private final String notice;
    private final String binaryNotice;

    /** Whether more can come. */
    public enum State {
        LIVE,
        ENDED,
        FAILED
    }

    public Snapshot(List<Part> parts, State state, String notice) {
        this(parts, state, notice, "");
    }

    Snapshot(List<Part> parts, State state, String notice, String binaryNotice) {
        this.binaryNotice = binaryNotice;
        this.parts = parts;
        this.state = state;
        this.notice = notice;
    }

    /** In order and without gaps; none before the first byte arrives. */
    public List<Part> parts() {
        return parts;
    }

    public State state() {
        return state;
    }

    /** The last thing that happened to the log, or nothing. */
    public String notice() {
        return notice;
    }

    /** Says so if the data is not text; otherwise nothing. */
    public String binaryNotice() {
        return binaryNotice;
    }

    public long start() {
        return parts.isEmpty() ? 0 : parts.get(0).start();
    }

    public long end() {
        return parts.isEmpty() ? 0 : last().end();
    }

    public Part last() {
        return parts.get(parts.size() - 1);
    }

    /** The same, with the last part cut at a position. */
    public Snapshot upTo(long position) {
        return withLast(last().withSize(position - last().base()));
    }

    /** The same, for a reader who takes no more, so that a last line without an end is complete. */
    public Snapshot finished() {
        return parts.isEmpty() ? this : withLast(last().finished());
    }

    private Snapshot withLast(Part part) {
        List<Part> changed = new ArrayList<>(parts);
        changed.set(parts.size() - 1, part);
        return new Snapshot(List.copyOf(changed), state, notice, binaryNotice);
    }

    /** The part that holds a position between the start and the end. */
    public Part partAt(long position) {
        for (Part part : parts) {
            if (position < part.end()) {
                return part;
            }
        }
        return last();
    }
}
