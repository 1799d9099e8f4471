package dev.offpad.scrollback;

import dev.offpad.cell.Addresses;
import dev.offpad.cell.Colors;
import dev.offpad.cell.StyleBits;
import dev.offpad.draw.Sgr;
import java.util.function.Consumer;

/**
 * The line that one thread is writing. Text may be cut anywhere between calls, so what cannot yet be understood is held
 * back: half an escape sequence, half a surrogate pair, or a return that a newline may follow.
 */
final class Draft {
    private static final int LONGEST_CHARACTER = 4;

    final LineBytes line = new LineBytes();

    /** Whether {@link Writers} lists it under a thread. */
    boolean hasWriter;

    /** Whether the {@link Transcript} lists it as an unfinished line. */
    boolean isShown;

    private final Consumer<Draft> onLineEnd;
    private final StringBuilder heldEscape = new StringBuilder();
    private final StringBuilder sequence = new StringBuilder();
    private boolean holdsReturn;
    private char heldSurrogate;
    private boolean readsEscapes = true;

    // The style of the next text. Like a terminal's, it lasts from line to line.
    private long style;
    private int underlineColor = Colors.DEFAULT;
    private String link = Addresses.NONE;

    // The style at the end of the line so far.
    private long marked;
    private int markedColor = Colors.DEFAULT;
    private String markedLink = Addresses.NONE;

    Draft(Consumer<Draft> onLineEnd) {
        this.onLineEnd = onLineEnd;
    }

    /** Whether it has nothing to remember, and so can serve any thread. */
    boolean isIdle() {
        return line.length == 0 && style == StyleBits.PLAIN && underlineColor == Colors.DEFAULT && !holdsAnything();
    }

    void write(byte[] utf8, int start, int end) {
        releaseSurrogate();
        int next = start;
        while (next < end) {
            int taken = utf8[next] == Sgr.ESCAPE
                    ? takeSequence(utf8, next, end)
                    : takeText(utf8, next, Math.min(end - next, roomForRun()));
            if (taken == 0) {
                write(utf8[next++]);
            }
            next += taken;
        }
    }

    void write(byte value) {
        releaseSurrogate();
        accept(Math.min(value & 0xff, LineBytes.INVALID));
    }

    void write(CharSequence text, int start, int end) {
        int next = start;
        while (next < end) {
            int taken = text.charAt(next) == Sgr.ESCAPE
                    ? takeSequence(text, next, end)
                    : takeAscii(text, next, Math.min(end - next, roomForRun()));
            if (taken == 0) {
                acceptChar(text.charAt(next++));
            }
            next += taken;
        }
    }

    /** Writes in a style of the caller's, with escapes as text. The style that sequences gave returns afterwards. */
    void write(CharSequence text, int start, int end, long textStyle, int textUnderlineColor, String textLink) {
        releaseEscape();
        long before = style;
        int colorBefore = underlineColor;
        style = textStyle;
        underlineColor = textUnderlineColor;
        link = textLink;
        readsEscapes = false;
        try {
            write(text, start, end);
        } finally {
            style = before;
            underlineColor = colorBefore;
            link = Addresses.NONE;
            readsEscapes = true;
        }
    }

    /** No more will come: ends the line, if one was begun, and leaves this idle. */
    void finish() {
        releaseSurrogate();
        releaseEscape();
        if (line.length > 0) {
            endLine();
        }
        holdsReturn = false;
        style = StyleBits.PLAIN;
        underlineColor = Colors.DEFAULT;
    }

    private static boolean isText(byte value) {
        return value >= ' ' || value < (byte) LineBytes.MARK;
    }

    /** How many bytes of text may be copied without a look at the state or the limit. */
    private int roomForRun() {
        return !isMarked() || holdsAnything() ? 0 : Math.max(0, LineBytes.LIMIT - LONGEST_CHARACTER - line.length);
    }

    private boolean isMarked() {
        return style == marked && underlineColor == markedColor && link.equals(markedLink);
    }

    private void apply(CharSequence sgr, int start, int end) {
        style = Sgr.apply(style, sgr, start, end);
        underlineColor = Sgr.underlineColor(underlineColor, sgr, start, end);
    }

    private boolean holdsAnything() {
        return holdsReturn || heldSurrogate != 0 || !heldEscape.isEmpty();
    }

    // Each of these shortcuts returns how much it took. What they leave goes through accept, a byte at a time.

    private int takeSequence(CharSequence text, int start, int end) {
        int sequenceEnd = readsEscapes && !holdsAnything() ? Sgr.end(text, start, end) : start;
        if (sequenceEnd <= start) {
            return 0;
        }
        apply(text, start, sequenceEnd);
        return sequenceEnd - start;
    }

    private int takeSequence(byte[] utf8, int start, int end) {
        sequence.setLength(0);
        for (int next = start; next < end && next - start <= Sgr.LONGEST; next++) {
            sequence.append((char) (utf8[next] & 0xff));
            if (next - start > 1 && utf8[next] > ';') {
                break;
            }
        }
        return takeSequence(sequence, 0, sequence.length());
    }

    private int takeText(byte[] utf8, int start, int most) {
        int count = 0;
        while (count < most && isText(utf8[start + count])) {
            count++;
        }
        line.reserve(count);
        System.arraycopy(utf8, start, line.bytes, line.length, count);
        line.length += count;
        return count;
    }

    private int takeAscii(CharSequence text, int start, int most) {
        line.reserve(most);
        byte[] bytes = line.bytes;
        int at = line.length;
        int count = 0;
        for (; count < most; count++) {
            char character = text.charAt(start + count);
            if (character < ' ' || character > '~') {
                break;
            }
            bytes[at + count] = (byte) character;
        }
        line.length += count;
        return count;
    }

    private void acceptChar(char character) {
        if (heldSurrogate != 0 && Character.isLowSurrogate(character)) {
            acceptCodePoint(Character.toCodePoint(heldSurrogate, character));
            heldSurrogate = 0;
            return;
        }
        releaseSurrogate();
        if (Character.isHighSurrogate(character)) {
            heldSurrogate = character;
        } else if (Character.isLowSurrogate(character)) {
            accept(LineBytes.INVALID);
        } else if (character < 0x80) {
            accept(character);
        } else {
            acceptCodePoint(character);
        }
    }

    private void acceptCodePoint(int codePoint) {
        int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        accept((0xff80 >> following & 0xff) | codePoint >> (6 * following));
        while (following-- > 0) {
            accept(0x80 | (codePoint >> (6 * following) & 0x3f));
        }
    }

    private void accept(int value) {
        if (!heldEscape.isEmpty() && continuesEscape((char) value)) {
            return;
        }
        if (value == Sgr.ESCAPE && readsEscapes) {
            heldEscape.append(Sgr.ESCAPE);
        } else if (value == '\n') {
            holdsReturn = false;
            endLine();
        } else {
            releaseReturn();
            holdsReturn = value == '\r';
            if (!holdsReturn) {
                put(value);
            }
        }
    }

    private boolean continuesEscape(char character) {
        int length = heldEscape.append(character).length();
        int end = Sgr.end(heldEscape, 0, length);
        if (end == length) {
            apply(heldEscape, 0, length);
            heldEscape.setLength(0);
        } else if (end != Sgr.UNFINISHED) {
            heldEscape.setLength(length - 1);
            releaseEscape();
        }
        return end != 0;
    }

    private void releaseEscape() {
        for (int next = 0; next < heldEscape.length(); next++) {
            releaseReturn();
            put(heldEscape.charAt(next));
        }
        heldEscape.setLength(0);
    }

    private void releaseReturn() {
        if (holdsReturn) {
            holdsReturn = false;
            put('\r');
        }
    }

    private void releaseSurrogate() {
        if (heldSurrogate != 0) {
            heldSurrogate = 0;
            accept(LineBytes.INVALID);
        }
    }

    /** A character that would pass the limit starts a new line. */
    private void put(int value) {
        int needed =
                LineBytes.sizeOfCharacter(value) + (isMarked() ? 0 : LineBytes.sizeOfMark(style, underlineColor, link));
        if (line.length + needed > LineBytes.LIMIT) {
            endLine();
        }
        if (!isMarked()) {
            line.addMark(style, underlineColor, link);
            markedColor = underlineColor;
            markedLink = link;
            marked = style;
        }
        line.add(value);
    }

    private void endLine() {
        onLineEnd.accept(this);
        line.length = 0;
        marked = StyleBits.PLAIN;
        markedColor = Colors.DEFAULT;
        markedLink = Addresses.NONE;
    }
}
