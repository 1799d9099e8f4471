package dev.offpad.bench;

import dev.offpad.bench.jmh.FrameProfiler;
import dev.offpad.bench.workload.Inputs;
import java.io.IOException;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs JMH on the user's arguments, with the frame profiler and offpad's own options added. */
final class PlainJmh {
    private static final TimeValue QUICK_ITERATION = TimeValue.milliseconds(200);

    private PlainJmh() {}

    static void run(Arguments arguments) throws IOException {
        String[] words = arguments.forJmh().toArray(new String[0]);
        try {
            CommandLineOptions given = new CommandLineOptions(words);
            if (onlyAsks(given)) {
                org.openjdk.jmh.Main.main(words);
            } else {
                new Runner(options(arguments, given).build()).run();
                System.out.println("\nA run with JMH arguments writes no report. Its frame.* lines are for one frame.");
            }
        } catch (CommandLineOptionException e) {
            throw new IllegalArgumentException(e.getMessage() + " (see --help)", e);
        } catch (NoBenchmarksException e) {
            throw new IllegalArgumentException("no benchmark matches " + arguments.forJmh() + "; -l lists them", e);
        } catch (RunnerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static boolean onlyAsks(CommandLineOptions given) {
        return given.shouldHelp()
                || given.shouldList()
                || given.shouldListWithParams()
                || given.shouldListProfilers()
                || given.shouldListResultFormats();
    }

    private static ChainedOptionsBuilder options(Arguments arguments, CommandLineOptions given) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(given)
                .addProfiler(FrameProfiler.class)
                .shouldFailOnError(given.shouldFailOnError().orElse(true));
        Inputs inputs = arguments.inputs();
        if (!inputs.log().equals(Inputs.DEFAULT.log())) {
            options.param("log", inputs.log());
        }
        if (!inputs.size().equals(Inputs.DEFAULT.size())) {
            options.param("size", inputs.size().toString());
        }
        if (inputs.seed() != Inputs.DEFAULT.seed()) {
            options.param("seed", Long.toString(inputs.seed()));
        }
        if (arguments.quick()) {
            options.warmupTime(given.getWarmupTime().orElse(QUICK_ITERATION));
            options.measurementTime(given.getMeasurementTime().orElse(QUICK_ITERATION));
        }
        return options;
    }
}
