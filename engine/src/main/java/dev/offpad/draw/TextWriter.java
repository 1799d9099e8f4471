package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.text.Graphemes;

/**
 * Turns text into cells, by one of three ways. Runs of {@link PlainGlyphs} go straight to the {@link Typesetter}.
 * Anything else goes through the {@link ClusterWriter}. And a character that the end of a call cuts in two waits for
 * its rest as a {@link SplitCharacter}.
 */
public final class TextWriter {
    private static final int LONGEST_NUMBER = 20;

    private final View view;
    private final Caret caret;
    private final CellTables tables;
    private final Typesetter typesetter;
    private final ClusterWriter clusters;
    private final SplitCharacter split;
    private final byte[] digits = new byte[LONGEST_NUMBER];

    public TextWriter(View view) {
        this.view = view;
        caret = view.caret();
        tables = view.workspace().tables();
        typesetter = new Typesetter(view);
        clusters = new ClusterWriter(view, typesetter);
        split = new SplitCharacter(view);
    }

    /** Like every write here, returns false if the cursor ran out of room. */
    public boolean write(CharSequence text, int start, int end) {
        int next = start < end && startsAfresh() ? start + typesetter.setNarrow(text, start, end) : start;
        return next == end || writeAny(text, next, end);
    }

    private boolean startsAfresh() {
        return !split.isWaiting() && !clusters.mayJoinPlain();
    }

    private boolean writeAny(CharSequence text, int start, int end) {
        begin();
        if (start < end) {
            int first = split.isWaiting() && finishSplit(text.charAt(start)) ? start + 1 : start;
            char last = text.charAt(end - 1);
            if (!Character.isHighSurrogate(last)) {
                writeWhole(text, first, end);
            } else if (writeWhole(text, first, end - 1)) {
                awaitLowSurrogate(last);
            }
        }
        return !typesetter.hasOverflowed();
    }

    public boolean write(byte[] utf8, int start, int end) {
        begin();
        int first = split.isWaiting() && start < end ? finishSplit(utf8, start, end) : start;
        int whole = Utf8.endOfWholeCharacters(utf8, first, end);
        if (writeWhole(utf8, first, whole) && whole < end) {
            awaitBytes(utf8, whole, end);
        }
        return !typesetter.hasOverflowed();
    }

    public boolean writeCodePoint(int codePoint) {
        return (startsAfresh() && typesetter.continueWith(codePoint)) || writeAny(codePoint);
    }

    private boolean writeAny(int codePoint) {
        begin();
        if (split.isWaiting() && finishSplit(codePoint)) {
            return !typesetter.hasOverflowed();
        }
        int width = PlainGlyphs.width(codePoint);
        if (width > 0 && takesPlainText()) {
            typesetter.set(tables.cell(Cell.of(codePoint, (width - 1) * Cell.WIDE), caret.style()));
        } else if (codePoint >= Character.MIN_HIGH_SURROGATE && codePoint <= Character.MAX_HIGH_SURROGATE) {
            awaitLowSurrogate((char) codePoint);
        } else {
            clusters.write(codePoint);
        }
        return !typesetter.hasOverflowed();
    }

    public boolean writeNumber(long number) {
        int start = digits.length;
        long rest = number;
        do {
            digits[--start] = (byte) ('0' + Math.abs(rest % 10));
            rest /= 10;
        } while (rest != 0);
        if (number < 0) {
            digits[--start] = '-';
        }
        return write(digits, start, digits.length);
    }

    /** Inserts text before the cursor's cell, pushing the rest of the line off the edge. The cursor stays. */
    public void insert(CharSequence text) {
        int row = caret.row();
        int col = caret.col();
        caret.moveTo(row, col);
        typesetter.setWrapping(false);
        try {
            int start = 0;
            for (int next = 0; next < text.length(); next++) {
                char character = text.charAt(next);
                if (character == '\n' || character == '\r' || character == '\b') {
                    insertInLine(text, start, next);
                    writeCodePoint(character);
                    start = next + 1;
                }
            }
            insertInLine(text, start, text.length());
        } finally {
            typesetter.setWrapping(true);
            caret.moveTo(row, col);
        }
    }

    public void clearToEndOfLine() {
        typesetter.clearToEndOfLine();
    }

    private void begin() {
        typesetter.begin();
        clusters.forgetLastCell();
    }

    private boolean takesPlainText() {
        return !clusters.mayJoinPlain() && !typesetter.hasOverflowed();
    }

    /** Returns false if the rest of the text was dropped. */
    private boolean writeWhole(CharSequence text, int start, int end) {
        int next = start;
        while (next < end) {
            int taken = takesPlainText() ? typesetter.setPlain(text, next, end) : next;
            if (taken > next) {
                clusters.runEndedIn(typesetter.lastPlain());
                next = taken;
            } else {
                int codePoint = PlainRun.codePointAt(text, next, end);
                if (!clusters.write(codePoint)) {
                    return false;
                }
                next += Character.charCount(codePoint);
            }
        }
        return true;
    }

    private boolean writeWhole(byte[] utf8, int start, int end) {
        int next = start;
        while (next < end) {
            int taken = takesPlainText() ? typesetter.setPlain(utf8, next, end) : next;
            if (taken > next) {
                clusters.runEndedIn(typesetter.lastPlain());
                next = taken;
            } else {
                int decoded = Utf8.decode(utf8, next, end);
                if (!clusters.write(Utf8.codePoint(decoded))) {
                    return false;
                }
                next += Utf8.length(decoded);
            }
        }
        return true;
    }

    private void awaitLowSurrogate(char high) {
        split.highSurrogate = high;
        split.byteCount = 0;
        split.await(!typesetter.hasOverflowed());
    }

    private void awaitBytes(byte[] utf8, int start, int end) {
        System.arraycopy(utf8, start, split.bytes, 0, end - start);
        split.byteCount = end - start;
        split.highSurrogate = 0;
        split.await(!typesetter.hasOverflowed());
    }

    /** Writes the split character, whole or as U+FFFD, and returns whether {@code next} was the rest of it. */
    private boolean finishSplit(int next) {
        if (!split.takeBack()) {
            return false;
        }
        boolean pair = Character.isBmpCodePoint(next) && Character.isSurrogatePair(split.highSurrogate, (char) next);
        clusters.write(pair ? Character.toCodePoint(split.highSurrogate, (char) next) : SplitCharacter.REPLACEMENT);
        return pair;
    }

    /** The same for bytes, which may still leave it unfinished. Returns the first that it has not used. */
    private int finishSplit(byte[] utf8, int start, int end) {
        int had = split.byteCount;
        if (had == 0) {
            finishSplit(0);
            return start;
        }
        if (!split.takeBack()) {
            return start;
        }
        int count = had + Math.min(split.bytes.length - had, end - start);
        System.arraycopy(utf8, start, split.bytes, had, count - had);
        if (Utf8.endOfWholeCharacters(split.bytes, 0, count) == 0) {
            awaitBytes(split.bytes, 0, count);
            return end;
        }
        int decoded = Utf8.decode(split.bytes, 0, count);
        clusters.write(Utf8.codePoint(decoded));
        return start + Utf8.length(decoded) - had;
    }

    private void insertInLine(CharSequence text, int start, int end) {
        if (start == end) {
            return;
        }
        int from = caret.col();
        // So that the pushed cells cannot be refused their new place. No character is wider than a tab.
        view.reserveMore(caret.row(), from, (long) (end - start) * Graphemes.tabWidth(0));
        long[] pushed = view.workspace().scratchRow(view.cols());
        view.read(caret.row(), from, view.cols(), pushed, 0);
        try {
            begin();
            writeWhole(text, start, end);
        } finally {
            // Also after a refused cluster, when only the text before it is in.
            if (!typesetter.hasOverflowed() && caret.col() > from) {
                int kept = view.cols() - caret.col();
                tables.blankCutEnds(pushed, 0, kept);
                view.write(caret.row(), caret.col(), pushed, 0, kept);
            }
        }
    }
}
