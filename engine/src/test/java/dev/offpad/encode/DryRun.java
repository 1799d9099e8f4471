package dev.offpad.encode;

import dev.offpad.cell.CellTables;
import dev.offpad.match.LineMover;
import dev.offpad.match.Plan;
import dev.offpad.match.Scroller;
import dev.offpad.stage.Frame;
import dev.offpad.stage.LineCopies;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import java.util.List;

/** Counts what the real encoder would send for one frame, or for a part of it, on copies of the two screens. */
final class DryRun {
    private final Frame wanted;
    private final Lines<ShownLine> shown;
    private final Scroller terminal;
    private final Frame wantedCopy;
    private final Lines<ShownLine> shownCopy;
    private final Output out;
    private final Pen pen;
    private final Cursor cursor;
    private final LinePainter painter;

    /** An area, and how far up it moves. */
    record Scroll(int top, int bottom, int left, int right, int up) {
        void addTo(Plan plan) {
            plan.add(top, bottom, left, right, up);
        }
    }

    DryRun(Frame wanted, Lines<ShownLine> shown, Scroller terminal, Repertoire repertoire, CellTables tables) {
        this.wanted = wanted;
        this.shown = shown;
        this.terminal = terminal;
        wantedCopy = new Frame(wanted.rows(), wanted.cols());
        shownCopy = Lines.shown(wanted.rows(), wanted.cols());
        out = new Output(repertoire);
        pen = new Pen(out, tables);
        cursor = new Cursor(out, pen, false);
        painter = new LinePainter(out, pen, cursor, tables);
    }

    int wholeFrame(List<Scroll> scrolls) {
        start();
        for (int row = 0; row < wanted.rows(); row++) {
            LineCopies.fill(wantedCopy.lines().get(row), wanted.lines().get(row).cells());
            LineCopies.fill(shownCopy.get(row), shown.get(row).cells());
        }
        Plan plan = new Plan(wantedCopy, new LineMover(shownCopy, new AnsiScroller(out, pen, cursor)));
        scrolls.forEach(scroll -> scroll.addTo(plan));
        wantedCopy.markDirty(0, wanted.rows());
        new ScreenPainter(wantedCopy, shownCopy, cursor, painter, null).paint(plan);
        return out.length();
    }

    /** A span of a wanted row over that of some cells, with the cursor at the end of the row above. */
    int paint(int row, long[] over, int left, int right) {
        long[] want = wanted.lines().get(row).cells();
        long[] have = want.clone();
        System.arraycopy(over, left, have, left, right - left);
        LineCopies.fill(wantedCopy.lines().get(row), want);
        LineCopies.fill(shownCopy.get(row), have);
        start();
        cursor.startRow(Math.max(0, row - 1));
        cursor.advanceTo(right);
        painter.paint(row, wantedCopy.lines().get(row), shownCopy.get(row));
        return out.length();
    }

    int scroll(Scroll scroll) {
        start();
        new AnsiScroller(out, pen, cursor).scroll(scroll.top, scroll.bottom, scroll.left, scroll.right, scroll.up);
        return out.length();
    }

    private void start() {
        out.setLength(0);
        pen.reset();
        cursor.startOver(wanted.rows(), wanted.cols());
        cursor.setRegion(terminal.regionTop(), terminal.regionBottom());
        painter.startFrame();
        out.setLength(0);
    }
}
