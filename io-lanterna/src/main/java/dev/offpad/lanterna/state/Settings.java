package dev.offpad.lanterna.state;

import java.util.Set;

/**
 * What a program's options come to.
 *
 * @param inlineRows the height of an inline display, or 0 for the full screen
 * @param framesPerSecond the most frames to send, or 0 to write each during its update
 * @param escapeNanos how long a lone ESC waits to become a sequence
 * @param switches the options that are on
 */
public record Settings(int inlineRows, int framesPerSecond, long escapeNanos, Set<Switch> switches) {
    /** An option that is on or off. */
    public enum Switch {
        PASTE,
        FOCUS,
        KITTY_KEYBOARD,
        CTRL_C_AS_KEY,
        CAPTURED_OUTPUT,
        REDIRECTED_OUTPUT,
        ERASE_ON_CLOSE
    }

    public boolean isInline() {
        return inlineRows > 0;
    }

    public boolean isPaced() {
        return framesPerSecond > 0;
    }

    public boolean has(Switch option) {
        return switches.contains(option);
    }
}
