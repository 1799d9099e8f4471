package dev.offpad.lanterna.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.lanterna.Event;
import java.io.ByteArrayOutputStream;

/** Gathers one bracketed paste, up to the limit, and finds its closing bracket. */
final class PastedText {
    static final int MAX_BYTES = 4 << 20;

    private static final byte[] CLOSING = "\033[201~".getBytes(US_ASCII);

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private int matched;
    private boolean overflowed;

    /** Takes the next byte, and returns whether that closed the paste. */
    boolean accept(int b) {
        if (b != CLOSING[matched]) {
            for (int i = 0; i < matched; i++) {
                keep(CLOSING[i]);
            }
            matched = 0;
        }
        if (b == CLOSING[matched]) {
            matched++;
        } else {
            keep(b);
        }
        return matched == CLOSING.length;
    }

    Event.Paste toEvent() {
        // Terminals paste a line's end as Enter sends it.
        String text = kept.toString(UTF_8).replace("\r\n", "\n").replace('\r', '\n');
        return new Event.Paste(text, overflowed || matched < CLOSING.length);
    }

    /** Stops between characters, before the first that does not fit. */
    private void keep(int b) {
        int length = b < 0xc0 ? 1 : b < 0xe0 ? 2 : b < 0xf0 ? 3 : 4;
        overflowed |= kept.size() + length > MAX_BYTES;
        if (!overflowed) {
            kept.write(b);
        }
    }
}
