package dev.offpad.agent.dashboard;

import dev.offpad.Color;
import dev.offpad.Style;

/** Inks from one 24-bit colour to another, made once so that no frame has to. */
final class Gradient {
    static final int STEPS = 12;

    private final Style[] inks = new Style[STEPS];

    Gradient(int from, int to) {
        for (int step = 0; step < STEPS; step++) {
            int rgb = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int channel = (from >> shift & 0xFF) * (STEPS - 1 - step) + (to >> shift & 0xFF) * step;
                rgb |= (channel / (STEPS - 1)) << shift;
            }
            inks[step] = Style.PLAIN.withForeground(Color.rgb(rgb));
        }
    }

    /** The ink of one of several parts. The last part has the last ink. */
    Style ink(int part, int parts) {
        return inks[((part + 1) * STEPS - 1) / parts];
    }

    Style brightest() {
        return inks[STEPS - 1];
    }
}
