package dev.offpad;

import dev.offpad.cell.CellTables;
import dev.offpad.cell.StyleBits;
import dev.offpad.draw.Caret;
import dev.offpad.draw.Editor;
import org.jspecify.annotations.Nullable;

/** A surface's current style and background as the program gave them. Its caret has them as cells. */
final class Brush {
    private final Caret caret;
    private final CellTables tables;
    private long styleBits;

    /**
     * Null until the style is first asked for, or is more than its bits. Keeping it costs the collector's barrier in
     * each {@link #setStyle}, and stops the JIT from doing without a style that is made for one cell.
     */
    private @Nullable Style style;

    private Style background = Style.PLAIN;

    Brush(Caret caret, CellTables tables) {
        this.caret = caret;
        this.tables = tables;
    }

    Style style() {
        if (style == null) {
            style = new Style(styleBits);
        }
        return style;
    }

    void setStyle(Style newStyle) {
        caret.setStyle(pack(newStyle));
        styleBits = newStyle.bits;
        if (style != null || !newStyle.isBitsAlone()) {
            style = newStyle;
        }
    }

    Style background() {
        return background;
    }

    /** The editor trades the old background for the new in every cell. */
    void setBackground(Style newBackground, Editor editor) {
        tables.postponeSweeps();
        try {
            long drawn = packCurrentOver(newBackground);
            editor.replaceBlank(newBackground.packOver(Style.PLAIN, tables));
            caret.setStyle(drawn);
        } finally {
            tables.resumeSweeps();
        }
        background = newBackground;
    }

    /** Takes another's styles, without changing a cell. */
    void copy(Brush other) {
        restore(other.style == null ? new Style(other.styleBits) : other.style, other.background);
    }

    void restore(Style newStyle, Style newBackground) {
        background = newBackground;
        caret.setBlank(background.packOver(Style.PLAIN, tables));
        setStyle(newStyle);
    }

    /** The cell style that drawing in a style gives. */
    long pack(Style drawn) {
        return drawn.packOver(background, tables);
    }

    /**
     * Sets the cell style of one call, and returns the current one for {@link #giveBack}. That is held meanwhile, as
     * interning it again could be refused.
     */
    long borrow(long drawn) {
        long current = caret.style();
        tables.hold(current);
        caret.setStyle(drawn);
        return current;
    }

    void giveBack(long current) {
        caret.setStyle(current);
        tables.letGo(current);
    }

    private long packCurrentOver(Style base) {
        return style == null
                ? tables.style(StyleBits.over(styleBits, base.bits), base.underlineColor, base.link)
                : style.packOver(base, tables);
    }
}
