package dev.offpad.cli.tail.screen;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.ColorDepth;
import dev.offpad.Style;

/** The tailer's own colours. Whatever carries meaning also shows on a terminal without any. */
record Theme(Style bar, Style name, Style quiet, Style notice, Style filter) {
    /** Reversed black is the text's colour. The default would be white on yellow where the background is light. */
    static final Style MATCH = Style.of(Color.YELLOW, Color.BLACK, Attribute.REVERSE);

    /** Not bold: Konsole and others show bold black as grey. */
    static final Style CURRENT_MATCH =
            Style.of(Color.palette(214), Color.palette(16), Attribute.REVERSE, Attribute.UNDERLINE);

    static final Style CONTROL = Style.of(Color.MAGENTA, Color.DEFAULT, Attribute.BOLD);
    static final Style MARK = Style.PLAIN.with(Attribute.DIM);
    static final Style CUT = Style.of(Color.MAGENTA, Color.DEFAULT, Attribute.REVERSE);
    static final Style PROBLEM = Style.PLAIN.withForeground(Color.RED);

    private static final Color BAR = Color.palette(236);
    private static final Style REVERSE = Style.PLAIN.with(Attribute.REVERSE);
    private static final Style STRONG_REVERSE = REVERSE.with(Attribute.BOLD);
    private static final Theme FEW_COLOURS = new Theme(REVERSE, STRONG_REVERSE, REVERSE, STRONG_REVERSE, REVERSE);
    private static final Theme MANY_COLOURS = new Theme(
            Style.of(Color.palette(252), BAR),
            Style.of(Color.palette(231), BAR, Attribute.BOLD),
            Style.of(Color.palette(245), BAR),
            Style.of(Color.palette(221), BAR),
            Style.of(Color.palette(117), BAR));

    static Theme of(ColorDepth depth) {
        return depth == ColorDepth.NONE || depth == ColorDepth.PALETTE_16 ? FEW_COLOURS : MANY_COLOURS;
    }

    /** Marks where the view is on the strip. */
    Style here(Style style) {
        return bar.has(Attribute.REVERSE) ? style.with(Attribute.REVERSE) : style.withBackground(Color.palette(244));
    }

    /** The style of the word that starts the focused pane's status line. */
    Style badge(Color basic, int shade) {
        return bar.has(Attribute.REVERSE)
                ? STRONG_REVERSE.withForeground(basic).withBackground(Color.BLACK)
                : Style.of(Color.palette(16), Color.palette(shade), Attribute.BOLD);
    }
}
