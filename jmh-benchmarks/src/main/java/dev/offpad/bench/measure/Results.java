package dev.offpad.bench.measure;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Widget;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Everything that a run found.
 *
 * @param figures for each trial, its samples under the frame profiler's labels
 * @param screens for each trial that was checked, how its last screen is wrong, if it is
 * @param paced the frames of a new process at {@link Plan#FRAME_RATE}
 * @param widgets the bytes of a frame
 * @param layouts none if ncurses is missing
 * @param omissions a sentence for each thing that this machine could not measure
 */
public record Results(
        Map<Trial, Map<String, Samples>> figures,
        Map<Trial, Optional<String>> screens,
        Map<Contender, FrameTimes> pseudoTerminal,
        Map<Trial, FrameTimes> paced,
        Map<Widget, WidgetBytes> widgets,
        List<LayoutBytes> layouts,
        List<String> omissions) {

    /** On Lanterna's screen, and on offpad's. */
    public record WidgetBytes(double lanterna, double offpad) {}

    public static Results empty() {
        return new Results(
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new EnumMap<>(Contender.class),
                new LinkedHashMap<>(),
                new EnumMap<>(Widget.class),
                new ArrayList<>(),
                new ArrayList<>());
    }

    /** Pools a run's samples with those of the trial's earlier runs. */
    public void add(Trial trial, Map<String, Samples> run) {
        Map<String, Samples> pooled = figures.computeIfAbsent(trial, first -> new TreeMap<>());
        run.forEach((label, samples) -> pooled.merge(label, samples, Samples::and));
    }

    public Optional<Samples> figure(Trial trial, String label) {
        return Optional.ofNullable(figures.getOrDefault(trial, Map.of()).get(label));
    }

    public List<Trial> trials(Trial.Suite suite) {
        return figures.keySet().stream().filter(trial -> trial.suite() == suite).toList();
    }

    public boolean endedWrong(Trial trial) {
        return screens.getOrDefault(trial, Optional.empty()).isPresent();
    }

    public boolean offpadEndedWrong() {
        return screens.keySet().stream().anyMatch(trial -> trial.contender().isOffpad() && endedWrong(trial));
    }
}
