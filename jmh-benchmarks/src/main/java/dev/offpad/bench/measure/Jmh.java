package dev.offpad.bench.measure;

import dev.offpad.bench.jmh.FrameProfiler;
import dev.offpad.bench.jmh.WorkloadBenchmark;
import dev.offpad.bench.workload.Inputs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one trial at a time in a JMH fork. JMH's own output is shown only if the trial fails. */
final class Jmh {
    private final Plan plan;
    private final Path recordings;
    private final List<RunResult> runs = new ArrayList<>();

    Jmh(Plan plan, Path recordings) {
        this.plan = plan;
        this.recordings = recordings;
    }

    Map<String, Samples> measure(Trial trial) throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (PrintStream printer = new PrintStream(output, true, StandardCharsets.UTF_8)) {
            RunResult run = new Runner(
                            options(trial), OutputFormatFactory.createFormatInstance(printer, VerboseMode.NORMAL))
                    .runSingle();
            runs.add(run);
            return samples(run.getAggregatedResult());
        } catch (RunnerException e) {
            throw new IOException(
                    trial + " failed: " + e.getMessage() + "\n" + output.toString(StandardCharsets.UTF_8), e);
        }
    }

    private Options options(Trial trial) {
        Inputs inputs = plan.inputs();
        Plan.Schedule schedule = plan.schedule(trial.contender());
        return new OptionsBuilder()
                .include(Pattern.quote(trial.suite().benchmark.getName() + "."
                                + trial.contender().id()) + "$")
                .param("workload", trial.workload().id())
                .param("size", trial.size().toString())
                .param("log", inputs.log())
                .param("seed", Long.toString(inputs.seed()))
                .param("frames", Integer.toString(inputs.frames()))
                .param("matching", Boolean.toString(trial.suite() != Trial.Suite.STAGES_UNMATCHED))
                .warmupIterations(schedule.warmUps())
                .warmupTime(TimeValue.milliseconds(schedule.warmUpMillis()))
                .measurementIterations(schedule.measurements())
                .measurementTime(TimeValue.milliseconds(schedule.measurementMillis()))
                .addProfiler(FrameProfiler.class)
                .jvmArgsAppend("-D" + WorkloadBenchmark.RECORDINGS + "=" + recordings)
                .shouldFailOnError(true)
                .build();
    }

    private static Map<String, Samples> samples(BenchmarkResult result) {
        Map<String, Samples> figures = new TreeMap<>();
        for (String label : result.getSecondaryResults().keySet()) {
            List<Double> values = new ArrayList<>();
            for (IterationResult iteration : result.getIterationResults()) {
                iteration.getRawSecondaryResults().get(label).forEach(figure -> values.add(figure.getScore()));
            }
            figures.put(label, new Samples(values));
        }
        return figures;
    }

    /** Every run so far in JMH's format, without the paths that mean nothing on another machine. */
    String json() {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try (PrintStream printer = new PrintStream(json, true, StandardCharsets.UTF_8)) {
            ResultFormatFactory.getInstance(ResultFormatType.JSON, printer).writeOut(runs);
        }
        return json.toString(StandardCharsets.UTF_8)
                .replace(recordings.toString(), "RECORDINGS")
                .replace(System.getProperty("java.home"), "JAVA_HOME");
    }
}
