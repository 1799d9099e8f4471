package dev.offpad.cli.tail.source;

import java.util.List;

/**
 * A log at one moment.
 *
 * @param parts in order and without gaps; none before the first byte arrives
 * @param notice the last thing that happened to the log, or nothing
 */
public record Snapshot(List<Part> parts, State state, String notice) {
    public static final Snapshot EMPTY = new Snapshot(List.of(), State.LIVE, "");

    /** Whether more can come. */
    public enum State {
        LIVE,
        ENDED,
        FAILED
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
