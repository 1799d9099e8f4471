package dev.offpad;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.offpad.cell.Cell;
import dev.offpad.cell.TablesIntegrity;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

/** The check that the model tests rely on finds each kind of damage. */
class IntegrityTest {
    private final Display display = Display.on(OutputStream.nullOutputStream(), 2, 9, Terminals.CAPABLE);
    private final Pad pad = display.newPad(2000, 9);

    @Test
    void aSpaceInTheStyleOfARareCellThatShouldBeAPixel() {
        pad.print(0, 0, "ж", OnTerminal.pairOf(1));

        put(Cell.style(pad.view().get(0, 0)));

        assertFinds("a look has a second encoding");
    }

    @Test
    void aCellThatWasKeptOutOfSightOfASweep() {
        TablesIntegrity.sweepEagerly(display.tables());
        long hidden = display.tables().style(OnTerminal.rareStyleOf(1).bits);
        display.tables().style(OnTerminal.rareStyleOf(2).bits);
        display.tables().sweepIfDue();

        put(hidden);

        assertFinds("a style was swept");
    }

    @Test
    void aHoldThatWasNeverLetGoAmongThoseOfOldRows() {
        for (int row = 0; row < pad.rows(); row++) {
            pad.print(row, 0, "a" + OnTerminal.clusterOf(row), OnTerminal.rareStyleOf(row));
        }
        Integrity.check(display);

        display.tables().hold(pad.view().get(0, 0));

        assertFinds("a count is not that of its holders");
    }

    @Test
    void halfOfAWideCharacter() {
        put(Cell.of('日', Cell.WIDE));

        assertFinds("a row ends in a first half");
    }

    private void put(long cell) {
        pad.view().write(1, 0, new long[] {cell}, 0, 1);
    }

    private void assertFinds(String fault) {
        assertThatThrownBy(() -> Integrity.check(display)).hasMessageStartingWith(fault);
    }
}
