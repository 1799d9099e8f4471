package dev.offpad.lanterna.input;

import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import org.jspecify.annotations.Nullable;

/** The keys that were held with another. */
record Modifiers(boolean ctrl, boolean alt, boolean shift) {
    static final Modifiers NONE = new Modifiers(false, false, false);
    static final Modifiers SHIFT = new Modifiers(false, false, true);
    static final Modifiers CTRL = new Modifiers(true, false, false);

    private static final int SHIFT_BIT = 1;
    private static final int CTRL_BIT = 4;

    /** Meta, Super and Hyper count as Alt, so that a shortcut with one of them never passes for typing. */
    private static final int ALT_BITS = 2 | 8 | 16 | 32;

    /** From a sequence's parameter, which is one more than its bits. Caps Lock and Num Lock are left out. */
    static Modifiers of(int parameter) {
        int bits = Math.max(0, parameter - 1);
        return new Modifiers((bits & CTRL_BIT) != 0, (bits & ALT_BITS) != 0, (bits & SHIFT_BIT) != 0);
    }

    Modifiers andShift() {
        return new Modifiers(ctrl, alt, true);
    }

    Event.@Nullable Key with(@Nullable KeyCode code) {
        return code == null ? null : new Event.Key(code, 0, ctrl, alt, shift);
    }
}
