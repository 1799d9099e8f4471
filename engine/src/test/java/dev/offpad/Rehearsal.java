package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.offpad.PlainSurface.Spot;
import dev.offpad.cell.BasicColors;
import dev.offpad.cell.Colors;
import dev.offpad.match.Matcher;
import dev.offpad.testing.ModelCell;
import dev.offpad.testing.ModelTerminal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A display on a model terminal, beside a plain screen that is staged the same way and must always agree with it. */
final class Rehearsal {
    final Display display;

    private final ModelTerminal terminal;
    private final Map<Style, ModelCell> blanks = new HashMap<>();
    private PlainSurface screen;

    /** A surface and its plain double. */
    record Pair(Surface real, PlainSurface plain) {}

    Rehearsal(int rows, int cols, Capabilities capabilities, Matcher.Factory matchers) {
        terminal = new ModelTerminal(rows, cols, Terminals.dialectOf(capabilities));
        display = Display.on(terminal, rows, cols, capabilities, matchers);
        screen = new PlainSurface(null, rows, cols, 0, 0);
    }

    void resize(int rows, int cols) {
        terminal.resize(rows, cols);
        display.resize(rows, cols);
        screen = new PlainSurface(null, rows, cols, 0, 0);
    }

    void stagePad(Pair pad, int padRow, int padCol, Rect area) {
        ((Pad) pad.real()).stage(padRow, padCol, area);
        PlainSurface plain = pad.plain();
        int rows = Math.min(area.rows(), plain.rows - padRow);
        int cols = Math.min(area.cols(), plain.cols - padCol);
        for (int row = 0; row < rows; row++) {
            screen.write(area.top() + row, area.left(), plain.read(padRow + row, padCol, padCol + cols));
        }
        plain.untouchRows(padRow, padRow + rows);
        int row = plain.row - padRow;
        int col = plain.col - padCol;
        if (row >= 0 && row < rows && col >= 0 && col < cols) {
            screen.moveCursor(area.top() + row, area.left() + col);
        }
    }

    /** Stages rows of cells on the plain screen alone. */
    void expect(Rect area, List<List<Spot>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            screen.write(area.top() + row, area.left(), rows.get(row));
        }
    }

    void stageWindow(Pair window) {
        ((Window) window.real()).stage();
        PlainSurface plain = window.plain();
        plain.syncDown();
        int cols = Math.min(plain.cols, screen.cols - plain.left);
        for (int row = 0; row < Math.min(plain.rows, screen.rows - plain.top); row++) {
            int from = plain.touchedFrom[row];
            int to = Math.min(plain.touchedTo[row], cols);
            if (from < to) {
                List<Spot> line = plain.read(row, 0, cols);
                from -= line.get(from).width() == 0 ? 1 : 0;
                to += line.get(to - 1).width() == 2 ? 1 : 0;
                screen.write(plain.top + row, plain.left + from, line.subList(from, to));
            }
        }
        plain.untouchRows(0, plain.rows);
        screen.moveCursor(
                Math.min(plain.top + plain.row, screen.rows - 1), Math.min(plain.left + plain.col, screen.cols - 1));
    }

    /** Updates twice: the first must take at most one write and give the plain screen, and the second none. */
    void update() {
        int writes = terminal.writes();
        display.update();
        Integrity.check(display);
        assertThat(terminal.writes()).isBetween(writes, writes + 1);
        for (int row = 0; row < screen.rows; row++) {
            for (int col = 0; col < screen.cols; col++) {
                checkCell(row, col);
            }
        }
        if (terminal.isCursorVisible()) {
            assertThat(List.of(terminal.cursorRow(), terminal.cursorCol(), terminal.waitsToWrap()))
                    .isEqualTo(List.of(screen.row, screen.col, false));
        }
        writes = terminal.writes();
        display.update();
        assertThat(terminal.writes()).isEqualTo(writes);
    }

    /** Something else writes on a row of the terminal, and the display is told which. */
    void scribble(int row) {
        terminal.write("\033[" + (row + 1) + "H\033[7m#");
        display.repaintLines(row, 1);
    }

    void close() {
        display.close();
        assertThat(terminal.leftSet()).isEmpty();
        assertThat(display.offHeapBytes()).isZero();
    }

    /** Holds what a surface reads back against its double. */
    static void checkContents(Pair pair) {
        Surface real = pair.real();
        PlainSurface plain = pair.plain();
        assertThat(OnTerminal.cursorOf(real)).isEqualTo(plain.row + "," + plain.col);
        for (int row = 0; row < plain.rows; row++) {
            List<Spot> line = plain.read(row, 0, plain.cols);
            for (int col = 0; col < plain.cols; col++) {
                Spot spot = line.get(col);
                if (!real.textAt(row, col).equals(spot.text())
                        || !real.styleAt(row, col).equals(spot.style())) {
                    fail("cell %d,%d of \"%s\" should be %s", row, col, real.text(row), spot);
                }
            }
            if (real instanceof Window && real.isLineTouched(row) != plain.touchedTo[row] > 0) {
                fail("line %d should be touched up to column %d", row, plain.touchedTo[row]);
            }
        }
    }

    private void checkCell(int row, int col) {
        Spot spot = screen.cells[row][col];
        if (!display.textAt(row, col).equals(spot.text())
                || !display.styleAt(row, col).equals(spot.style())) {
            fail("cell %d,%d of \"%s\" should read back as %s", row, col, display.text(row), spot);
        }
        if (isBeyondTheTerminal(row, spot.width() == 0 ? col - 1 : col)) {
            return;
        }
        ModelCell look = blanks.computeIfAbsent(spot.style(), this::blankIn);
        ModelCell expected = new ModelCell(spot.text(), spot.width(), look.look()).visible();
        ModelCell found = terminal.cell(row, col).visible();
        if (!found.equals(expected)) {
            fail(
                    "cell %d,%d is %s, not %s, after %s%n%s",
                    row, col, found, expected, terminal.lastWrite(), String.join("\n", terminal.rows()));
        }
    }

    /** A terminal without clusters garbles a disputed one, which must stay within its own cells. */
    private boolean isBeyondTheTerminal(int row, int col) {
        return !display.capabilities().has(Feature.GRAPHEME_CLUSTERS)
                && RandomCalls.DISPUTED.contains(screen.cells[row][col].text());
    }

    private ModelCell blankIn(Style style) {
        Style degraded = style.withForeground(degrade(style.foreground())).withBackground(degrade(style.background()));
        if (display.capabilities().colorDepth() == ColorDepth.PALETTE_16) {
            degraded = degraded.withForeground(
                    new Color(BasicColors.ofText(style.foreground().code, style.background().code)));
        }
        degraded = degraded.withUnderlineColor(degrade(style.underlineColor()));
        if (!display.capabilities().has(Feature.STYLED_UNDERLINES) && style.has(Attribute.UNDERLINE)) {
            degraded = degraded.withUnderline(Underline.STRAIGHT).withUnderlineColor(Color.DEFAULT);
        }
        degraded = display.capabilities().has(Feature.LINKS) ? degraded : degraded.withLink("");
        return new ModelCell(" ", 1, Terminals.lookOf(degraded));
    }

    private Color degrade(Color color) {
        return switch (display.capabilities().colorDepth()) {
            case NONE -> Color.DEFAULT;
            case PALETTE_16 -> new Color(BasicColors.of(color.code));
            case PALETTE_256 -> new Color(Colors.toPalette(color.code));
            case RGB -> color;
        };
    }
}
