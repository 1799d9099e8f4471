package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cell.TablesIntegrity;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class AddStyleTest extends OnTerminal {
    private static final Style DIM = Style.PLAIN.with(Attribute.DIM);

    @Test
    void aSelectionBarKeepsItsRowsColoursAndTakesWideCharactersWhole() {
        open(2, 8);
        Window window = windowWith("漢 ok");
        window.print(0, 3, "ok", RED.with(Attribute.BOLD));
        window.addStyle(0, 1, 5, ON_BLUE);
        window.moveCursor(1, 2);
        window.refresh();

        assertThat(display.dump()).isEqualTo("""
                |漢 ok   |
                |        |
                0:0-2 default on palette 4 []
                0:3-4 palette 1 on palette 4 [BOLD]
                0:5-5 default on palette 4 []
                cursor 1:2
                """);
    }

    @Test
    void theScreenIsDimmedUntilItsPadsAreStagedAgain() {
        open(1, 6);
        display.setCursorVisible(false);
        Pad pad = display.newPad(1, 6);
        pad.print(0, 0, "a漢", RED);
        pad.stage(0, 0, display.area());
        String before = display.dump();

        display.addStyle(new Rect(-1, 2, 9, 2), DIM);
        display.update();

        assertThat(display.dump()).isEqualTo("""
                |a漢   |
                0:0-0 palette 1 on default []
                0:1-2 palette 1 on default [DIM]
                0:3-3 default on default [DIM]
                """);
        assertThat(terminal.cell(0, 1).look()).isEqualTo(Terminals.lookOf(RED.with(Attribute.DIM)));
        pad.refresh(0, 0, display.area());
        assertThat(display.dump()).isEqualTo(before);
    }

    @Test
    void stylesThatNeedEntriesSurviveSweeps() {
        TablesIntegrity.sweepEagerly(display.tables());
        Window window = windowWith();
        for (int col = 0; col < 10; col++) {
            window.print(1, col, col % 2 == 0 ? "a" : "ж", pairOf(col + 1));
        }
        window.addStyle(window.area(), Style.of(Color.RED, Color.rgb(5), Attribute.BOLD));
        window.stage();
        display.addStyle(display.area(), Style.of(Color.rgb(6), Color.GREEN, Attribute.DIM));
        display.update();

        Integrity.check(display);
        assertThat(display.styleAt(1, 9)).isEqualTo(Style.of(Color.rgb(6), Color.GREEN, Attribute.BOLD, Attribute.DIM));
    }

    @Test
    void aFrameOfBordersAndAddedStylesMakesNoGarbage() {
        try (Display quiet = Display.on(OutputStream.nullOutputStream(), 10, 40, Terminals.CAPABLE)) {
            Window window = quiet.newWindow(quiet.area());
            Runnable frame = () -> {
                window.place(quiet.area());
                window.erase();
                window.border(window.area(), Border.ROUNDED, RED, "title", DIM);
                window.addStyle((int) (quiet.frames() % 10), 0, 40, ON_BLUE);
                window.stage();
                quiet.addStyle(quiet.area(), DIM);
                quiet.update();
            };

            assertThat(Garbage.of(200, frame)).isZero();
        }
    }
}
