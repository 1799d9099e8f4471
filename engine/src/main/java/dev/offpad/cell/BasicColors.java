package dev.offpad.cell;

/** Degrades colours to the first 16. The nearest of those is mostly a grey, so hue comes before brightness. */
public final class BasicColors {
    private static final int COUNT = 16;
    private static final int BLACK = 0;
    private static final int LIGHT_GREY = 7;
    private static final int BRIGHT = 8;
    private static final int DARK_GREY = BLACK | BRIGHT;
    private static final int WHITE = LIGHT_GREY | BRIGHT;

    /** Below this spread of red, green and blue, a colour is a tinted grey. */
    private static final int LEAST_CHROMA = 40;

    /** Levels nearer than this look the same. */
    private static final int ALIKE = 16;

    private static final int READABLE_CONTRAST = 60;

    private BasicColors() {}

    /** The basic colour of the same hue. */
    public static int of(int color) {
        return isBasic(color) ? color : Colors.ofPalette(indexOf(Colors.toRgb(color)));
    }

    /** The same for text, which gives up its brightness, and at worst its hue, to stay readable on its background. */
    public static int ofText(int color, int background) {
        int basic = of(color);
        if (color == Colors.DEFAULT || (isBasic(color) && isBasic(background))) {
            return basic;
        }
        int rgb = Colors.toRgb(color);
        if (background == Colors.DEFAULT) {
            // Which is black on most terminals.
            return basic == Colors.ofPalette(BLACK) && luma(rgb) >= ALIKE ? Colors.ofPalette(DARK_GREY) : basic;
        }
        int behind = Colors.toRgb(background);
        if (Colors.distance(rgb, behind) < ALIKE * ALIKE) {
            return of(background);
        }
        return readableOn(of(background), basic, luma(rgb) - luma(behind));
    }

    /** {@code lead} is how much lighter than its background the text was; it stays on that side if it can. */
    private static int readableOn(int background, int color, int lead) {
        if (color != background && Math.abs(lead(color, background)) >= Math.min(READABLE_CONTRAST, Math.abs(lead))) {
            return color;
        }
        int side = lead < 0 ? -1 : 1;
        int otherShade = Colors.ofPalette(Colors.paletteIndex(color) ^ BRIGHT);
        if (side * lead(otherShade, background) >= READABLE_CONTRAST) {
            return otherShade;
        }
        int extreme = Colors.ofPalette(side > 0 ? WHITE : BLACK);
        boolean standsOut = side * lead(extreme, background) >= READABLE_CONTRAST;
        return standsOut ? extreme : Colors.ofPalette(side > 0 ? BLACK : WHITE);
    }

    private static int indexOf(int rgb) {
        int red = Colors.red(rgb);
        int green = Colors.green(rgb);
        int blue = Colors.blue(rgb);
        int lowest = Math.min(red, Math.min(green, blue));
        int highest = Math.max(red, Math.max(green, blue));
        if (highest - lowest < LEAST_CHROMA) {
            int luma = luma(rgb);
            return luma < 0x48 ? BLACK : luma < 0xa8 ? DARK_GREY : luma < 0xf0 ? LIGHT_GREY : WHITE;
        }
        // The bits of a basic colour's number are its channels.
        int middle = (lowest + highest + 1) / 2;
        int hue = (red >= middle ? 1 : 0) | (green >= middle ? 2 : 0) | (blue >= middle ? 4 : 0);
        return distanceTo(hue | BRIGHT, rgb) < distanceTo(hue, rgb) ? hue | BRIGHT : hue;
    }

    private static int distanceTo(int index, int rgb) {
        return Colors.distance(Colors.toRgb(Colors.ofPalette(index)), rgb);
    }

    private static int lead(int color, int other) {
        return luma(Colors.toRgb(color)) - luma(Colors.toRgb(other));
    }

    private static int luma(int rgb) {
        return (77 * Colors.red(rgb) + 150 * Colors.green(rgb) + 29 * Colors.blue(rgb)) >> 8;
    }

    private static boolean isBasic(int color) {
        return color <= COUNT;
    }
}
