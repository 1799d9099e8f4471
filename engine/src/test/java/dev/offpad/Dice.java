package dev.offpad;

import java.util.List;
import java.util.Random;

/** The random choices of the property tests. */
record Dice(Random random) {
    /** Both ends are included. */
    int between(int lowest, int highest) {
        return random.nextInt(lowest, highest + 1);
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Rect within(int rows, int cols) {
        int top = random.nextInt(rows) / between(1, 3);
        int left = random.nextInt(cols) / between(1, 3);
        return new Rect(top, left, between(1, rows - top), between(1, cols - left));
    }

    Style style() {
        Style style = oneIn(4) ? Style.of(rgb(), rgb()) : Style.of(color(), color());
        while (oneIn(3)) {
            style = style.with(pick(List.of(Attribute.values())));
        }
        return style;
    }

    /** A style that now and then has a link, or a shape or colour of underline. */
    Style decoratedStyle() {
        Style style = oneIn(8) ? Style.PLAIN : style();
        style = oneIn(4) ? style.withUnderline(pick(List.of(Underline.values()))) : style;
        style = oneIn(4) ? style.withUnderlineColor(color()) : style;
        return oneIn(4) ? style.withLink("https://example.org/" + "a".repeat(oneIn(9) ? 1900 : between(0, 3))) : style;
    }

    Color color() {
        return switch (random.nextInt(8)) {
            case 0 -> Color.palette(random.nextInt(16));
            case 1 -> Color.palette(random.nextInt(256));
            case 2, 3 -> rgb();
            default -> Color.DEFAULT;
        };
    }

    private Color rgb() {
        return Color.rgb(random.nextInt(1 << 24));
    }
}
