package dev.offpad;

import dev.offpad.PlainSurface.Spot;
import dev.offpad.RandomLayout.Page;
import java.util.ArrayList;
import java.util.List;

/** The ways in which programs bring a pane from one page to the next. All give the same screens. */
enum WayOfDrawing {
    ERASE_AND_REDRAW,
    WHOLE_ROWS,
    ONLY_THE_TEXT,
    ONLY_CHANGED_CELLS,
    MOVING_VIEWPORT,
    SCROLL_REGION;

    /** Draws all the frames of a layout, and returns the bytes of those after the first. */
    long play(RandomLayout layout, Display display, Runnable afterEachFrame) {
        display.setCursorVisible(false);
        List<Pane> panes =
                layout.panes.stream().map(list -> new Pane(display, list)).toList();
        long firstFrame = 0;
        for (List<Page> pages : layout.frames) {
            for (int index = 0; index < panes.size(); index++) {
                draw(panes.get(index), pages.get(index));
            }
            display.update();
            afterEachFrame.run();
            firstFrame = firstFrame == 0 ? display.bytesSent() : firstFrame;
        }
        return display.bytesSent() - firstFrame;
    }

    private void draw(Pane pane, Page page) {
        int moved = page.first() - pane.first;
        pane.first = page.first();
        if (this == ERASE_AND_REDRAW) {
            pane.inside.erase();
        } else if (this == SCROLL_REGION && moved != 0 && Math.abs(moved) < pane.inside.rows()) {
            pane.inside.scroll(moved);
        }
        for (int row = 0; row < page.rows().size(); row++) {
            if (this == MOVING_VIEWPORT) {
                write(pane.pad, page.first() + row, page.rows().get(row));
            } else {
                write(pane.inside, row, page.rows().get(row));
            }
        }
        if (this == MOVING_VIEWPORT) {
            pane.pad.stage(page.first(), 0, pane.area);
        } else {
            pane.inside.stage();
        }
    }

    private void write(Surface surface, int row, List<Spot> spots) {
        List<Integer> stale = new ArrayList<>();
        int[] cols = new int[spots.size() + 1];
        for (int index = 0; index < spots.size(); index++) {
            Spot spot = spots.get(index);
            cols[index + 1] = cols[index] + spot.width();
            boolean right = surface.textAt(row, cols[index]).equals(spot.text())
                    && surface.styleAt(row, cols[index]).equals(spot.style())
                    && (spot.width() == 1
                            || surface.textAt(row, cols[index] + 1).isEmpty());
            if (!right || this == WHOLE_ROWS) {
                stale.add(index);
            }
        }
        for (int index = 0; index < spots.size() && !stale.isEmpty(); index++) {
            boolean inText = index >= stale.get(0) && index <= stale.get(stale.size() - 1);
            if (this == ONLY_THE_TEXT ? inText : stale.contains(index)) {
                Spot spot = spots.get(index);
                surface.printClipped(row, cols[index], spot.width(), spot.text(), spot.style());
            }
        }
    }

    private static final class Pane {
        final Rect area;
        final Window inside;
        final Pad pad;
        int first;

        Pane(Display display, MovingList list) {
            area = list.inside;
            if (list.boxed) {
                Window border =
                        display.newWindow(list.area.rows(), list.area.cols(), list.area.top(), list.area.left());
                border.box();
                border.stage();
            }
            inside = display.newWindow(area.rows(), area.cols(), area.top(), area.left());
            inside.setScrolling(true);
            pad = display.newPad(MovingList.LENGTH, area.cols());
        }
    }
}
