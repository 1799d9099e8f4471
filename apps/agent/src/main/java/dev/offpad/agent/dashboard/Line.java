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
        if (room() > 0) {
            left += surface.printClipped(row, left, room(), text, style);
        }
        return this;
    }

    /** Adds a figure at the left, or nothing: half a number would mislead. */
    Line addWhole(String text, Style style) {
        return Text.width(text) <= room() ? add(text, style) : this;
    }

    /** Adds a figure at the right, if it fits. */
    Line addRight(String text, Style style) {
        int width = Text.width(text);
        if (width > 0 && width <= room()) {
            right -= width;
            surface.printClipped(row, right, width, text, style);
        }
        return this;
    }

    /** Fills what is left between the ends. */
    void fill(String character, Style style) {
        add(character.repeat(room()), style);
    }

    void fill(String character, Gradient colors) {
        for (int step = 0; step < Gradient.STEPS; step++) {
            add(character.repeat(room() / (Gradient.STEPS - step)), colors.ink(step, Gradient.STEPS));
        }
    }
}
