package dev.offpad.bench.emulator;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.ColorDepth;
import dev.offpad.Style;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Whether a style on a screen will do for the one that was drawn: what the terminal can show must be exact. */
record Likeness(ColorDepth depth, boolean hasItalics, boolean losesUnderlines) implements BiPredicate<Style, Style> {
    /** In each channel. The palette's widest step is 95, and a grey may be nearer than any colour of its cube. */
    private static final int TOLERANCE = 64;

    @Override
    public boolean test(Style found, Style wanted) {
        if (losesUnderlines && wanted.has(Attribute.UNDERLINE) && !found.has(Attribute.UNDERLINE)) {
            // A space that is not underlined shows nothing but its background.
            return test(found, wanted.without(Attribute.UNDERLINE))
                    || test(found, Style.PLAIN.withBackground(wanted.background()));
        }
        Style shown = hasItalics ? wanted : wanted.without(Attribute.ITALIC);
        return Arrays.stream(Attribute.values()).allMatch(each -> found.has(each) == shown.has(each))
                && standsFor(found.foreground(), wanted.foreground())
                && standsFor(found.background(), wanted.background());
    }

    private boolean standsFor(Color found, Color wanted) {
        if (depth == ColorDepth.RGB || !wanted.isRgb()) {
            return found.equals(wanted);
        }
        return found.isPalette()
                && IntStream.of(0, 8, 16)
                        .allMatch(shift -> Math.abs((found.toRgb() >> shift & 0xFF) - (wanted.toRgb() >> shift & 0xFF))
                                <= TOLERANCE);
    }
}
