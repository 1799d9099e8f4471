package dev.offpad.cli.tail.search;

import java.util.Map;
import java.util.TreeMap;

/** Ranges of positions known to hold nothing of interest. When there are too many, the shortest are forgotten. */
public final class Spans {
    private static final int MAX_SPANS = 16_384;

    private final TreeMap<Long, Long> ends = new TreeMap<>();
    private final int most;

    public Spans() {
        this(MAX_SPANS);
    }

    public Spans(int most) {
        this.most = most;
    }

    public void add(long from, long to) {
        if (from >= to) {
            return;
        }
        long start = skipBackward(from);
        long end = skipForward(to);
        ends.subMap(start, end).clear();
        ends.put(start, end);
        if (ends.size() > most) {
            forgetShortest();
        }
    }

    /** The end of the span that holds a position, or else that position. */
    public long skipForward(long position) {
        Map.Entry<Long, Long> span = ends.floorEntry(position);
        return span == null ? position : Math.max(position, span.getValue());
    }

    /** The start of the span that reaches a position, or else that position. */
    public long skipBackward(long position) {
        Map.Entry<Long, Long> span = ends.floorEntry(position);
        return span == null || span.getValue() < position ? position : span.getKey();
    }

    /** Where the next span starts, at most the limit. */
    public long nextStart(long position, long limit) {
        Long start = ends.higherKey(position);
        return start == null ? limit : Math.min(limit, start);
    }

    /** Where the previous span ends, at least the limit. */
    public long previousEnd(long position, long limit) {
        Map.Entry<Long, Long> span = ends.lowerEntry(position);
        return span == null ? limit : Math.max(limit, span.getValue());
    }

    public void forgetFrom(long position) {
        ends.tailMap(position).clear();
        Map.Entry<Long, Long> last = ends.lastEntry();
        if (last != null && last.getValue() > position) {
            ends.put(last.getKey(), position);
        }
    }

    private void forgetShortest() {
        for (long length = 256; ends.size() > most / 2; length *= 2) {
            long shortest = length;
            ends.entrySet().removeIf(span -> span.getValue() - span.getKey() < shortest);
        }
    }
}
