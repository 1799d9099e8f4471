package dev.offpad.cli.tail.screen;

import dev.offpad.Display;
import dev.offpad.Window;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Row;
import dev.offpad.cli.tail.view.View;
import java.util.ArrayList;
import java.util.List;

/** Stacks the panes on a display and draws them. */
final class Screen {
    private static final int FEWEST_ROWS = 3;

    private final Display display;
    private final Controls controls;
    private final List<Window> windows = new ArrayList<>();
    private final List<PagePainter> painters = new ArrayList<>();
    private final Runnable onChange;
    private List<Pane> visible = List.of();
    private List<Pane> watched = List.of();
    private int firstPane;
    private boolean showsHelp;

    /** The sources of the panes in sight call back when they change. */
    Screen(Display display, Controls controls, Runnable onChange) {
        this.onChange = onChange;
        this.display = display;
        this.controls = controls;
        layOut();
    }

    /** Shares out the rows. If the panes do not all fit, those around the focus show. */
    void layOut() {
        windows.forEach(Window::close);
        windows.clear();
        painters.clear();
        int rows = display.rows();
        int count = Math.max(1, Math.min(controls.panes().size(), rows / FEWEST_ROWS));
        for (int i = 0; i < count; i++) {
            int top = i * rows / count;
            windows.add(display.newWindow((i + 1) * rows / count - top, display.cols(), top, 0));
            painters.add(new PagePainter(windows.get(i)));
        }
        showFocus();
    }

    void showFocus() {
        int lastPossible = controls.panes().size() - windows.size();
        firstPane = Math.max(firstPane, controls.focus() - windows.size() + 1);
        firstPane = Math.min(firstPane, Math.min(controls.focus(), lastPossible));
        List<Pane> before = visible;
        visible = controls.panes().subList(firstPane, firstPane + windows.size());
        for (Pane pane : without(before, visible)) {
            pane.release();
        }
        for (Pane pane : without(visible, before)) {
            pane.takeSnapshot();
        }
        for (int i = 0; i < windows.size(); i++) {
            Window window = windows.get(i);
            visiblePanes().get(i).view().resize(window.rows() - 1, window.cols());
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
        while (index + 1 < windows.size() && windows.get(index + 1).top() <= row) {
            index++;
        }
        return firstPane + index;
    }

    void draw() {
        Theme theme = Theme.of(display.capabilities().colorDepth());
        int focus = controls.focus() - firstPane;
        // The window that is staged last places the cursor.
        for (int step = 1; step <= windows.size(); step++) {
            int index = (focus + step) % windows.size();
            stage(index, index == focus, theme);
        }
        showsHelp = controls.isHelping();
        if (showsHelp) {
            Help.stage(display);
        }
        display.setCursorVisible(controls.prompt() != null);
        display.update();
    }

    private void stage(int index, boolean focused, Theme theme) {
        Window window = windows.get(index);
        Pane pane = visible.get(index);
        Prompt prompt = focused ? controls.prompt() : null;
        View view = pane.view();
        List<Row> page = view.page();
        painters.get(index)
                .paint(page, view.left(), prompt == null ? pane.highlighted() : prompt.preview(), pane.matchedLine());
        if (page.isEmpty() && !view.isChanging() && window.rows() > 1) {
            String reason = whyEmpty(view);
            int col = Math.max(0, (window.cols() - reason.length()) / 2);
            window.printClipped((window.rows() - 2) / 2, col, window.cols(), reason, Theme.MARK);
        }
        if (prompt == null) {
            new StatusLine(window, theme).paint(pane, focused, focused ? share() : "");
        } else {
            new StatusLine(window, theme).paint(prompt);
        }
        window.setLeaveCursor(prompt == null);
        if (showsHelp) {
            window.touch();
        }
        window.stage();
    }

    private String share() {
        int all = controls.panes().size();
        return windows.size() == all ? "" : windows.size() + " of " + Quantities.count(all) + " logs";
    }

    private static String whyEmpty(View view) {
        Snapshot snapshot = view.snapshot();
        if (snapshot.start() < snapshot.end()) {
            return view.filter() == null ? "waiting for a new line" : "no line matches";
        }
        return snapshot.state() == Snapshot.State.LIVE ? "waiting for the first line" : "no lines";
    }
}
