package dev.offpad.agent.dashboard;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;

/** The terminal's own colours on its own background, so that light and dark themes both read well. */
final class Theme {
    static final Style PLAIN = Style.PLAIN;
    static final Style STRONG = PLAIN.with(Attribute.BOLD);
    static final Style FAINT = PLAIN.with(Attribute.DIM);
    static final Style CPU = PLAIN.withForeground(Color.GREEN);
    static final Style HEAP = PLAIN.withForeground(Color.CYAN);
    static final Style GC = PLAIN.withForeground(Color.MAGENTA);
    static final Style ALERT = STRONG.withForeground(Color.RED);
    static final Style BADGE = STRONG.with(Attribute.REVERSE);
    static final Style HEADING = PLAIN.with(Attribute.REVERSE);

    private Theme() {}
}
