package dev.offpad.bench;

import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.bench.workload.Size;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The command line: offpad's own options, and whatever is left for JMH. */
record Arguments(Inputs inputs, boolean quick, Optional<Path> out, List<String> forJmh) {
    static final String USAGE = """
            usage: offpad bench [OPTION...]                  measure everything, and write perf-reports/
                   offpad bench [OPTION...] JMH-ARGUMENT...  run JMH, and write no report

              --quick           fewer and shorter trials, about three minutes; writes perf-reports/quick/
              --log FILE        show this log instead of a generated one
              --size ROWSxCOLS  the screen, from 20x60 to 200x600 (default 50x200)
              --seed NUMBER     for the generated log and the workloads (default 1)
              --out FOLDER      write the report there instead

            For example: offpad bench WorkloadBenchmark.offpad -p workload=tail,top
            -l lists the benchmarks, and -h JMH's options.
            """;

    static Arguments parse(List<String> words) {
        Size size = Inputs.DEFAULT.size();
        String log = Inputs.DEFAULT.log();
        long seed = Inputs.DEFAULT.seed();
        boolean quick = false;
        Optional<Path> out = Optional.empty();
        List<String> forJmh = new ArrayList<>();
        Iterator<String> rest = words.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            switch (word) {
                case "--quick" -> quick = true;
                case "--log" ->
                    log = Path.of(value(word, rest)).toAbsolutePath().toString();
                case "--size" -> size = Size.parse(value(word, rest));
                case "--seed" -> seed = number(value(word, rest));
                case "--out" -> out = Optional.of(Path.of(value(word, rest)));
                default -> forJmh.add(word);
            }
        }
        if (out.isPresent() && !forJmh.isEmpty()) {
            throw new IllegalArgumentException(
                    "--out does not go with JMH's arguments " + forJmh + ", which write no report");
        }
        // A log that cannot be used is refused here, rather than in the first fork.
        Logs.load(log, seed);
        return new Arguments(new Inputs(size, log, seed, Inputs.DEFAULT.frames()), quick, out, forJmh);
    }

    /** A quick run stays clear of the full report. */
    Path reportFolder(Path root) {
        return out.orElse(root.resolve(quick ? "perf-reports/quick" : "perf-reports"));
    }

    private static String value(String option, Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw new IllegalArgumentException(option + " needs a value");
        }
        return rest.next();
    }

    private static long number(String word) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("--seed needs a whole number, not '" + word + "'", e);
        }
    }
}
