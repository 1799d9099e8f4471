package dev.offpad.agent.dashboard;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;

/** Middle tones on the terminal's own background, so that light and dark themes both read well. */
final class Theme {
    static final Style PLAIN = Style.PLAIN;
    static final Style STRONG = PLAIN.with(Attribute.BOLD);
    static final Style BORDER = ink(240);
    static final Style FAINT = ink(244);
    static final Style RUNNING = ink(78);
    static final Style ACCENT = ink(75);
    static final Style LOCK = ink(214);
    static final Style ALERT = ink(203).with(Attribute.BOLD);
    static final Style ALARM = ALERT.with(Attribute.REVERSE);
    /** What a collection left of the heap. */
    static final Style RETAINED = ink(179);

    static final Style BADGE = ACCENT.with(Attribute.BOLD).with(Attribute.REVERSE);
    /** Reversed, so that it shows without colours too. */
    static final Style SELECTED = ACCENT.with(Attribute.REVERSE);

    static final Style HEADING = Style.of(Color.palette(253), Color.palette(237), Attribute.BOLD);

    static final Gradient CPU = new Gradient(0x1F8F47, 0x5FD787);
    static final Gradient HEAP = new Gradient(0x2F5FCF, 0x5FC3FF);
    static final Gradient GC = new Gradient(0x7F4FCF, 0xFF87D7);
    static final Gradient RULE = new Gradient(0x5FAFFF, 0xD787FF);

    private Theme() {}

    static Style of(Thread.State state, Style otherwise) {
        return state == Thread.State.BLOCKED ? ALERT : state == Thread.State.RUNNABLE ? RUNNING : otherwise;
    }

    private static Style ink(int paletteIndex) {
        return PLAIN.withForeground(Color.palette(paletteIndex));
    }
}
