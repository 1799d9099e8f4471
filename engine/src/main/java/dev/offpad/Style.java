package dev.offpad;

import dev.offpad.cell.Addresses;
import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.cell.Colors;
import dev.offpad.cell.StyleBits;
import dev.offpad.draw.Sgr;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two colours and a set of attributes: curses' attributes and colour pair in one immutable value. It may also have a
 * link, and a shape and colour of underline. Making one allocates and using one does not, so keep those that you draw
 * with in constants.
 */
public final class Style {
    /** The terminal's default colours, and no attributes. */
    public static final Style PLAIN = new Style(StyleBits.PLAIN);

    /** The most characters that a link's address may have, once it is percent-encoded. */
    public static final int MAX_LINK_LENGTH = Addresses.LONGEST;

    /** Its {@link StyleBits}. */
    final long bits;

    final int underlineColor;
    final String link;

    /** As a cell has it, or {@link Cell#NO_FIT} if that depends on a display's tables. */
    private final long cell;

    Style(long bits) {
        this(bits, Colors.DEFAULT, Addresses.NONE);
    }

    Style(long bits, int underlineColor, String link) {
        this.bits = bits;
        this.underlineColor = underlineColor;
        this.link = link;
        cell = isBitsAlone() ? Cell.commonStyle(bits) : Cell.NO_FIT;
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
        return new Style(tables.styleBits(cell), tables.underlineColor(cell), tables.link(cell));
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

    /** The line under the text. It is {@link Underline#NONE} exactly when {@link Attribute#UNDERLINE} is off. */
    public Underline underline() {
        return has(Attribute.UNDERLINE) ? Underline.ofShape(StyleBits.shape(bits)) : Underline.NONE;
    }

    /** The colour of any underline. {@link Color#DEFAULT} stands for that of the text. */
    public Color underlineColor() {
        return new Color(underlineColor);
    }

    /** The address that the text links to, percent-encoded, or an empty string. */
    public String link() {
        return link;
    }

    /** This style with another colour of text. */
    public Style withForeground(Color color) {
        return withBits(StyleBits.withForeground(bits, color.code));
    }

    /** This style with another colour behind the text. */
    public Style withBackground(Color color) {
        return withBits(StyleBits.withBackground(bits, color.code));
    }

    /** This style with the attribute on, as by {@code wattron}. */
    public Style with(Attribute attribute) {
        return withBits(StyleBits.with(bits, attribute.bit));
    }

    /** This style with the attribute off, as by {@code wattroff}. */
    public Style without(Attribute attribute) {
        return withBits(StyleBits.without(bits, attribute.bit));
    }

    /** This style with another underline, which switches {@link Attribute#UNDERLINE} on or off. */
    public Style withUnderline(Underline underline) {
        return underline == Underline.NONE
                ? without(Attribute.UNDERLINE)
                : withBits(StyleBits.underlined(bits, underline.shape));
    }

    /** This style with another colour of underline, which shows only while it has an underline. */
    public Style withUnderlineColor(Color color) {
        return new Style(bits, color.code, link);
    }

    /**
     * This style with a link to an address, or without one if that is empty. Spaces and characters beyond ASCII are
     * percent-encoded. Where a terminal lacks {@link Feature#LINKS}, the text shows as it would without the link.
     *
     * @throws IllegalArgumentException if the address holds a control character or a lone surrogate, or is longer than
     *     {@link #MAX_LINK_LENGTH}
     */
    public Style withLink(String address) {
        return new Style(bits, underlineColor, Addresses.encode(address));
    }

    /**
     * This style as an SGR sequence leaves it, for text that is searched or laid out before it is drawn. Blinking and
     * concealing are ignored, so that a log cannot hide its text. The link stays, as it does in a terminal.
     *
     * @throws IllegalArgumentException unless the range is one whole sequence, as {@link Text#sgrEnd} finds them
     */
    public Style withSgr(CharSequence text, int start, int end) {
        if (Text.sgrEnd(text, start, end) != end || start == end) {
            throw new IllegalArgumentException("the range from " + start + " to " + end + " is not one SGR sequence");
        }
        long after = Sgr.apply(bits, text, start, end);
        int color = Sgr.underlineColor(underlineColor, text, start, end);
        return after == bits && color == underlineColor ? this : new Style(after, color, link);
    }

    /** The cell style that this gives over a background. */
    long packOver(Style base, CellTables tables) {
        return base.cell == Cell.BLANK && cell != Cell.NO_FIT
                ? cell
                : tables.style(
                        StyleBits.over(bits, base.bits),
                        underlineColor == Colors.DEFAULT ? base.underlineColor : underlineColor,
                        link.isEmpty() ? base.link : link);
    }

    /** Whether {@link #bits} says all that there is to say. */
    boolean isBitsAlone() {
        return underlineColor == Colors.DEFAULT && link.isEmpty();
    }

    boolean isDecorated() {
        return !isBitsAlone() || StyleBits.shape(bits) != 0;
    }

    private Style withBits(long newBits) {
        return new Style(newBits, underlineColor, link);
    }

    @Override
    @SuppressWarnings("exports") // Users need no nullness annotations to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style
                && style.bits == bits
                && style.underlineColor == underlineColor
                && style.link.equals(link);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(bits * 0x9e3779b97f4a7c15L) + 31 * underlineColor + link.hashCode();
    }

    @Override
    public String toString() {
        return foreground() + " on " + background() + " "
                + Arrays.stream(Attribute.values()).filter(this::has).toList()
                + (StyleBits.shape(bits) == 0 ? "" : " " + underline())
                + (underlineColor == Colors.DEFAULT ? "" : " underline " + underlineColor())
                + (link.isEmpty() ? "" : " link " + link);
    }
}
