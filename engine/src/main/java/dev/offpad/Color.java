package dev.offpad;

import dev.offpad.cell.Colors;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The terminal's default colour, one of its palette, or a 24-bit colour. A terminal with fewer colours gets the nearest
 * that it has.
 */
public final class Color {
    /** Whatever the terminal uses when no colour is set. */
    public static final Color DEFAULT = new Color(Colors.DEFAULT);
    /** Palette colour 0. */
    public static final Color BLACK = palette(0);
    /** Palette colour 1. */
    public static final Color RED = palette(1);
    /** Palette colour 2. */
    public static final Color GREEN = palette(2);
    /** Palette colour 3. */
    public static final Color YELLOW = palette(3);
    /** Palette colour 4. */
    public static final Color BLUE = palette(4);
    /** Palette colour 5. */
    public static final Color MAGENTA = palette(5);
    /** Palette colour 6. */
    public static final Color CYAN = palette(6);
    /** Palette colour 7. */
    public static final Color WHITE = palette(7);

    private static final int MAX_LEVEL = 0xff;

    final int code;

    Color(int code) {
        this.code = code;
    }

    /** One of the terminal's 256 colours: 0 to 7 are the named ones, and 8 to 15 their bright forms. */
    public static Color palette(int index) {
        return new Color(Colors.ofPalette(Checks.inRange("palette index", index, 0, Colors.PALETTE_SIZE - 1)));
    }

    /** A 24-bit colour, from levels of 0 to 255. */
    public static Color rgb(int red, int green, int blue) {
        return rgb(Checks.inRange("red", red, 0, MAX_LEVEL) << 16
                | Checks.inRange("green", green, 0, MAX_LEVEL) << 8
                | Checks.inRange("blue", blue, 0, MAX_LEVEL));
    }

    /** A 24-bit colour, written as {@code 0xrrggbb}. */
    public static Color rgb(int rgb) {
        return new Color(Colors.ofRgb(Checks.inRange("24-bit colour", rgb, 0, 0xffffff)));
    }

    /** Whether this is {@link #DEFAULT}. */
    public boolean isDefault() {
        return code == Colors.DEFAULT;
    }

    /** Whether this is one of the terminal's 256 colours. */
    public boolean isPalette() {
        return !isDefault() && !isRgb();
    }

    /** Whether this is a 24-bit colour. */
    public boolean isRgb() {
        return Colors.isRgb(code);
    }

    /**
     * This colour's place in the palette.
     *
     * @throws IllegalStateException if it is no palette colour
     */
    public int paletteIndex() {
        if (!isPalette()) {
            throw new IllegalStateException(this + " is not a palette colour");
        }
        return Colors.paletteIndex(code);
    }

    /**
     * This colour as {@code 0xrrggbb}; for a palette colour, xterm's value.
     *
     * @throws IllegalStateException for the default colour, which only the terminal knows
     */
    public int toRgb() {
        if (isDefault()) {
            throw new IllegalStateException("the default colour has no 24-bit value");
        }
        return Colors.toRgb(code);
    }

    @Override
    @SuppressWarnings("exports") // Users need no nullness annotations to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Color color && color.code == code;
    }

    @Override
    public int hashCode() {
        return code;
    }

    @Override
    public String toString() {
        if (isDefault()) {
            return "default";
        }
        return isRgb() ? String.format(Locale.ROOT, "#%06x", toRgb()) : "palette " + paletteIndex();
    }
}
