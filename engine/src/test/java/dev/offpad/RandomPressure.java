package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.PlainSurface.Spot;
import dev.offpad.Rehearsal.Pair;
import java.util.List;

/** Presses on a display's memory: with colours and clusters that must be swept, and with a budget that has no room. */
final class RandomPressure {
    /** More than the intern tables hold before their first sweep. */
    private static final int CHURNED = 5000;

    private final Dice dice;
    private final Display display;
    private final List<Pair> open;
    private int refusals;

    RandomPressure(Dice dice, Display display, List<Pair> open) {
        this.dice = dice;
        this.display = display;
        this.open = open;
    }

    int refusals() {
        return refusals;
    }

    /** What is drawn elsewhere must outlive the sweep, though the numbers of what is swept are used again. */
    void forceSweep() {
        boolean colours = dice.oneIn(2);
        int first = dice.between(0, 10_000);
        try (Pad scratch = display.newPad(1, 4)) {
            for (int next = first; next < first + CHURNED; next++) {
                Style style = colours ? Style.of(Color.rgb(next), Color.BLUE) : Style.PLAIN;
                scratch.print(0, 0, colours ? "a" : (char) ('一' + next) + "\u0301", style);
            }
        }
    }

    /** Runs a call that, if it is refused, must change nothing. */
    void squeezeWhole(Runnable call) {
        if (isRefused(call)) {
            open.forEach(Rehearsal::checkContents);
        }
    }

    /** Runs drawing that may be refused halfway. The double then takes what was drawn, and no other cell may differ. */
    void squeezeDrawing(Pair pair, Runnable drawing) {
        if (isRefused(drawing)) {
            takeWhatWasDrawn(pair.real(), pair.plain());
            open.forEach(Rehearsal::checkContents);
        }
    }

    private boolean isRefused(Runnable call) {
        long budget = display.memoryBudget();
        long used = display.offHeapBytes();
        display.setMemoryBudget(used + (dice.oneIn(2) ? 0 : dice.between(0, 20_000)));
        try {
            call.run();
            return false;
        } catch (MemoryBudgetException refused) {
            refusals++;
            Integrity.check(display);
            return true;
        } finally {
            assertThat(display.offHeapBytes()).isLessThanOrEqualTo(display.memoryBudget());
            display.setMemoryBudget(budget);
        }
    }

    private void takeWhatWasDrawn(Surface real, PlainSurface plain) {
        Surface root = open.stream()
                .filter(pair -> pair.plain().cells == plain.cells && pair.plain().parent == null)
                .findFirst()
                .orElseThrow()
                .real();
        // With a column to either side, for the other half of a wide character.
        int right = Math.min(root.cols(), plain.rootCol + plain.cols + 1);
        for (int row = plain.rootRow; row < plain.rootRow + plain.rows; row++) {
            for (int col = Math.max(0, plain.rootCol - 1); col < right; col++) {
                String text = root.textAt(row, col);
                plain.cells[row][col] = new Spot(text, Text.width(text), root.styleAt(row, col));
            }
        }
        plain.style = real.style();
        plain.background = real.background();
        plain.moveCursor(real.cursorRow(), real.cursorCol());
        real.moveCursor(plain.row, plain.col);
        plain.touchRows(0, plain.rows);
        real.touch();
    }
}
