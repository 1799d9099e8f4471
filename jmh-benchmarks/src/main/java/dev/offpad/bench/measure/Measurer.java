package dev.offpad.bench.measure;

import dev.offpad.Feature;
import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Picture;
import dev.offpad.bench.contender.Pictures;
import dev.offpad.bench.jmh.WorkloadBenchmark;
import dev.offpad.bench.workload.Script;
import dev.offpad.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries out a plan. What this machine lacks the tools for is left out, and the results say so. */
public final class Measurer {
    private final Plan plan;
    private final Path scratch;
    private final Progress progress;
    private final Jmh jmh;
    private final Results results = Results.empty();
    private final Map<Workload, Script> scripts = new EnumMap<>(Workload.class);
    private @Nullable Ncurses ncurses;

    public Measurer(Plan plan, Path scratch, Progress progress) {
        this.plan = plan;
        this.scratch = scratch;
        this.progress = progress;
        jmh = new Jmh(plan, scratch);
    }

    /** Also writes JMH's own results to {@code jmhResults}. */
    public Results measure(Path jmhResults) throws IOException, InterruptedException {
        try {
            ncurses = Ncurses.compile(scratch);
        } catch (IOException e) {
            progress.say(String.valueOf(e.getMessage()));
            omit("ncurses was not measured: it needs a C compiler and the ncursesw headers.");
        }
        // Made now, so that this JVM is idle while others are timed.
        Workload.COMPARED.forEach(this::script);
        List<Trial> runs =
                plan.runs().stream().filter(trial -> canRun(trial.contender())).toList();
        for (int index = 0; index < runs.size(); index++) {
            Trial trial = runs.get(index);
            Map<String, Samples> figures = measure(trial);
            results.add(trial, figures);
            progress.finished(index + 1, runs.size(), trial, figures);
        }
        Files.writeString(jmhResults, jmh.json());
        timePseudoTerminal();
        checkScreens();
        return results;
    }

    public Optional<String> ncursesVersion() throws IOException, InterruptedException {
        return ncurses == null ? Optional.empty() : Optional.of(ncurses.version());
    }

    private boolean canRun(Contender contender) {
        return contender != Contender.NCURSES || ncurses != null;
    }

    private Map<String, Samples> measure(Trial trial) throws IOException, InterruptedException {
        return trial.contender() == Contender.NCURSES && ncurses != null
                ? ncurses.measure(script(trial.workload()), recording(trial), plan.ncursesSeconds())
                : jmh.measure(trial);
    }

    private void timePseudoTerminal() throws IOException, InterruptedException {
        if (!PseudoTerminal.isAvailable()) {
            omit("No frames were sent into a pseudo-terminal: that needs util-linux's `script`.");
            return;
        }
        Path times = scratch.resolve("times");
        double seconds = plan.pseudoTerminalSeconds();
        for (Contender contender : plan.intoPseudoTerminal()) {
            if (canRun(contender)) {
                progress.say("into a pseudo-terminal: " + contender.label());
                List<String> timer = contender == Contender.NCURSES && ncurses != null
                        ? ncurses.frameTimer(script(PseudoTerminal.WORKLOAD), seconds, times)
                        : PseudoTerminal.frameTimer(contender, plan.inputs(), seconds, times);
                results.pseudoTerminal().put(contender, PseudoTerminal.run(timer, times));
            }
        }
    }

    private void checkScreens() throws IOException, InterruptedException {
        if (!Referee.isAvailable()) {
            omit("The contenders' screens were not checked: that needs tmux.");
            return;
        }
        progress.say("checking the last screens on tmux");
        Referee referee = new Referee(scratch);
        Map<Workload, Sight> expected = new EnumMap<>(Workload.class);
        for (Trial trial : results.trials(Trial.Suite.WORKLOADS)) {
            // tmux has no left and right margins.
            if (!script(trial.workload()).terminal().has(Feature.MARGINS)) {
                Optional<String> difference = referee.play(recording(trial), trial.size())
                        .differenceFrom(expected.computeIfAbsent(trial.workload(), this::lastScreen));
                results.screens().put(trial, difference);
                difference.ifPresent(how -> progress.say("wrong screen in " + trial + ": " + how));
            }
        }
    }

    private Sight lastScreen(Workload workload) {
        List<Picture> pictures = Pictures.of(script(workload));
        return Sight.of(pictures.get(pictures.size() - 1));
    }

    private Script script(Workload workload) {
        return scripts.computeIfAbsent(workload, missing -> missing.script(plan.inputs()));
    }

    private Path recording(Trial trial) {
        return WorkloadBenchmark.recording(scratch, trial.workload().id(), trial.contender());
    }

    private void omit(String sentence) {
        results.omissions().add(sentence);
        progress.say(sentence);
    }
}
