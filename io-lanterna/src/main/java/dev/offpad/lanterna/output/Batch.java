package dev.offpad.lanterna.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Bytes that go to the terminal together: modes, lines, a frame and its fence. */
final class Batch extends ByteArrayOutputStream {
    private static final int ESC = 0x1b;

    /** Makes no garbage for ASCII, which all is but a title. */
    void add(String text) {
        int index = 0;
        while (index < text.length() && text.charAt(index) < 0x80) {
            write(text.charAt(index++));
        }
        if (index < text.length()) {
            writeBytes(text.substring(index).getBytes(UTF_8));
        }
    }

    /** The array itself, whose first {@link #size} bytes count. */
    byte[] bytes() {
        return buf;
    }

    /**
     * Where a piece of at least so many bytes can end without cutting a character or a sequence: at the next line or
     * sequence, or if there is none within as many bytes again, between two characters.
     */
    int pieceEnd(int start, int least) {
        int end = Math.min(count, start + least);
        int limit = Math.min(count, end + least);
        while (end < limit && buf[end - 1] != '\n' && !beginsSequence(end)) {
            end++;
        }
        while (end < count && (buf[end] & 0xc0) == 0x80) {
            end++;
        }
        return end;
    }

    /** {@code ESC \} ends one. */
    private boolean beginsSequence(int index) {
        return buf[index] == ESC && index + 1 < count && buf[index + 1] != '\\';
    }
}
