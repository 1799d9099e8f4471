package dev.offpad.bench.workload;

import dev.offpad.bench.replay.Op;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** Every workload. Those up to {@link #BOXED} are run on every contender; the rest each vary one thing. */
public enum Workload implements Subject {
    TAIL("One new line a frame; the viewport follows it down a pad"),
    BURST("Up to half a screen of new lines a frame"),
    UNICODE("A tail of wide, accented and combining text"),
    RING("A full 5,000-line scrollback: each new line scrolls the whole pad"),
    BROWSE("Scrolling up and down by lines, wheel steps and pages"),
    PAN("Scrolling sideways through lines wider than the screen"),
    PANES("Two logs side by side, each following at its own pace"),
    TOP("A process table, redrawn whole and sorted anew each frame"),
    DASHBOARD("Six boxed panels with a sparkline, a gauge and counters"),
    POPUP("A dialog dragged across a log"),
    NOISE("Every cell changes, in runs of four with two new colours each"),
    ECHO("Typing into a pad, one character a frame"),
    CLOCK("A still log, refreshed each frame; only the status line changes"),
    REDRAW("A followed log that is erased and redrawn whole, with no word of what moved"),
    AGES("`redraw` with each line's age beside it, so that every line moves and changes"),
    SIDEBAR("`redraw` between a list that stays where it is and a scroll bar"),
    BOXED("Short lines that move up inside a wide border, of which only the text is written again"),
    PANES_MARGINS("`panes` on a terminal with left and right margins"),
    SIDEBAR_MARGINS("`sidebar` on a terminal with left and right margins"),
    ECHO_REFRESH("`echo` as a print and a refresh"),
    DASHBOARD_SEPARATE("`dashboard` with a refresh for each panel"),
    TAIL_REPEATED("`tail` with nine lines in ten the same"),
    TAIL_BLANK("`tail` with nine lines in ten blank"),
    TAIL_1K("`tail` at the end of a pad of 1,000 rows"),
    TAIL_10M("`tail` at the end of a pad of 10,000,000 rows"),
    RING_1K("`ring` on a pad of 1,000 rows"),
    RING_10M("`ring` on a pad of 10,000,000 rows");

    public static final List<Workload> COMPARED = List.copyOf(EnumSet.range(TAIL, BOXED));

    private final String description;

    Workload(String description) {
        this.description = description;
    }

    public static Workload named(String id) {
        List<Workload> all = Arrays.asList(values());
        return all.stream()
                .filter(workload -> workload.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no workload is called '" + id + "'; there are "
                        + all.stream().map(Workload::id).toList()));
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String description() {
        return description;
    }

    public Script script(Inputs inputs) {
        Scene scene = new Scene(inputs);
        switch (this) {
            case TAIL -> LogScenes.tail(scene);
            case BURST -> LogScenes.burst(scene);
            case UNICODE -> LogScenes.unicode(scene);
            case RING -> LogScenes.ring(scene);
            case BROWSE -> LogScenes.browse(scene);
            case PAN -> LogScenes.pan(scene);
            case PANES -> LogScenes.panes(scene);
            case TOP -> MonitorScenes.top(scene);
            case DASHBOARD -> MonitorScenes.dashboard(scene, Op.WNOUTREFRESH);
            case POPUP -> MonitorScenes.popup(scene);
            case NOISE -> MonitorScenes.noise(scene);
            case ECHO -> MonitorScenes.echo(scene);
            case CLOCK -> LogScenes.clock(scene);
            case REDRAW -> RedrawnScenes.log(scene);
            case AGES -> RedrawnScenes.ages(scene);
            case SIDEBAR -> RedrawnScenes.sidebar(scene);
            case BOXED -> RedrawnScenes.boxed(scene);
            case SIDEBAR_MARGINS -> RedrawnScenes.sidebar(scene.withMargins());
            case PANES_MARGINS -> LogScenes.panes(scene.withMargins());
            case ECHO_REFRESH -> MonitorScenes.printAndRefresh(scene);
            case DASHBOARD_SEPARATE -> MonitorScenes.dashboard(scene, Op.WREFRESH);
            case TAIL_REPEATED -> LogScenes.mostly(scene, scene.line(0));
            case TAIL_BLANK -> LogScenes.mostly(scene, "");
            case TAIL_1K -> LogScenes.deepTail(scene, 1_000);
            case TAIL_10M -> LogScenes.deepTail(scene, 10_000_000);
            case RING_1K -> LogScenes.deepRing(scene, 1_000);
            case RING_10M -> LogScenes.deepRing(scene, 10_000_000);
        }
        return scene.script();
    }
}
