package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TerminalTextUtils;
import com.googlecode.lanterna.TextCharacter;
import java.util.Arrays;

/**
 * A row of a screen's cells, which reads back as a row of Lanterna's buffer would.
 *
 * <p>A {@link TextCharacter} is slow to build, so a cell is a char and a <i>look</i>: any TextCharacter with the cell's
 * colours and modifiers. All the cells of a string share one look. A cell that was set as a TextCharacter has that as
 * its look, and if its text is longer than a char, {@link #CLUSTER} says to take the look's text too.
 */
final class CellRow {
    /** Lanterna refuses controls, so no cell has this char. */
    private static final char CLUSTER = 0;

    private static final char FIRST_WIDE = 0x1100;

    private final char[] chars;
    private final TextCharacter[] looks;

    CellRow(int cols, TextCharacter filler) {
        chars = new char[cols];
        looks = new TextCharacter[cols];
        setAll(filler);
    }

    /** What stands for the character's text in a cell that has it as its look. */
    static char charOf(TextCharacter character) {
        String text = character.getCharacterString();
        return text.length() == 1 ? text.charAt(0) : CLUSTER;
    }

    /** Whether Lanterna gives it two cells, as it does any text longer than a char. */
    static boolean isWide(char c) {
        return c == CLUSTER || (c >= FIRST_WIDE && TerminalTextUtils.isCharDoubleWidth(c));
    }

    int cols() {
        return chars.length;
    }

    /** The cell's text if that is one char, and otherwise a control. */
    char charAt(int col) {
        return chars[col];
    }

    TextCharacter lookAt(int col) {
        return looks[col];
    }

    boolean isWideAt(int col) {
        return isWide(chars[col]);
    }

    TextCharacter characterAt(int col) {
        TextCharacter look = looks[col];
        return chars[col] == charOf(look) ? look : look.withCharacter(chars[col]);
    }

    void appendText(int col, StringBuilder to) {
        if (chars[col] == CLUSTER) {
            to.append(looks[col].getCharacterString());
        } else {
            to.append(chars[col]);
        }
    }

    /** For cells that are one char each. */
    void appendChars(int from, int to, StringBuilder text) {
        text.append(chars, from, to - from);
    }

    /** The end of the run of cells, from one on, that share its look. */
    @SuppressWarnings("ReferenceEquality")
    int endOfLook(int from, int limit) {
        TextCharacter look = looks[from];
        int col = from + 1;
        while (col < limit && looks[col] == look) {
            col++;
        }
        return col;
    }

    /** Whether a cell has the same text, colours and modifiers in both rows. */
    @SuppressWarnings("ReferenceEquality")
    boolean matches(int col, CellRow other) {
        TextCharacter look = looks[col];
        TextCharacter otherLook = other.looks[col];
        return chars[col] == other.chars[col]
                && (look == otherLook
                        || (chars[col] == CLUSTER ? look.equals(otherLook) : Styles.areEqual(look, otherLook)));
    }

    /** A quick test for a row that needs no painting. Equal looks that are different objects fail it. */
    @SuppressWarnings("ReferenceEquality")
    boolean isCopyOf(CellRow other) {
        if (!Arrays.equals(chars, other.chars)) {
            return false;
        }
        for (int col = 0; col < looks.length; col++) {
            if (looks[col] != other.looks[col]) {
                return false;
            }
        }
        return true;
    }

    /** Sets a cell, and blanks the other half of a wide character that it is or that it cuts. */
    void put(int col, char c, TextCharacter look) {
        blankWideBefore(col);
        chars[col] = c;
        looks[col] = look;
        if (col + 1 < chars.length && isWide(c)) {
            chars[col + 1] = ' ';
            looks[col + 1] = look;
        }
    }

    /** {@link #put} for each of a text's chars from {@code start} on, none of which is wide. */
    void putNarrow(int from, int to, String text, int start, TextCharacter look) {
        blankWideBefore(from);
        text.getChars(start, start + to - from, chars, from);
        Arrays.fill(looks, from, to, look);
    }

    /** {@link #put} for each cell of a range, with a char that is not wide. */
    void fillNarrow(int from, int to, char c, TextCharacter look) {
        blankWideBefore(from);
        Arrays.fill(chars, from, to, c);
        Arrays.fill(looks, from, to, look);
    }

    /** Sets a cell whatever its neighbours are, as Lanterna does when it copies an image. */
    void set(int col, TextCharacter character) {
        chars[col] = charOf(character);
        looks[col] = character;
    }

    void setAll(TextCharacter character) {
        Arrays.fill(chars, charOf(character));
        Arrays.fill(looks, character);
    }

    /** Copies as many cells as both rows have. */
    void copyFrom(CellRow source) {
        int cols = Math.min(cols(), source.cols());
        System.arraycopy(source.chars, 0, chars, 0, cols);
        System.arraycopy(source.looks, 0, looks, 0, cols);
    }

    private void blankWideBefore(int col) {
        if (col > 0 && isWideAt(col - 1)) {
            chars[col - 1] = ' ';
        }
    }
}
