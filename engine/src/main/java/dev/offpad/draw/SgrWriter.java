package dev.offpad.draw;

import dev.offpad.cell.CellTables;
import dev.offpad.cell.Colors;
import dev.offpad.cell.StyleBits;

/** Writes text in the colours that its own sequences give it. */
public final class SgrWriter {
    private SgrWriter() {}

    /**
     * Returns false if the cursor ran out of room. The caller sets the caret's style again afterwards.
     *
     * @param base the cell style that lies under the text's own
     */
    public static boolean write(View view, TextWriter writer, CharSequence text, long base) {
        int end = text.length();
        long style = StyleBits.PLAIN;
        int underlineColor = Colors.DEFAULT;
        CellTables tables = view.workspace().tables();
        long baseBits = tables.styleBits(base);
        int written = 0;
        for (int next = 0; next < end; next++) {
            int sequenceEnd = Sgr.end(text, next, end);
            if (sequenceEnd > next) {
                if (!writer.write(text, written, next)) {
                    return false;
                }
                style = Sgr.apply(style, text, next, sequenceEnd);
                underlineColor = Sgr.underlineColor(underlineColor, text, next, sequenceEnd);
                int shownColor = underlineColor == Colors.DEFAULT ? tables.underlineColor(base) : underlineColor;
                view.caret().setStyle(tables.style(StyleBits.over(style, baseBits), shownColor, tables.link(base)));
                written = sequenceEnd;
            }
        }
        return writer.write(text, written, end);
    }
}
