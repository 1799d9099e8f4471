package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.view.Item;
import dev.offpad.cli.tail.view.Labels;
import java.util.ArrayList;
import java.util.List;

/** The panes that there are, a pane for each log or one for their merge, and which has the focus. */
final class Panes {
    private static final int WIDEST_LABEL = 28;

    private final List<Source> sources;
    private final Viewer.Options options;
    private final List<String> labels;
    private List<Pane> all;
    private int focus;
    private boolean zoomed;
    private boolean strips;

    Panes(List<Source> sources, Viewer.Options options) {
        this.sources = sources;
        this.options = options;
        List<String> names = new ArrayList<>();
        for (Source source : sources) {
            names.add(source.name());
        }
        labels = names.size() == 1 && !options.names() ? names : Labels.fitted(Labels.of(names), WIDEST_LABEL);
        all = create(options.merge());
        for (Pane pane : all) {
            pane.start(options);
        }
    }

    List<Pane> all() {
        return all;
    }

    int focus() {
        return focus;
    }

    Pane focused() {
        return all.get(focus);
    }

    /** Counts on from either end. */
    void focusOn(int index) {
        focus = Math.floorMod(index, all.size());
    }

    /** Whether the focused pane has the screen to itself. */
    boolean isZoomed() {
        return zoomed;
    }

    void toggleZoom() {
        zoomed = !zoomed && all.size() > 1;
        focused().say(all.size() == 1 ? "there is only this pane" : "");
    }

    boolean showsStrips() {
        return strips;
    }

    void toggleStrips() {
        strips = !strips;
    }

    /** The new panes go on from the focused one, with its filters and at its line. */
    void toggleMerge() {
        Pane old = focused();
        boolean merging = all.size() > 1;
        if (sources.size() == 1 || (merging && sources.size() > Viewer.MOST_MERGED)) {
            old.say(merging ? "over " + Viewer.MOST_MERGED + " logs cannot be merged" : "there is only this log");
            return;
        }
        Item current = old.view().isFollowing() ? null : old.currentItem();
        int log = merging ? focus : current == null ? 0 : current.log();
        all = create(merging);
        focus = merging ? 0 : log;
        zoomed = false;
        for (Pane pane : all) {
            pane.takeOver(old);
        }
        if (current != null) {
            focused().view().jumpTo(merging ? log : 0, current.line().position());
        }
    }

    private List<Pane> create(boolean merged) {
        strips = merged;
        List<Pane> panes = new ArrayList<>();
        if (merged) {
            panes.add(new Pane(sources, labels, options.reading(), options.names() || sources.size() > 1));
        }
        for (int log = 0; !merged && log < sources.size(); log++) {
            panes.add(new Pane(
                    sources.subList(log, log + 1),
                    labels.subList(log, log + 1),
                    options.reading().only(log),
                    options.names()));
        }
        return panes;
    }
}
