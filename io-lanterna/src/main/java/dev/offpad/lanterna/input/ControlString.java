package dev.offpad.lanterna.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/**
 * What has come of an OSC, DCS or APC string. These begin as Alt-], Alt-Shift-P and Alt-_ do, so the first bytes are
 * held in case they prove to be typing.
 */
final class ControlString {
    /** Nobody types this much without a pause. */
    private static final int HELD = 256;

    private static final String VERSION = "P>|";

    private final StringBuilder held = new StringBuilder();

    static boolean isIntroducer(int b) {
        return b == ']' || b == 'P' || b == '_';
    }

    void begin(int introducer) {
        held.setLength(0);
        add(introducer);
    }

    void add(int b) {
        if (held.length() < HELD) {
            held.append((char) b);
        }
    }

    boolean isSurelyReply() {
        return held.length() == HELD || Replies.START_OF_STRING.matcher(held).lookingAt();
    }

    /** All since the ESC, unless this is surely a reply. */
    byte[] bytes() {
        return held.toString().getBytes(ISO_8859_1);
    }

    /** The text, if this answers XTVERSION. */
    @Nullable
    String terminalName() {
        return held.indexOf(VERSION) == 0 ? held.substring(VERSION.length()) : null;
    }
}
