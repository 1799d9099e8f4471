package dev.offpad.jline.device;

/** SGR as the attributes of a classic console, which has sixteen colours and nothing else. */
final class ClassicPen {
    /** The console counts blue, green, red, where ANSI counts red, green, blue. */
    private static final int[] COLORS = {0, 4, 2, 6, 1, 5, 3, 7};

    private static final int BRIGHT = 8;

    private final int plain;
    private int foreground;
    private int background;
    private boolean reverse;

    ClassicPen(int plain) {
        this.plain = plain & 0xff;
        apply(0);
    }

    int plain() {
        return plain;
    }

    int attributes() {
        return reverse ? foreground << 4 | background : background << 4 | foreground;
    }

    void apply(int[] parameters) {
        for (int i = 0; i < parameters.length; i++) {
            if ((parameters[i] == 38 || parameters[i] == 48) && i + 1 < parameters.length) {
                // Only printed lines can hold a deeper colour, whose parts are no attributes.
                i += parameters[i + 1] == 5 ? 2 : 4;
            } else {
                apply(parameters[i]);
            }
        }
    }

    private void apply(int code) {
        if (code == 0 || code == 39) {
            foreground = plain & 0xf;
        }
        if (code == 0 || code == 49) {
            background = plain >> 4;
        }
        reverse = code == 7 || (reverse && code != 0 && code != 27);
        if (code % 10 < COLORS.length) {
            int color = COLORS[code % 10];
            switch (code / 10) {
                case 3 -> foreground = color;
                case 4 -> background = color;
                case 9 -> foreground = color | BRIGHT;
                case 10 -> background = color | BRIGHT;
                default -> {}
            }
        }
    }
}
