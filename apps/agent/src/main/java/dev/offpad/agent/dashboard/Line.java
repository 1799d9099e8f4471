package dev.offpad.agent.dashboard;

import dev.offpad.Style;
import dev.offpad.Surface;
import dev.offpad.Text;

/** Part of one row, filled from either end. No text leaves it, whatever the text holds. */
final class Line {
    private final Surface surface;
    private final int row;
    private int left;
    private int right;

    Line(Surface surface, int row, int left, int width) {
        this.surface = surface;
        this.row = row;
        this.left = left;
        this.right = left + width;
    }

    /** A whole row, emptied. */
    static Line cleared(Surface surface, int row) {
        surface.moveCursor(row, 0);
        surface.clearToEndOfLine();
        return new Line(surface, row, 0, surface.cols());
    }

    int room() {
        return Math.max(0, right - left);
    }

    /** Adds text at the left, cut short with an ellipsis if it must be. */
    Line add(String text, Style style) {
        String shown = withoutCursorMoves(text);
        int width = Text.width(shown);
        if (width <= room()) {
            print(left, shown, style);
            left += width;
        } else if (room() > 0) {
            print(left, shown.substring(0, Text.fit(shown, 0, shown.length(), room() - 1)) + "…", style);
            left = right;
        }
        return this;
    }

    /** Adds a figure at the left, or nothing: half a number would mislead. */
    Line addWhole(String text, Style style) {
        int width = Text.width(text);
        if (width <= room()) {
            print(left, text, style);
            left += width;
        }
        return this;
    }

    /** Adds a figure at the right, if it fits. */
    Line addRight(String text, Style style) {
        int width = Text.width(text);
        if (width <= room()) {
            right -= width;
            print(right, text, style);
        }
        return this;
    }

    /** Fills what is left between the ends. */
    void fill(String character, Style style) {
        print(left, character.repeat(room()), style);
    }

    private void print(int col, String text, Style style) {
        if (!text.isEmpty()) {
            surface.print(row, col, text, style);
        }
    }

    // The engine shows every other control in caret notation by itself, but obeys these four, as curses does.
    private static String withoutCursorMoves(String text) {
        return text.replace("\n", "^J").replace("\r", "^M").replace("\t", "^I").replace("\b", "^H");
    }
}
