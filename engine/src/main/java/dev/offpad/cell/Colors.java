package dev.offpad.cell;

/** A colour as an int: 0 is the terminal's default, 1 to 256 its palette, and 0x1rrggbb a 24-bit colour. */
public final class Colors {
    public static final int DEFAULT = 0;
    public static final int PALETTE_SIZE = 256;

    private static final int RGB = 1 << 24;
    private static final int CUBE_START = 16;
    private static final int GREY_START = 232;
    private static final int[] CUBE_LEVELS = {0, 95, 135, 175, 215, 255};
    private static final int[] XTERM_BASIC = {
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff
    };

    private Colors() {}

    public static int ofPalette(int index) {
        return index + 1;
    }

    public static int ofRgb(int rgb) {
        return RGB | rgb;
    }

    public static boolean isValid(int color) {
        return (color >= DEFAULT && color <= PALETTE_SIZE) || color >>> 24 == 1;
    }

    public static boolean isRgb(int color) {
        return color >= RGB;
    }

    public static int paletteIndex(int color) {
        return color - 1;
    }

    /** The 0xrrggbb of any colour but the default, with xterm's palette. */
    public static int toRgb(int color) {
        if (isRgb(color)) {
            return color - RGB;
        }
        int index = paletteIndex(color);
        if (index < CUBE_START) {
            return XTERM_BASIC[index];
        }
        if (index >= GREY_START) {
            return (8 + 10 * (index - GREY_START)) * 0x010101;
        }
        int cube = index - CUBE_START;
        return CUBE_LEVELS[cube / 36] << 16 | CUBE_LEVELS[cube / 6 % 6] << 8 | CUBE_LEVELS[cube % 6];
    }

    /** The nearest colour of the 256. The first 16 are left out, as themes change them. */
    public static int toPalette(int color) {
        if (!isRgb(color)) {
            return color;
        }
        int cube =
                ofPalette(CUBE_START + 36 * cubeStep(red(color)) + 6 * cubeStep(green(color)) + cubeStep(blue(color)));
        int brightness = (red(color) + green(color) + blue(color)) / 3;
        int grey = ofPalette(GREY_START + Math.min(23, Math.max(0, brightness - 3) / 10));
        return distance(color, toRgb(grey)) < distance(color, toRgb(cube)) ? grey : cube;
    }

    public static int red(int rgb) {
        return rgb >> 16 & 0xff;
    }

    public static int green(int rgb) {
        return rgb >> 8 & 0xff;
    }

    public static int blue(int rgb) {
        return rgb & 0xff;
    }

    private static int cubeStep(int level) {
        return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
    }

    static int distance(int one, int other) {
        int red = red(one) - red(other);
        int green = green(one) - green(other);
        int blue = blue(one) - blue(other);
        return red * red + green * green + blue * blue;
    }
}
