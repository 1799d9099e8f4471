package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.offpad.cell.Colors;
import dev.offpad.testing.Look;
import dev.offpad.testing.ModelCell;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BulkFillTest extends OnTerminal {
    private final Window window = windowWith("......", "......", "......");

    @Test
    void eachCellHasItsOwnCharacterAndColoursInTheCurrentAttributes() {
        window.setStyle(RED.with(Attribute.BOLD));
        window.moveCursor(2, 2);

        window.fill(
                new Rect(0, 1, 2, 2), codes("▀b▄d"), new int[] {0x102030, -1, 0, 1}, new int[] {-1, 0xffffff, 2, 3});
        window.refresh();

        assertThat(screen()).containsExactly(".▀b...", ".▄d...", "......");
        assertThat(window.styleAt(0, 1)).isEqualTo(Style.of(Color.rgb(0x102030), Color.DEFAULT, Attribute.BOLD));
        assertThat(window.styleAt(0, 2)).isEqualTo(Style.of(Color.RED, Color.rgb(0xffffff), Attribute.BOLD));
        assertThat(window.styleAt(1, 1)).isEqualTo(Style.of(Color.rgb(0), Color.rgb(2), Attribute.BOLD));
        assertThat(cursorOf(window)).isEqualTo("2,2");
    }

    @Test
    void whatLiesOutsideTheSurfaceIsLeftOutAndSoAreHalvesOfWideCharacters() {
        Window small = window.derive(2, 4, 0, 1);

        small.fill(new Rect(-1, -1, 4, 6), codes("------日?ab本?x語?yz!------"), current(24), current(24));

        assertThat(linesOf(window)).containsExactly(". ab .", ".語yz.", "......");
    }

    @Test
    void whatTakesNoCellOfItsOwnShowsAsAReplacement() {
        window.fill(new Rect(0, 0, 1, 6), new int[] {0x1b, '\n', 0x301, 0x9b, -7, 0xd800}, current(6), current(6));
        window.refresh();

        assertThat(screen().get(0)).isEqualTo("\ufffd".repeat(6));
    }

    @Test
    void aShortArrayOrABadColourIsRefusedBeforeAnythingIsDrawn() {
        Rect area = new Rect(0, 0, 2, 1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> window.fill(area, codes("a"), current(2), current(2)))
                .withMessage("codePoints has 1 values for 2 cells");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> window.fill(area, codes("ab"), current(2), new int[] {0, 0xff000000}))
                .withMessage("backgrounds[1] is 0xff000000, and neither 0xrrggbb nor -1");
        assertThat(linesOf(window)).containsOnly("......");
    }

    @Test
    void everNewColoursShowRightAndNeedNoEntryAndMakeNoGarbage() {
        Random random = new Random(1);
        Rect area = display.area();
        int[] blocks = codes("▀".repeat(120));
        int[] upper = new int[120];
        int[] lower = new int[120];
        Runnable draw = () -> {
            for (int cell = 0; cell < 120; cell++) {
                upper[cell] = random.nextInt(1 << 24);
                lower[cell] = random.nextInt(1 << 24);
            }
            window.fill(area, blocks, upper, lower);
        };

        assertThat(Garbage.of(2000, draw)).isZero();
        assertThat(display.tables().size()).isZero();
        window.refresh();
        for (int cell = 0; cell < 120; cell++) {
            assertThat(terminal.cell(cell / 20, cell % 20).look())
                    .isEqualTo(Terminals.lookOf(Style.of(Color.rgb(upper[cell]), Color.rgb(lower[cell]))));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGB", "PALETTE_256"})
    void aPictureThatChangesHereAndThereIsSentRight(ColorDepth depth) {
        open(4, 30, Terminals.CAPABLE.withColorDepth(depth));
        Window picture = windowWith();
        Random random = new Random(2);
        int[] glyphs = codes("▀▀▀▀▀▀▄⣿x éж🬀");
        int[] colors = {-1, 0x000000, 0x005f00, 0x5f87af, 0xffffff, 0xff0000};
        for (int frame = 0; frame < 200; frame++) {
            Rect area = new Rect(random.nextInt(4), random.nextInt(10), 2, 25);
            picture.setStyle(frame % 5 == 0 ? Style.PLAIN.with(Attribute.BOLD) : Style.PLAIN);
            picture.fill(area, some(glyphs, random), some(colors, random), some(colors, random));
            picture.refresh();
            Integrity.check(display);

            for (int cell = 0; cell < 120; cell++) {
                Style style = picture.styleAt(cell / 30, cell % 30);
                Look look = Terminals.lookOf(depth == ColorDepth.RGB ? style : inPalette(style));
                assertThat(terminal.cell(cell / 30, cell % 30).visible())
                        .isEqualTo(new ModelCell(picture.textAt(cell / 30, cell % 30), 1, look).visible());
            }
        }
    }

    private static int[] some(int[] choices, Random random) {
        return random.ints(50, 0, choices.length).map(index -> choices[index]).toArray();
    }

    private static Style inPalette(Style style) {
        return style.withForeground(new Color(Colors.toPalette(style.foreground().code)))
                .withBackground(new Color(Colors.toPalette(style.background().code)));
    }

    private static int[] codes(String text) {
        return text.codePoints().toArray();
    }

    private static int[] current(int count) {
        int[] colors = new int[count];
        Arrays.fill(colors, -1);
        return colors;
    }
}
