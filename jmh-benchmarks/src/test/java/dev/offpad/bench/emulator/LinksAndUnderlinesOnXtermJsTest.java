package dev.offpad.bench.emulator;

import static dev.offpad.bench.emulator.Emulator.SIZE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.Style;
import dev.offpad.Underline;
import dev.offpad.Window;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinksAndUnderlinesOnXtermJsTest {
    /** In the order in which SGR 4 numbers them. */
    private static final List<Underline> SHAPES = List.of(
            Underline.NONE, Underline.STRAIGHT, Underline.DOUBLE, Underline.CURLY, Underline.DOTTED, Underline.DASHED);

    private static final List<Color> COLORS = List.of(Color.DEFAULT, Color.palette(99), Color.rgb(0x0a80ff));
    private static final List<String> LINKS = List.of("", "", "", "https://example.org/a;b", "https://example.org/é");

    private final Random random = new Random(1);

    @Test
    void theyStayWithTheirCellsWhileTextIsOverwrittenErasedAndScrolled() throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (XtermJs terminal = new XtermJs(
                        Feature.LINKS,
                        Feature.STYLED_UNDERLINES,
                        Feature.REPEAT,
                        Feature.ERASE_CHARACTERS,
                        Feature.SHORT_MOVES);
                Display display = Display.on(output, SIZE.rows(), SIZE.cols(), terminal.capabilities())) {
            Window window = display.newWindow(display.area());
            window.setScrolling(true);
            for (int frame = 0; frame < 150; frame++) {
                change(window);
                window.refresh();
                terminal.play(output.toByteArray());
                output.reset();

                assertThat(terminal.decorations()).as("frame %d", frame).isEqualTo(decorationsOf(display));
            }
        }
    }

    private void change(Window window) {
        for (int word = 0; word < 12; word++) {
            Style style = Style.of(pick(COLORS), Color.DEFAULT)
                    .withUnderline(pick(SHAPES))
                    .withUnderlineColor(pick(COLORS))
                    .withLink(pick(LINKS));
            window.print(
                    random.nextInt(window.rows()),
                    random.nextInt(window.cols()),
                    pick(List.of("word", "two words ", " ".repeat(30), "=".repeat(20), "end\n")),
                    random.nextBoolean() ? style : style.with(Attribute.BOLD));
        }
        window.deleteCharacter();
        window.scroll(random.nextInt(-1, 2));
    }

    private static String decorationsOf(Display display) {
        StringBuilder words = new StringBuilder();
        for (int row = 0; row < display.rows(); row++) {
            for (int col = 0; col < display.cols(); col++) {
                Style style = display.styleAt(row, col);
                words.append(style.link().isEmpty() ? underlineOf(style) : style.link())
                        .append(' ');
            }
            words.append('\n');
        }
        return words.toString();
    }

    private static String underlineOf(Style style) {
        int shape = SHAPES.indexOf(style.underline());
        Color color = style.underlineColor();
        if (shape == 0 || color.isDefault()) {
            return Integer.toString(shape);
        }
        int rgb = color.toRgb();
        return color.isPalette()
                ? shape + ":58:5:" + color.paletteIndex()
                : shape + ":58:2:" + (rgb >> 16) + ":" + (rgb >> 8 & 0xff) + ":" + (rgb & 0xff);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
