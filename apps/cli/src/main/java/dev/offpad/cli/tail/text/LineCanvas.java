package dev.offpad.cli.tail.text;

import dev.offpad.Attribute;
import dev.offpad.Style;
import dev.offpad.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One line of a terminal, as far as logs draw on it: text, going back over it, and starting it again. */
final class LineCanvas {
    private static final int WIDEST_GAP = 256;

    /** Past this length a gap is one space, so that a few bytes cannot ask for megabytes. */
    private static final int LONGEST_PADDED = 4096;

    private final StringBuilder text;
    private final List<Style> used = new ArrayList<>(List.of(Style.PLAIN));

    /** For each character, the index of its style among those used: numbers are quicker to fill and compare. */
    private int[] styles;

    private int style;
    private int cursor;
    private boolean insideWideCharacter;
    private boolean returned;
    private boolean redrawn;

    LineCanvas(int expectedLength) {
        text = new StringBuilder(expectedLength);
        styles = new int[expectedLength + 2];
    }

    Style style() {
        return used.get(style);
    }

    void setStyle(Style next) {
        style = use(next);
    }

    /** Writes a range that holds no markup. */
    void write(String source, int from, int to) {
        int at = from;
        while (at < to && (returned || cursor < text.length())) {
            int codePoint = source.codePointAt(at);
            write(codePoint);
            at += Character.charCount(codePoint);
        }
        if (at < to) {
            text.append(source.substring(at, to));
            styles = text.length() > styles.length ? Arrays.copyOf(styles, 2 * text.length()) : styles;
            Arrays.fill(styles, cursor, text.length(), style);
            cursor = text.length();
        }
    }

    private void write(int codePoint) {
        if (returned) {
            // The new state replaces the old one whole. A terminal would leave the end of a longer one standing.
            text.setLength(0);
            cursor = 0;
            returned = false;
            redrawn = true;
        }
        insideWideCharacter = false;
        if (cursor == text.length()) {
            put(codePoint, style);
            return;
        }
        int under = text.codePointAt(cursor);
        Style struck = used.get(styles[cursor]);
        int size = Character.charCount(under);
        text.delete(cursor, cursor + size);
        System.arraycopy(styles, cursor + size, styles, cursor, text.length() - cursor);
        // Striking over the last character is how manual pages embolden and underline.
        boolean overstrike = cursor == text.length() && under != ' ' && codePoint != ' ';
        if (overstrike && under == codePoint) {
            put(codePoint, use(struck.with(Attribute.BOLD)));
        } else if (overstrike && (under == '_' || codePoint == '_')) {
            put(under == '_' ? codePoint : under, use(struck.with(Attribute.UNDERLINE)));
        } else {
            put(codePoint, style);
        }
    }

    void goToStart() {
        returned = true;
    }

    void goBack(int columns) {
        for (int i = 0; i < columns && (cursor > 0 || insideWideCharacter); i++) {
            if (insideWideCharacter) {
                insideWideCharacter = false;
            } else {
                int end = cursor;
                cursor = text.offsetByCodePoints(cursor, -1);
                insideWideCharacter = text.charAt(cursor) > 0x7f && Text.width(text, cursor, end) == 2;
            }
        }
    }

    /** Going back further than the text is long is a way to reach its start. */
    void goBackOrToStart(int columns) {
        if (columns > 1 && columns >= cursor) {
            goToStart();
        } else {
            goBack(columns);
        }
    }

    /** Passes over text and keeps it, as a terminal does. */
    void goForward(int columns) {
        cursor = returned ? 0 : cursor;
        returned = false;
        for (int i = 0; i < Math.min(columns, cursor < LONGEST_PADDED ? WIDEST_GAP : 1); i++) {
            if (cursor < text.length()) {
                cursor = text.offsetByCodePoints(cursor, 1);
            } else {
                put(' ', 0);
            }
        }
    }

    /** Counts from 0. A column that the text has passed is not gone back to: what follows comes after a space. */
    void goToColumn(int column) {
        if (column == 0) {
            goToStart();
            return;
        }
        returned = false;
        cursor = text.length();
        goForward(Math.max(1, column - Text.width(text, 0, Math.min(cursor, 2 * WIDEST_GAP))));
    }

    /** After a return, the text stays until there is some to replace it. */
    void eraseToEnd() {
        if (!returned) {
            text.setLength(cursor);
        }
    }

    Line toLine(int unread) {
        List<Line.Run> runs = new ArrayList<>();
        Style current = Style.PLAIN;
        for (int i = 0; i < text.length(); i++) {
            boolean mayDiffer = i == 0 || styles[i] != styles[i - 1];
            if (mayDiffer && !used.get(styles[i]).equals(current)) {
                current = used.get(styles[i]);
                runs.add(new Line.Run(i, current));
            }
        }
        return new Line(text.toString(), runs, unread, redrawn, false);
    }

    private int use(Style look) {
        used.add(look);
        return used.size() - 1;
    }

    private void put(int codePoint, int look) {
        int size = Character.charCount(codePoint);
        styles = text.length() + size > styles.length ? Arrays.copyOf(styles, 2 * styles.length) : styles;
        if (cursor == text.length()) {
            text.appendCodePoint(codePoint);
        } else {
            System.arraycopy(styles, cursor, styles, cursor + size, text.length() - cursor);
            text.insert(cursor, Character.toChars(codePoint));
        }
        Arrays.fill(styles, cursor, cursor + size, look);
        cursor += size;
    }
}
