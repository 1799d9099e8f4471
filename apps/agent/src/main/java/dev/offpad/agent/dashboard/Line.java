package dev.offpad.agent.dashboard;

import dev.offpad.Style;
import dev.offpad.Text;

/** Part of one row, filled from either end. No text leaves it, whatever the text holds. */
final class Line {
    private final Spans spans;
    private final int row;
    private int left;
    private int right;

    Line(Spans spans, int row, int left, int width) {
        this.spans = spans;
        this.row = row;
        this.left = left;
        this.right = left + width;
    }

    static Line whole(Spans spans, int row) {
        return new Line(spans, row, 0, spans.cols());
    }

    /** In a line every control shows as two columns, also those that would otherwise move the cursor. */
    static int widthOf(String text) {
        char[] characters = text.toCharArray();
        boolean narrow = true;
        for (int i = 0; i < characters.length; i++) {
            narrow &= characters[i] >= ' ' && characters[i] <= '~';
            characters[i] = characters[i] < ' ' ? '\0' : characters[i];
        }
        return narrow ? characters.length : Text.width(new String(characters));
    }

    int room() {
        return Math.max(0, right - left);
    }

    /** Adds text at the left, cut short with an ellipsis if it must be. */
    Line add(String text, Style style) {
        int width = Math.min(widthOf(text), room());
        if (width > 0) {
            spans.add(row, left, width, text, style);
            left += width;
        }
        return this;
    }

    /** Adds a figure at the left, or nothing: half a number would mislead. */
    Line addWhole(String text, Style style) {
        return widthOf(text) <= room() ? add(text, style) : this;
    }

    /** Adds a figure at the right, if it fits. */
    Line addRight(String text, Style style) {
        int width = widthOf(text);
        if (width > 0 && width <= room()) {
            right -= width;
            spans.add(row, right, width, text, style);
        }
        return this;
    }

    /** Fills what is left between the ends. */
    void fill(String character, Style style) {
        repeat(character, room(), style);
    }

    void fill(String character, Gradient colors) {
        for (int step = 0; step < Gradient.STEPS; step++) {
            repeat(character, room() / (Gradient.STEPS - step), colors.ink(step, Gradient.STEPS));
        }
    }

    private void repeat(String character, int count, Style style) {
        if (count > 0) {
            spans.add(row, left, count, character.repeat(count), style);
            left += count;
        }
    }
}
