package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.view.Row;
import dev.offpad.cli.tail.view.View;
import dev.offpad.lanterna.Event;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the mouse does. */
final class Pointer {
    private static final int WHEEL_ROWS = 3;
    private static final int WHEEL_COLS = 8;

    private final Controls controls;
    private final Screen screen;

    /** The character that the button went down on, while it is held. */
    private @Nullable Row pressed;

    private int pressedIndex;
    private boolean dragged;

    Pointer(Controls controls, Screen screen) {
        this.controls = controls;
        this.screen = screen;
    }

    /** The wheel scrolls the pane under the pointer, a click gives it the focus, and a drag selects and copies. */
    void handle(Event.Mouse mouse) {
        if (controls.prompt() != null || controls.isHelping()) {
            return;
        }
        Slot slot = screen.slotAt(mouse.row());
        View view = slot.pane().view();
        switch (mouse.action()) {
            case WHEEL_UP -> {
                slot.pane().keepPlace();
                view.scroll(-WHEEL_ROWS);
            }
            case WHEEL_DOWN -> view.scroll(WHEEL_ROWS);
            case WHEEL_LEFT -> view.scrollSideways(-WHEEL_COLS);
            case WHEEL_RIGHT -> view.scrollSideways(WHEEL_COLS);
            case PRESS -> press(slot, mouse);
            case DRAG -> drag(screen.focusedSlot(), mouse);
            case RELEASE -> release();
        }
    }

    private void press(Slot slot, Event.Mouse mouse) {
        Pane pane = slot.pane();
        boolean hadFocus = pane.equals(controls.panes().focused());
        controls.panes().focusOn(controls.panes().all().indexOf(pane));
        pane.say("");
        pressed = null;
        dragged = false;
        int filter = slot.filterAt(mouse.row(), mouse.col());
        long time = slot.timeAt(mouse.row(), mouse.col());
        if (filter >= 0) {
            FilterKeys.takeOff(pane, filter + 1L);
        } else if (time != Time.NONE) {
            pane.keepPlace();
            pane.stopSearching();
            pane.view().jumpToTime(time);
        } else if (slot.hasLineAt(mouse.row())) {
            Selection.Point point = slot.pointAt(mouse.row(), mouse.col());
            pressed = pane.view().page().get(point.row());
            pressedIndex = point.index();
            pane.select(hadFocus ? Selection.wholeOf(pressed.item()) : null);
        }
    }

    private void drag(Slot slot, Event.Mouse mouse) {
        View view = slot.pane().view();
        List<Row> page = view.page();
        for (int row = 0; pressed != null && row < page.size(); row++) {
            if (page.get(row).item().isAt(pressed.item()) && page.get(row).start() == pressed.start()) {
                slot.pane().keepPlace();
                view.pause();
                Selection.Point from = new Selection.Point(
                        row, Math.min(pressedIndex, page.get(row).end()));
                slot.pane().select(Selection.between(page, from, slot.pointAt(mouse.row(), mouse.col())));
                dragged = true;
            }
        }
    }

    private void release() {
        if (dragged) {
            controls.keeper().copySelection(controls.panes().focused());
        }
        pressed = null;
        dragged = false;
    }
}
