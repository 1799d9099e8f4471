package dev.offpad.scrollback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws rows with highlights and the selection. Their lines are copied under the lock, and marked and drawn after it,
 * so that a highlighter which is slow, or which logs, holds up no other thread.
 */
final class MarkedRows {
    /** A row that is yet to be drawn. Of those in one line, the first has its bytes. */
    private static final class Waiting {
        final LineBytes bytes = new LineBytes();
        long line;
        int rowInLine;
        int row;
    }

    final Selection selection = new Selection();

    private final Transcript transcript;
    private final LineText text;
    private final Wrapping wrapping;
    private final List<Waiting> waiting = new ArrayList<>();
    private @Nullable Marker marker;
    private int count;

    /** Whether the ends differ, which only a new selection can change. */
    private boolean selects;

    MarkedRows(Transcript transcript, Ruler ruler) {
        this.transcript = transcript;
        text = new LineText(ruler);
        wrapping = new Wrapping(text);
    }

    void setMarker(@Nullable Marker newMarker) {
        marker = newMarker;
    }

    void select(Bookmark anchor, Bookmark focus) {
        selection.anchor.moveTo(anchor.line, anchor.index);
        selection.focus.moveTo(focus.line, focus.index);
        selects = selection.settle();
    }

    /** Starts a page, and returns whether its rows are to be added here. */
    boolean begin() {
        count = 0;
        return (selects && selection.settle()) || marker != null;
    }

    void add(int row, Place place) {
        if (count == waiting.size()) {
            waiting.add(new Waiting());
        }
        Waiting added = waiting.get(count);
        added.line = place.line;
        added.rowInLine = place.row;
        added.row = row;
        if (startsLine(count++)) {
            transcript.copy(place.line, added.bytes);
        }
    }

    void draw(RowPainter painter, boolean wraps, int firstCol) {
        for (int index = 0; index < count; index++) {
            Waiting next = waiting.get(index);
            if (startsLine(index)) {
                mark(next);
                if (wraps) {
                    wrapping.wrap(painter.cols());
                }
            }
            if (wraps) {
                painter.drawWrapped(next.row, text, wrapping, next.rowInLine);
            } else {
                painter.drawCut(next.row, text, firstCol);
            }
        }
    }

    private boolean startsLine(int index) {
        return index == 0 || waiting.get(index - 1).line != waiting.get(index).line;
    }

    private void mark(Waiting first) {
        text.decode(first.bytes);
        if (marker != null) {
            marker.mark(first.line, text);
        }
        text.invert(selection.startIn(first.line, text.length()), selection.endIn(first.line, text.length()));
    }
}
