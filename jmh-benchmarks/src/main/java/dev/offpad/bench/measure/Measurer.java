package dev.offpad.bench.measure;

import dev.offpad.Feature;
import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Picture;
import dev.offpad.bench.contender.Pictures;
import dev.offpad.bench.contender.Widget;
import dev.offpad.bench.jmh.WorkloadBenchmark;
import dev.offpad.bench.replay.TracePrinter;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Pixels;
import dev.offpad.bench.workload.Script;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Subject;
import dev.offpad.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries out a plan. What this machine lacks the tools for is left out, and the results say so. */
public final class Measurer {
    private final Plan plan;
    private final Path launcher;
    private final Path scratch;
    private final Progress progress;
    private final Jmh jmh;
    private final Results results = Results.empty();
    private final Map<Workload, Script> scripts = new EnumMap<>(Workload.class);
    private @Nullable Ncurses ncurses;
    private @Nullable OpenTui openTui;

    public Measurer(Plan plan, Path launcher, Path scratch, Progress progress) {
        this.launcher = launcher;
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
        try {
            openTui = OpenTui.compile(scratch);
        } catch (IOException e) {
            progress.say(String.valueOf(e.getMessage()));
            omit("OpenTUI was not measured: it needs Linux, a C compiler, and npm to fetch it.");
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
        timePaced();
        countWidgetBytes();
        countLayoutBytes();
        checkScreens();
        return results;
    }

    /** The names and versions of the peers in C that ran. */
    public List<String> nativePeers() throws IOException, InterruptedException {
        List<String> peers = new ArrayList<>();
        if (ncurses != null) {
            peers.add(ncurses.version());
        }
        if (openTui != null) {
            peers.add("OpenTUI " + OpenTui.VERSION);
        }
        return peers;
    }

    private boolean canRun(Contender contender) {
        return (contender != Contender.NCURSES || ncurses != null)
                && (contender != Contender.OPENTUI || openTui != null);
    }

    private Map<String, Samples> measure(Trial trial) throws IOException, InterruptedException {
        if (trial.contender() == Contender.NCURSES && ncurses != null) {
            return ncurses.measure(script((Workload) trial.workload()), recording(trial), plan.nativeSeconds());
        }
        if (trial.contender() == Contender.OPENTUI && openTui != null) {
            SceneFile scene = trial.workload() instanceof ColorScene colors
                    ? SceneFile.ofPixels(
                            colors.screens(trial.size(), plan.inputs().seed()), trial.size())
                    : SceneFile.ofText(Pictures.of(script((Workload) trial.workload())), trial.size());
            return openTui.measure(scene, recording(trial), plan.nativeSeconds());
        }
        return jmh.measure(trial);
    }

    private void timePaced() throws IOException, InterruptedException {
        String rate = Integer.toString(Plan.FRAME_RATE);
        Size size = plan.inputs().size();
        for (Workload workload : plan.paced()) {
            progress.say("a new process at " + rate + " frames a second: " + workload.id());
            String trace = Files.writeString(
                            scratch.resolve("paced.trace"),
                            TracePrinter.print(script(workload).trace()))
                    .toString();
            String ours = Commands.output(launcher.toString(), "replay", "paced", trace, rate);
            results.paced().put(Trial.compared(Contender.OFFPAD, workload, size), FrameTimes.parse(ours));
            if (ncurses != null) {
                String theirs = Commands.output(ncurses.program(), "paced", trace, rate);
                results.paced().put(Trial.compared(Contender.NCURSES, workload, size), FrameTimes.parse(theirs));
            }
        }
    }

    private void countWidgetBytes() throws IOException {
        progress.say("counting the bytes of Lanterna's widgets");
        for (Widget widget : Widget.values()) {
            double lanterna = widget.bytesPerFrame(plan.inputs(), false);
            results.widgets().put(widget, new Results.WidgetBytes(lanterna, widget.bytesPerFrame(plan.inputs(), true)));
        }
    }

    private void countLayoutBytes() throws IOException, InterruptedException {
        progress.say("counting the bytes of random layouts");
        for (int index = 0; index < plan.layouts() && ncurses != null; index++) {
            long seed = plan.inputs().seed() + index;
            results.layouts().add(LayoutBytes.count(plan.inputs().log(), seed, ncurses, scratch.resolve("layout")));
        }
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
        Map<Subject, Sight> expected = new HashMap<>();
        List<Trial> compared = new ArrayList<>(results.trials(Trial.Suite.WORKLOADS));
        compared.addAll(results.trials(Trial.Suite.COLORS));
        for (Trial trial : compared) {
            // tmux has no left and right margins.
            if (!(trial.workload() instanceof Workload workload
                    && script(workload).terminal().has(Feature.MARGINS))) {
                Optional<String> difference = referee.play(recording(trial), trial.size())
                        .differenceFrom(expected.computeIfAbsent(trial.workload(), this::lastScreen));
                results.screens().put(trial, difference);
                difference.ifPresent(how -> progress.say("wrong screen in " + trial + ": " + how));
            }
        }
    }

    private Sight lastScreen(Subject subject) {
        if (subject instanceof ColorScene scene) {
            List<Pixels> screens =
                    scene.screens(plan.inputs().size(), plan.inputs().seed());
            return Sight.of(screens.get(screens.size() - 1), plan.inputs().size());
        }
        List<Picture> pictures = Pictures.of(script((Workload) subject));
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
