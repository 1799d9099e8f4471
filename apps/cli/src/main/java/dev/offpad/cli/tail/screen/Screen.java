package dev.offpad.cli.tail.screen;

import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Window;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.View;
import java.util.ArrayList;
import java.util.List;

/** Stacks the panes on a display and draws them. */
final class Screen {
    private static final int FEWEST_ROWS = 3;

    private final Display display;
    private final Controls controls;
    private final List<Slot> slots = new ArrayList<>();
    private final Runnable onChange;
    private List<Pane> visible = List.of();
    private List<Pane> watched = List.of();
    private int firstPane;

    /** Where a pane shows: its page, and below that its status line. */
    private record Slot(Rect area, PagePainter page, Window status) {}

    /** The sources of the panes in sight call back when they change. */
    Screen(Display display, Controls controls, Runnable onChange) {
        this.onChange = onChange;
        this.display = display;
        this.controls = controls;
        layOut();
    }

    /** Shares out the rows. If the panes do not all fit, those around the focus show. */
    void layOut() {
        for (Slot slot : slots) {
            slot.page().close();
            slot.status().close();
        }
        slots.clear();
        int rows = display.rows();
        int count = Math.max(1, Math.min(controls.panes().size(), rows / FEWEST_ROWS));
        for (int i = 0; i < count; i++) {
            int top = i * rows / count;
            Rect area = new Rect(top, 0, (i + 1) * rows / count - top - 1, display.cols());
            slots.add(new Slot(
                    area, new PagePainter(display, area), display.newWindow(1, area.cols(), area.bottom(), 0)));
        }
        showFocus();
    }

    void showFocus() {
        int lastPossible = controls.panes().size() - slots.size();
        firstPane = Math.max(firstPane, controls.focus() - slots.size() + 1);
        firstPane = Math.min(firstPane, Math.min(controls.focus(), lastPossible));
        List<Pane> before = visible;
        visible = controls.panes().subList(firstPane, firstPane + slots.size());
        for (Pane pane : without(before, visible)) {
            pane.release();
        }
        for (Pane pane : without(visible, before)) {
            pane.takeSnapshot();
        }
        for (int i = 0; i < slots.size(); i++) {
            Rect area = slots.get(i).area();
            visiblePanes().get(i).view().resize(area.rows(), area.cols());
        }
    }

    List<Pane> visiblePanes() {
        return visible;
    }

    /** Has the logs in sight followed, and lets the others rest. */
    void watchVisible() {
        for (Pane pane : without(watched, visible)) {
            pane.source().unwatch();
        }
        for (Pane pane : without(visible, watched)) {
            pane.source().watch(onChange);
        }
        watched = visible;
    }

    private static List<Pane> without(List<Pane> panes, List<Pane> others) {
        List<Pane> rest = new ArrayList<>(panes);
        rest.removeAll(others);
        return rest;
    }

    int paneAt(int row) {
        int index = 0;
        while (index + 1 < slots.size() && slots.get(index + 1).area().top() <= row) {
            index++;
        }
        return firstPane + index;
    }

    void draw() {
        Theme theme = Theme.of(display.capabilities().colorDepth());
        int focus = controls.focus() - firstPane;
        // The window that is staged last places the cursor.
        for (int step = 1; step <= slots.size(); step++) {
            int index = (focus + step) % slots.size();
            stage(slots.get(index), visible.get(index), index == focus, theme);
        }
        if (controls.isHelping()) {
            Help.stage(display);
        }
        display.setCursorVisible(controls.prompt() != null);
        display.update();
    }

    private void stage(Slot slot, Pane pane, boolean focused, Theme theme) {
        Prompt prompt = focused ? controls.prompt() : null;
        View view = pane.view();
        PagePainter page = slot.page();
        page.paint(
                view.page(), view.left(), prompt == null ? pane.highlighted() : prompt.preview(), pane.matchedLine());
        if (view.page().isEmpty() && !view.isChanging()) {
            page.explain(whyEmpty(view));
        }
        page.stage();

        Window window = slot.status();
        window.erase();
        if (prompt == null) {
            new StatusLine(window, theme).paint(pane, focused, focused ? share() : "");
        } else {
            new StatusLine(window, theme).paint(prompt);
        }
        window.setLeaveCursor(prompt == null);
        window.touch();
        window.stage();
    }

    private String share() {
        int all = controls.panes().size();
        return slots.size() == all ? "" : slots.size() + " of " + Quantities.count(all) + " logs";
    }

    private static String whyEmpty(View view) {
        Snapshot snapshot = view.snapshot();
        if (snapshot.start() < snapshot.end()) {
            return view.filter() == null ? "waiting for a new line" : "no line matches";
        }
        return snapshot.state() == Snapshot.State.LIVE ? "waiting for the first line" : "no lines";
    }
}
