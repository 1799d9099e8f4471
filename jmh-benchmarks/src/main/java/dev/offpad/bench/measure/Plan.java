package dev.offpad.bench.measure;

import static dev.offpad.bench.workload.Workload.DASHBOARD;
import static dev.offpad.bench.workload.Workload.DASHBOARD_SEPARATE;
import static dev.offpad.bench.workload.Workload.ECHO_REFRESH;
import static dev.offpad.bench.workload.Workload.NOISE;
import static dev.offpad.bench.workload.Workload.PANES_MARGINS;
import static dev.offpad.bench.workload.Workload.RING_10M;
import static dev.offpad.bench.workload.Workload.RING_1K;
import static dev.offpad.bench.workload.Workload.TAIL;
import static dev.offpad.bench.workload.Workload.TAIL_10M;
import static dev.offpad.bench.workload.Workload.TAIL_1K;
import static dev.offpad.bench.workload.Workload.TAIL_BLANK;
import static dev.offpad.bench.workload.Workload.TAIL_REPEATED;
import static dev.offpad.bench.workload.Workload.TOP;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.measure.Trial.Suite;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Subject;
import dev.offpad.bench.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a run measures, and for how long. */
public record Plan(Inputs inputs, boolean quick) {
    private static final List<Size> SCREENS = List.of(new Size(24, 80), new Size(50, 200), new Size(200, 600));

    public static final int FRAME_RATE = 60;

    private static final int ROUNDS = 2;
    private static final Set<Contender> REPEATED = Set.of(Contender.OFFPAD, Contender.NCURSES, Contender.OPENTUI);
    private static final Set<Workload> FLAG_FREE = Set.of(TAIL, TOP, NOISE);
    /** The one that is quoted most, and those on which a peer comes nearest. */
    private static final Set<Subject> CLOSELY_WATCHED =
            Set.of(TAIL, TOP, NOISE, Workload.REDRAW, Workload.AGES, Workload.SIDEBAR);

    record Schedule(int warmUps, int warmUpMillis, int measurements, int measurementMillis) {}

    /**
     * Each trial as often as it is run. One process can be far slower than the next, so a full run comes back to
     * the short trials whose ratios matter most.
     */
    List<Trial> runs() {
        List<Trial> runs = trials();
        List<Trial> repeated = runs.stream()
                .filter(trial -> REPEATED.contains(trial.contender()))
                .filter(trial -> (trial.suite() == Suite.WORKLOADS && CLOSELY_WATCHED.contains(trial.workload()))
                        || trial.suite() == Suite.PAD_SIZE)
                .toList();
        for (int round = 1; round < (quick ? 1 : ROUNDS); round++) {
            runs.addAll(repeated);
        }
        return runs;
    }

    /** A workload's contenders run back to back, so that a machine whose speed drifts treats them alike. */
    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        for (Workload workload : Workload.COMPARED) {
            for (Contender contender : Contender.values()) {
                if (compares(contender, workload)) {
                    trials.add(new Trial(Suite.WORKLOADS, contender, workload, inputs.size()));
                }
            }
        }
        trials.add(offpad(Suite.WORKLOADS, PANES_MARGINS));
        trials.add(offpad(Suite.WORKLOADS, Workload.SIDEBAR_MARGINS));
        for (ColorScene scene : ColorScene.values()) {
            for (Contender contender : List.of(Contender.OFFPAD, Contender.BULK, Contender.OPENTUI)) {
                trials.add(Trial.compared(contender, scene, inputs.size()));
            }
        }
        List<Workload> staged = quick ? List.of(TAIL) : List.of(TAIL, TOP, NOISE);
        for (Workload workload : staged) {
            trials.add(offpad(Suite.STAGES, workload));
            trials.add(offpad(Suite.STAGES_UNMATCHED, workload));
        }
        List.of(ECHO_REFRESH, DASHBOARD_SEPARATE).forEach(workload -> trials.add(offpad(Suite.REFRESH, workload)));
        List<Workload> pads = quick ? List.of(RING_1K, RING_10M) : List.of(TAIL_1K, TAIL_10M, RING_1K, RING_10M);
        pads.forEach(workload -> trials.add(offpad(Suite.PAD_SIZE, workload)));
        List<Size> extremes = List.of(SCREENS.get(0), SCREENS.get(SCREENS.size() - 1));
        for (Size size : quick ? extremes : SCREENS) {
            boolean varied = !quick && extremes.contains(size);
            for (Workload workload : varied ? List.of(TAIL, TAIL_REPEATED, TAIL_BLANK, Workload.AGES) : List.of(TAIL)) {
                trials.add(new Trial(Suite.SCREEN_SIZE, Contender.OFFPAD, workload, size));
            }
        }
        return trials;
    }

    private Trial offpad(Suite suite, Workload workload) {
        return new Trial(suite, Contender.OFFPAD, workload, inputs.size());
    }

    private boolean compares(Contender contender, Workload workload) {
        return switch (contender) {
            case OFFPAD, NCURSES, OPENTUI -> true;
            case FLAG_FREE -> quick ? workload == TAIL : FLAG_FREE.contains(workload);
            case LANTERNA, JLINE -> !quick || workload == TAIL;
            case BULK -> false;
            case DROP_IN -> workload == TAIL;
            case LANTERNA_UNHINTED, DROP_IN_UNHINTED -> !quick && workload == TAIL;
        };
    }

    int layouts() {
        return quick ? 20 : 300;
    }

    List<Workload> paced() {
        return quick ? List.of(Workload.REDRAW) : List.of(TAIL, TOP, DASHBOARD, Workload.REDRAW);
    }

    List<Contender> intoPseudoTerminal() {
        return quick
                ? List.of(Contender.OFFPAD, Contender.NCURSES)
                : List.of(
                        Contender.OFFPAD, Contender.FLAG_FREE, Contender.NCURSES, Contender.LANTERNA, Contender.JLINE);
    }

    /**
     * An iteration lasts at least one pass, which takes the peers far longer than offpad. On two cores, the JIT needs
     * about three seconds for the engine, and up to five for JLine.
     */
    Schedule schedule(Contender contender) {
        boolean shortPasses =
                Set.of(Contender.OFFPAD, Contender.FLAG_FREE, Contender.BULK).contains(contender);
        if (quick) {
            return shortPasses ? new Schedule(4, 500, 3, 70) : new Schedule(4, 500, 3, 100);
        }
        return shortPasses ? new Schedule(6, 600, 4, 150) : new Schedule(12, 600, 4, 250);
    }

    /** For the peers in C, which have no warm-up but their first pass. */
    double nativeSeconds() {
        return quick ? 0.1 : 0.5;
    }

    double pseudoTerminalSeconds() {
        return quick ? 1 : 4;
    }
}
