package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cell.TablesIntegrity;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Two 24-bit colours lie in some cells and behind a number in others, which no program can tell. */
class PixelTest extends OnTerminal {
    private static final Style THEME = pairOf(0x336699);

    private final Window window = windowWith();

    @Test
    void everNewColoursNeedNoEntry() {
        for (int count = 0; count < 10_000; count++) {
            window.setStyle(pairOf(count));
            window.moveCursor(0, 0);
            window.print('▀');
            window.print("a ⣿─é");
            window.box();
        }

        assertThat(display.tables().size()).isZero();
        assertThat(display.tables().cellsEverScanned()).isZero();
    }

    @Test
    void textOfBothFormsIsSentInOneStyle() {
        window.refresh();

        window.print(0, 0, "жa ▀日 e\u0301ж.", THEME);
        window.refresh();

        assertThat(screen()).containsExactly("жa ▀日 e\u0301ж.");
        assertThat(terminal.lastWrite()).containsOnlyOnce("38;2").contains("жa ▀日 e\u0301ж.");
    }

    @Test
    void theHalfThatIsLeftOfAWideCharacterEqualsASpaceThatWasDrawn() {
        window.print(0, 0, "日", THEME);
        window.print(0, 0, "x", THEME);
        window.print(1, 0, "x ", THEME);

        assertThat(window.view().get(0, 1)).isEqualTo(window.view().get(1, 1));
    }

    @Test
    void aSnapshotNamesTheStyleOfBothFormsOnce() throws IOException {
        window.print(0, 0, "ééé", THEME);
        int ofPixels = saved().length;
        window.print(0, 0, "éжé", THEME);

        assertThat(saved()).hasSize(ofPixels);
        Surface loaded = display.load(new ByteArrayInputStream(saved()));
        assertThat(linesOf(loaded)).containsExactly("éжé");
        assertThat(loaded.styleAt(0, 1)).isEqualTo(THEME);
        Integrity.check(display);
    }

    @Test
    void aSweepInTheMiddleOfARowKeepsTheCellsBeforeIt() {
        TablesIntegrity.sweepEagerly(display.tables());

        window.fill(new Rect(0, 0, 1, 4), "жжж▀".chars().toArray(), new int[] {1, 2, 3, 4}, new int[] {5, 6, 7, 8});

        for (int col = 0; col < 4; col++) {
            assertThat(window.styleAt(0, col)).isEqualTo(Style.of(Color.rgb(1 + col), Color.rgb(5 + col)));
        }
    }

    @Test
    void aNewClusterOutlivesTheSweepForItsStyle() {
        TablesIntegrity.sweepEagerly(display.tables());

        window.print(0, 0, "e\u0301o\u0302", THEME);

        assertThat(linesOf(window)).containsExactly("e\u0301o\u0302");
        Integrity.check(display);
    }

    @Test
    void savingAndRestoringTheStyleMakesNoGarbage() {
        window.setStyle(THEME);

        assertThat(Garbage.of(1000, () -> {
                    Style before = window.style();
                    window.setStyle(RED);
                    window.setStyle(window.style());
                    window.setStyle(before);
                }))
                .isZero();
        assertThat(window.style()).isEqualTo(THEME);
    }

    private byte[] saved() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        window.save(bytes);
        return bytes.toByteArray();
    }
}
