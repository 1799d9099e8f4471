package dev.offpad.lanterna.adapter;

import static java.util.Objects.requireNonNullElse;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TerminalTextUtils;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.AbstractTextGraphics;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.graphics.TextImage;
import com.googlecode.lanterna.screen.Screen;
import org.jspecify.annotations.Nullable;

/**
 * Draws on a screen's back buffer, or on an area of it, a run of cells at a time. The cells end as Lanterna's own
 * graphics would leave them. What is rare, such as a control or a wide filler, is left to the superclass.
 */
public final class ScreenGraphics extends AbstractTextGraphics {
    /** Also the lock of the buffer and the looks. */
    private final Screen screen;

    private final CellBuffer buffer;
    private final Looks looks;
    private final TerminalPosition origin;
    private final Clip clip;

    /** Null for the whole screen, whose size may change. */
    private final @Nullable TerminalSize size;

    /** The screen's cells that may be drawn on. In longs, as an area may be as large as an int allows. */
    private record Clip(long top, long left, long bottom, long right) {
        static final Clip NONE = new Clip(Long.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE, Long.MAX_VALUE);

        Clip within(TerminalPosition corner, TerminalSize size) {
            return new Clip(
                    Math.max(top, corner.getRow()),
                    Math.max(left, corner.getColumn()),
                    Math.min(bottom, (long) corner.getRow() + size.getRows()),
                    Math.min(right, (long) corner.getColumn() + size.getColumns()));
        }

        boolean contains(int row, int col) {
            return row >= top && row < bottom && col >= left && col < right;
        }
    }

    public ScreenGraphics(Screen screen, CellBuffer buffer, Looks looks) {
        this.screen = screen;
        this.buffer = buffer;
        this.looks = looks;
        origin = TerminalPosition.TOP_LEFT_CORNER;
        clip = Clip.NONE;
        size = null;
    }

    private ScreenGraphics(ScreenGraphics parent, TerminalPosition corner, TerminalSize size) {
        screen = parent.screen;
        buffer = parent.buffer;
        looks = parent.looks;
        origin = parent.origin.withRelative(corner);
        clip = parent.clip.within(origin, size);
        this.size = size;
    }

    @Override
    public TerminalSize getSize() {
        return size == null ? screen.getTerminalSize() : size;
    }

    @Override
    public TextGraphics newTextGraphics(TerminalPosition corner, TerminalSize areaSize) {
        // For an area that lies outside this one, Lanterna has graphics of another kind, which do nothing.
        TextGraphics theirs = super.newTextGraphics(corner, areaSize);
        return theirs instanceof AbstractTextGraphics ? new ScreenGraphics(this, corner, areaSize) : theirs;
    }

    @Override
    public TextCharacter getCharacter(int col, int row) {
        return screen.getBackCharacter(origin.getColumn() + col, origin.getRow() + row);
    }

    @Override
    public TextGraphics setCharacter(int col, int row, TextCharacter character) {
        if (clip.contains(origin.getRow() + row, origin.getColumn() + col)) {
            screen.setCharacter(origin.getColumn() + col, origin.getRow() + row, character);
        }
        return this;
    }

    @Override
    public TextGraphics setCharacter(int col, int row, char c) {
        if (TerminalTextUtils.isControlCharacter(c)) {
            return super.setCharacter(col, row, c);
        }
        int screenRow = origin.getRow() + row;
        int screenCol = origin.getColumn() + col;
        synchronized (screen) {
            if (clip.contains(screenRow, screenCol) && buffer.contains(screenRow, screenCol)) {
                buffer.row(screenRow).put(screenCol, c, look());
            }
        }
        return this;
    }

    @Override
    public TextGraphics putString(int col, int row, String string) {
        String text = tabBehaviour.replaceTabs(string, col);
        int at = col;
        int start = 0;
        while (start < text.length() && text.charAt(start) != '\n' && text.charAt(start) != '\r') {
            int end = endOfNarrow(text, start);
            if (end > start) {
                putNarrow(origin.getRow() + row, origin.getColumn() + at, text, start, end);
                at += end - start;
                start = end;
            } else {
                char c = text.charAt(start++);
                setCharacter(at, row, c);
                at += CellRow.isWide(c) ? 2 : 1;
            }
        }
        return this;
    }

    @Override
    public TextGraphics fillRectangle(TerminalPosition corner, TerminalSize areaSize, char c) {
        if (!isNarrow(c)) {
            return super.fillRectangle(corner, areaSize, c);
        }
        synchronized (screen) {
            return fillNarrow(corner, areaSize, c, look());
        }
    }

    @Override
    public TextGraphics fillRectangle(TerminalPosition corner, TerminalSize areaSize, TextCharacter character) {
        char c = CellRow.charOf(character);
        if (!isNarrow(c)) {
            return super.fillRectangle(corner, areaSize, character);
        }
        synchronized (screen) {
            return fillNarrow(corner, areaSize, c, character);
        }
    }

    /** Lanterna copies an image to the whole screen, but sets it in an area cell by cell. */
    @Override
    public TextGraphics drawImage(
            TerminalPosition corner, TextImage image, TerminalPosition imageCorner, TerminalSize imageSize) {
        if (size != null) {
            return super.drawImage(corner, image, imageCorner, imageSize);
        }
        synchronized (screen) {
            new ImageCopy(image, imageCorner, imageSize, corner).into(buffer);
        }
        return this;
    }

    private void putNarrow(int screenRow, int screenCol, String text, int start, int end) {
        synchronized (screen) {
            int from = clippedCol(screenCol);
            int to = clippedCol((long) screenCol + end - start);
            if (from < to && clip.contains(screenRow, from) && buffer.contains(screenRow, from)) {
                buffer.row(screenRow).putNarrow(from, to, text, start + from - screenCol, look());
            }
        }
    }

    private TextGraphics fillNarrow(TerminalPosition corner, TerminalSize areaSize, char c, TextCharacter look) {
        Clip area = clip.within(origin.withRelative(corner), areaSize);
        long from = Math.max(0, area.left);
        long to = Math.min(buffer.cols(), area.right);
        long bottom = from < to ? Math.min(buffer.rows(), area.bottom) : 0;
        for (long row = Math.max(0, area.top); row < bottom; row++) {
            buffer.row((int) row).fillNarrow((int) from, (int) to, c, look);
        }
        return this;
    }

    private int clippedCol(long col) {
        return (int) Math.max(0, Math.min(Math.min(Math.max(col, clip.left), clip.right), buffer.cols()));
    }

    private TextCharacter look() {
        return looks.lookOf(
                requireNonNullElse(foregroundColor, TextColor.ANSI.DEFAULT),
                requireNonNullElse(backgroundColor, TextColor.ANSI.DEFAULT),
                activeModifiers);
    }

    private static int endOfNarrow(String text, int start) {
        int end = start;
        while (end < text.length() && isNarrow(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isNarrow(char c) {
        return !TerminalTextUtils.isControlCharacter(c) && !CellRow.isWide(c);
    }
}
