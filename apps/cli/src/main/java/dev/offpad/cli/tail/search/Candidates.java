package dev.offpad.cli.tail.search;

import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.Markup;
import dev.offpad.cli.tail.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The lines of a block that a query might select. Where every match must contain some text, only lines that have it
 * are worth decoding, and lines with markup, which may stand in the middle of that text.
 */
public final class Candidates {
    private final Encoding encoding;
    private final List<Needle> needles = new ArrayList<>();
    private final BitSet hits = new BitSet();
    private int[] bounds = new int[64];
    private int count;

    public Candidates(Query query, Encoding encoding) {
        this.encoding = encoding;
        for (String text : query.requiredTexts()) {
            needles.add(new Needle(text, encoding));
        }
    }

    /** Looks through a range of whole lines. */
    public void findIn(byte[] block, int from, int to) {
        hits.clear();
        if (needles.isEmpty()) {
            hits.set(from, to);
        } else {
            markInterruptions(block, from, to);
        }
        for (Needle needle : needles) {
            needle.mark(block, from, to, hits);
        }
        count = 0;
        int next = from;
        for (int hit = hits.nextSetBit(next); hit >= 0; hit = hits.nextSetBit(next)) {
            int inLine = from + (int) encoding.wholeUnits(hit - from);
            int before = encoding.lastBreak(block, next, inLine);
            int start = before < 0 ? next : before + encoding.unit();
            int end = encoding.firstBreak(block, start, to);
            add(start, end < 0 ? to : end);
            next = end < 0 ? to : encoding.afterBreak(block, end, to);
        }
    }

    public int count() {
        return count;
    }

    public int start(int candidate) {
        return bounds[2 * candidate];
    }

    /** Where the candidate's text ends. */
    public int end(int candidate) {
        return bounds[2 * candidate + 1];
    }

    private void markInterruptions(byte[] block, int from, int to) {
        int i = from;
        for (; i + Long.BYTES <= to; i += Long.BYTES) {
            for (long marks = Markup.markInterruptions(Words.at(block, i)); marks != 0; marks &= marks - 1) {
                hits.set(i + Words.firstMarked(marks));
            }
        }
        for (; i < to; i++) {
            hits.set(i, hits.get(i) || Markup.markInterruptions(block[i] & 0xff) != 0);
        }
    }

    private void add(int start, int end) {
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = start;
        bounds[2 * count + 1] = end;
        count++;
    }
}
