package dev.offpad;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.encode.Backend;
import dev.offpad.encode.Repertoire;
import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Hands the cells that changed to a {@link CellSink}. */
final class CellBackend implements Backend {
    private final CellSink sink;
    private final CellTables tables;
    private @Nullable Frame shownFrame;
    private @Nullable Lines<ShownLine> shown;
    private int cursorRow;
    private int cursorCol;
    private boolean cursorShown;
    private long framesSent;

    CellBackend(CellSink sink, CellTables tables) {
        this.sink = sink;
        this.tables = tables;
    }

    @Override
    public void present(Frame frame, boolean cursorVisible, boolean bell) throws IOException {
        boolean changed = frame != shownFrame;
        // Stays null if the sink throws.
        shownFrame = null;
        if (changed || shown == null) {
            shown = Lines.shown(frame.rows(), frame.cols());
            frame.markDirty(0, frame.rows());
            sink.clear();
        }
        frame.settleScroll(false);
        for (int row = frame.nextDirty(0); row >= 0; row = frame.nextDirty(row + 1)) {
            changed |= paint(row, frame.lines().get(row), shown.get(row));
        }
        frame.markShown();
        if (bell) {
            sink.bell();
        }
        boolean cursorMoved = frame.cursorRow() != cursorRow || frame.cursorCol() != cursorCol;
        changed |= bell || cursorVisible != cursorShown || (cursorVisible && cursorMoved);
        if (changed) {
            cursorRow = frame.cursorRow();
            cursorCol = frame.cursorCol();
            cursorShown = cursorVisible;
            sink.endFrame(cursorRow, cursorCol, cursorVisible);
            framesSent++;
        }
        shownFrame = frame;
    }

    @Override
    public void forget() {
        shownFrame = null;
    }

    @Override
    public void forgetRows(int top, int bottom) {
        if (shownFrame != null && shown != null) {
            shownFrame.forgetRows(shown, top, bottom);
        }
    }

    @Override
    public void setRepertoire(Repertoire repertoire) {
        // A sink takes every style as it is.
    }

    @Override
    public void release() {
        shownFrame = null;
        shown = null;
    }

    @Override
    public long framesSent() {
        return framesSent;
    }

    @Override
    public long bytesSent() {
        return 0;
    }

    @Override
    public void markCells(CellTables marker) {
        if (shown != null) {
            shown.markCells(marker);
        }
    }

    private boolean paint(int row, StagedLine wanted, ShownLine old) throws IOException {
        int end = wanted.mayDifferTo(old);
        int first = wanted.firstDifference(old, wanted.mayDifferFrom(old), end);
        for (int col = first; col < end; col = wanted.firstDifference(old, col, end)) {
            long cell = wanted.cells()[col];
            sink.put(row, col, tables.text(cell), Cell.width(cell), Style.ofCell(cell, tables));
            col += Cell.width(cell);
        }
        wanted.paintedOver(old, first, end);
        return first < end;
    }
}
