package dev.offpad.cli.demo;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;

/** The demo's colours: middle tones on the terminal's own background, so that they suit a light one too. */
final class Theme {
    static final Style BORDER = ink(240);
    static final Style FAINT = ink(244);
    static final Style GREEN = ink(78);
    static final Style BLUE = ink(75);
    static final Style PURPLE = ink(141);
    static final Style AMBER = ink(214);
    static final Style RED = ink(203);
    static final Style FIGURE = Style.PLAIN.with(Attribute.BOLD);

    // Not bold: where there are 16 colours, bold black is grey.
    static final Style BADGE = Style.of(Color.palette(16), Color.palette(75));
    static final Style PAUSED = Style.of(Color.palette(16), Color.palette(214));

    static final Style ALARM = Style.of(Color.palette(224), Color.palette(52), Attribute.BOLD);

    private Theme() {}

    /** The colour that lies a share, from 0 to 1, of the way between two 0xrrggbb values. */
    static Color blend(int from, int to, double share) {
        return Color.rgb(channel(from, to, share, 16), channel(from, to, share, 8), channel(from, to, share, 0));
    }

    private static int channel(int from, int to, double share, int shift) {
        return (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share);
    }

    private static Style ink(int paletteIndex) {
        return Style.PLAIN.withForeground(Color.palette(paletteIndex));
    }
}
