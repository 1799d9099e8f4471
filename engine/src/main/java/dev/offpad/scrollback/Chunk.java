package dev.offpad.scrollback;

import dev.offpad.memory.Slab;

/**
 * Consecutive lines in one slab. Their bytes grow from the front, each line from a word of its own, and one entry for
 * each grows from the back, with its first word above its length.
 *
 * <pre>
 * | line 0 | line 1 | ...    free    ... | entry 1 | entry 0 |
 * </pre>
 */
final class Chunk {
    static final int WORDS = 1 << 13;

    final Slab slab;

    private long firstLine;
    private int lines;
    private int wordsOfText;

    Chunk(Slab slab) {
        this.slab = slab;
    }

    void startAt(long line) {
        firstLine = line;
        lines = 0;
        wordsOfText = 0;
    }

    long firstLine() {
        return firstLine;
    }

    long endLine() {
        return firstLine + lines;
    }

    boolean hasRoomFor(LineBytes line) {
        return wordsOfText + LineBytes.wordsOf(line.length) + lines < WORDS;
    }

    void add(LineBytes line) {
        int words = LineBytes.wordsOf(line.length);
        for (int word = 0; word < words; word++) {
            slab.put(wordsOfText + word, line.word(word));
        }
        slab.put(WORDS - ++lines, (long) wordsOfText << Integer.SIZE | line.length);
        wordsOfText += words;
    }

    int lengthOf(long line) {
        return (int) entryOf(line);
    }

    void read(long line, LineBytes target) {
        long entry = entryOf(line);
        int first = (int) (entry >>> Integer.SIZE);
        target.length = 0;
        target.reserve((int) entry);
        target.length = (int) entry;
        for (int word = 0; word < LineBytes.wordsOf(target.length); word++) {
            target.setWord(word, slab.get(first + word));
        }
    }

    private long entryOf(long line) {
        return slab.get(WORDS - 1 - (int) (line - firstLine));
    }
}
