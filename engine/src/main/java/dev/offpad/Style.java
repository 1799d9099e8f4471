package dev.offpad;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.cell.StyleBits;
import dev.offpad.draw.Sgr;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two colours and a set of attributes: curses' attributes and colour pair in one immutable value. Making one allocates
 * and using one does not, so keep those that you draw with in constants.
 */
public final class Style {
    /** The terminal's default colours, and no attributes. */
    public static final Style PLAIN = new Style(StyleBits.PLAIN);

    /** Its {@link StyleBits}. */
    final long bits;

    /** As a cell has it, or {@link Cell#NO_FIT} if that depends on a display's tables. */
    private final long cell;

    Style(long bits) {
        this.bits = bits;
        cell = Cell.commonStyle(bits);
    }

    /** A style of these colours and attributes. */
    public static Style of(Color foreground, Color background, Attribute... attributes) {
        int bits = 0;
        for (Attribute attribute : attributes) {
            bits |= attribute.bit;
        }
        return new Style(StyleBits.of(bits, foreground.code, background.code));
    }

    static Style ofCell(long cell, CellTables tables) {
        return new Style(tables.styleBits(cell));
    }

    /** The colour of the text. */
    public Color foreground() {
        return new Color(StyleBits.foreground(bits));
    }

    /** The colour behind the text. */
    public Color background() {
        return new Color(StyleBits.background(bits));
    }

    /** Whether the attribute is on. */
    public boolean has(Attribute attribute) {
        return (StyleBits.attributes(bits) & attribute.bit) != 0;
    }

    /** This style with another colour of text. */
    public Style withForeground(Color color) {
        return new Style(StyleBits.withForeground(bits, color.code));
    }

    /** This style with another colour behind the text. */
    public Style withBackground(Color color) {
        return new Style(StyleBits.withBackground(bits, color.code));
    }

    /** This style with the attribute on, as by {@code wattron}. */
    public Style with(Attribute attribute) {
        return new Style(StyleBits.with(bits, attribute.bit));
    }

    /** This style with the attribute off, as by {@code wattroff}. */
    public Style without(Attribute attribute) {
        return new Style(StyleBits.without(bits, attribute.bit));
    }

    /**
     * This style as an SGR sequence leaves it, for text that is searched or laid out before it is drawn. Blinking and
     * concealing are ignored, so that a log cannot hide its text.
     *
     * @throws IllegalArgumentException unless the range is one whole sequence, as {@link Text#sgrEnd} finds them
     */
    public Style withSgr(CharSequence text, int start, int end) {
        if (Text.sgrEnd(text, start, end) != end || start == end) {
            throw new IllegalArgumentException("the range from " + start + " to " + end + " is not one SGR sequence");
        }
        long after = Sgr.apply(bits, text, start, end);
        return after == bits ? this : new Style(after);
    }

    /** The cell style that this gives over a background. */
    long packOver(Style base, CellTables tables) {
        return base.bits == StyleBits.PLAIN && cell != Cell.NO_FIT
                ? cell
                : tables.style(StyleBits.over(bits, base.bits));
    }

    @Override
    @SuppressWarnings("exports") // Users need no nullness annotations to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style && style.bits == bits;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(bits * 0x9e3779b97f4a7c15L);
    }

    @Override
    public String toString() {
        return foreground() + " on " + background() + " "
                + Arrays.stream(Attribute.values()).filter(this::has).toList();
    }
}
