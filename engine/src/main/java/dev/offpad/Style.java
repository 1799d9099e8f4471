package dev.offpad;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.cell.Colors;
import dev.offpad.draw.Sgr;
import dev.offpad.draw.StyleBits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two colours and a set of attributes: curses' attributes and colour pair in one immutable value. Making one allocates
 * and using one does not, so keep those that you draw with in constants.
 */
public final class Style {
    /** The terminal's default colours, and no attributes. */
    public static final Style PLAIN = new Style(0, Colors.DEFAULT, Colors.DEFAULT);

    private static final long INTERNED = -1;

    final int attributes;
    private final int foreground;
    private final int background;

    /** As a cell has it, or {@link #INTERNED} if that depends on a display's tables. */
    private final long cell;

    Style(int attributes, int foreground, int background) {
        this.attributes = attributes;
        this.foreground = foreground;
        this.background = background;
        cell = Cell.fitInline(foreground, background) ? Cell.inlineStyle(attributes, foreground, background) : INTERNED;
    }

    /** A style of these colours and attributes. */
    public static Style of(Color foreground, Color background, Attribute... attributes) {
        int bits = 0;
        for (Attribute attribute : attributes) {
            bits |= attribute.bit;
        }
        return new Style(bits, foreground.code, background.code);
    }

    static Style ofCell(long cell, CellTables tables) {
        return new Style(Cell.attributes(cell), tables.foreground(cell), tables.background(cell));
    }

    /** The colour of the text. */
    public Color foreground() {
        return new Color(foreground);
    }

    /** The colour behind the text. */
    public Color background() {
        return new Color(background);
    }

    /** Whether the attribute is on. */
    public boolean has(Attribute attribute) {
        return (attributes & attribute.bit) != 0;
    }

    /** This style with another colour of text. */
    public Style withForeground(Color color) {
        return new Style(attributes, color.code, background);
    }

    /** This style with another colour behind the text. */
    public Style withBackground(Color color) {
        return new Style(attributes, foreground, color.code);
    }

    /** This style with the attribute on, as by {@code wattron}. */
    public Style with(Attribute attribute) {
        return new Style(attributes | attribute.bit, foreground, background);
    }

    /** This style with the attribute off, as by {@code wattroff}. */
    public Style without(Attribute attribute) {
        return new Style(attributes & ~attribute.bit, foreground, background);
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
        long after = Sgr.apply(bits(), text, start, end);
        return after == bits()
                ? this
                : new Style(StyleBits.attributes(after), StyleBits.foreground(after), StyleBits.background(after));
    }

    long bits() {
        return StyleBits.of(attributes, foreground, background);
    }

    /**
     * The cell style that this gives over a background, which adds its attributes and stands in for default colours.
     */
    long packOver(Style base, CellTables tables) {
        return tables.style(
                attributes | base.attributes,
                foreground == Colors.DEFAULT ? base.foreground : foreground,
                background == Colors.DEFAULT ? base.background : background);
    }

    /** The same, when no cell is out of the roots' sight. */
    long packReclaiming(Style base, CellTables tables) {
        if (base.cell == Cell.BLANK && cell != INTERNED) {
            return cell;
        }
        tables.reclaimIfDue();
        return packOver(base, tables);
    }

    @Override
    @SuppressWarnings("exports") // Users need no nullness annotations to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style
                && style.attributes == attributes
                && style.foreground == foreground
                && style.background == background;
    }

    @Override
    public int hashCode() {
        return (attributes * 31 + foreground) * 31 + background;
    }

    @Override
    public String toString() {
        return foreground() + " on " + background() + " "
                + Arrays.stream(Attribute.values()).filter(this::has).toList();
    }
}
