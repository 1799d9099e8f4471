package dev.offpad.encode;

import dev.offpad.match.Plan;
import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import org.jspecify.annotations.Nullable;

/** Sends a frame's scrolls and its dirty rows, in an order that keeps the cursor's moves short. */
final class ScreenPainter implements Plan.RowPainter {
    private final Frame frame;
    private final Lines<ShownLine> shown;
    private final Cursor cursor;
    private final LinePainter painter;
    private final @Nullable InlineArea inline;

    ScreenPainter(
            Frame frame, Lines<ShownLine> shown, Cursor cursor, LinePainter painter, @Nullable InlineArea inline) {
        this.frame = frame;
        this.shown = shown;
        this.cursor = cursor;
        this.painter = painter;
        this.inline = inline;
    }

    void paint(Plan plan) {
        painter.startFrame();
        // A status line that the last frame ended on goes first, while the cursor and the pen are still there.
        int last = frame.lastDirty();
        if (last >= 0 && cursor.row() == last && !plan.covers(last)) {
            paintRow(last);
        }
        plan.carryOut(this);
        for (int row = frame.nextDirty(0); row >= 0; row = frame.nextDirty(row + 1)) {
            paintRow(row);
        }
    }

    @Override
    public void paintRow(int row) {
        StagedLine wanted = frame.lines().get(row);
        if (!wanted.isShownBy(shown.get(row))) {
            if (inline != null) {
                inline.beginRow(row, wanted, shown.get(row));
            }
            painter.paint(row, wanted, shown.get(row));
        }
    }
}
