package dev.offpad.cli.tail.screen;

import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.text.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Stacks the panes on a display and draws them. */
final class Screen {
    private static final int FEWEST_ROWS = 3;

    private final Display display;
    private final Controls controls;
    private final Panes panes;
    private final List<Slot> slots = new ArrayList<>();
    private final Runnable onChange;
    private List<Pane> visible = List.of();
    private List<Pane> watched = List.of();
    private int firstPane;
    private boolean strips;

    /** The sources of the panes in sight call back when they change. */
    Screen(Display display, Controls controls, Runnable onChange) {
        this.onChange = onChange;
        this.display = display;
        this.controls = controls;
        this.panes = controls.panes();
        layOut();
    }

    /** Shares out the rows. If the panes do not all fit, those around the focus show. */
    void layOut() {
        for (Slot slot : slots) {
            slot.close();
        }
        slots.clear();
        strips = panes.showsStrips();
        int[] shares = new int[slotsWanted()];
        Arrays.fill(shares, Rect.share(1));
        for (Rect area : display.area().splitRows(shares)) {
            slots.add(new Slot(display, area, strips, panes.focused()));
        }
        showFocus();
    }

    /** Brings the slots in line with what the keys have chosen. */
    void showFocus() {
        if (slots.size() != slotsWanted() || strips != panes.showsStrips()) {
            layOut();
            return;
        }
        int lastPossible = panes.all().size() - slots.size();
        firstPane = Math.max(firstPane, panes.focus() - slots.size() + 1);
        firstPane = Math.min(firstPane, Math.min(panes.focus(), lastPossible));
        List<Pane> before = visible;
        visible = panes.all().subList(firstPane, firstPane + slots.size());
        for (Pane pane : without(before, visible)) {
            pane.release();
        }
        for (Pane pane : without(visible, before)) {
            pane.takeSnapshot();
        }
        for (int i = 0; i < slots.size(); i++) {
            slots.get(i).show(visible.get(i));
        }
    }

    List<Pane> visiblePanes() {
        return visible;
    }

    /** Has the logs in sight followed, and lets the others rest. */
    void watchVisible() {
        for (Pane pane : without(watched, visible)) {
            for (Source source : pane.sources()) {
                source.unwatch();
            }
        }
        for (Pane pane : without(visible, watched)) {
            for (Source source : pane.sources()) {
                source.setCountingLines(!pane.view().isMerged());
                source.watch(onChange);
            }
        }
        watched = visible;
    }

    Slot slotAt(int row) {
        int index = 0;
        while (index + 1 < slots.size() && slots.get(index).endsAbove(row)) {
            index++;
        }
        return slots.get(index);
    }

    Slot focusedSlot() {
        return slots.get(panes.focus() - firstPane);
    }

    void draw() {
        Theme theme = Theme.of(display.capabilities().colorDepth());
        Slot focused = focusedSlot();
        for (Slot slot : slots) {
            if (!slot.equals(focused)) {
                slot.stage(theme, false, null, "");
            }
        }
        // The window that is staged last places the cursor.
        focused.stage(theme, true, controls.prompt(), share());
        if (controls.isHelping()) {
            Help.stage(display);
        }
        display.setCursorVisible(controls.prompt() != null);
        display.update();
    }

    private int slotsWanted() {
        return panes.isZoomed() ? 1 : Math.max(1, Math.min(panes.all().size(), display.rows() / FEWEST_ROWS));
    }

    private static List<Pane> without(List<Pane> panes, List<Pane> others) {
        List<Pane> rest = new ArrayList<>(panes);
        rest.removeAll(others);
        return rest;
    }

    private String share() {
        int all = panes.all().size();
        return slots.size() == all ? "" : slots.size() + " of " + Quantities.count(all) + " logs";
    }
}
