package dev.offpad.bench.agent;

import dev.offpad.bench.agent.WatchedJvm.Load;
import dev.offpad.bench.agent.WatchedJvm.Resources;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The agent's figures, as data and as a section of the report. */
record AgentReport(
        Phase alone,
        List<Phase> watched,
        Phase left,
        long loadingCpuMillis,
        int attaches,
        Resources before,
        Resources after) {
    private static final double CPU_TARGET_PERCENT = 1;

    record Phase(String name, int seconds, Load idle, Load waking) {}

    String markdown() {
        return String.join(
                "\n",
                "## The agent\n",
                cpuTable("that wait", Phase::idle),
                cpuTable("that wake", Phase::waking),
                resourceTable(),
                method());
    }

    private String cpuTable(String threads, Function<Phase, Load> host) {
        return "| Host with " + WatchedProgram.THREADS + " threads " + threads
                + " | Seconds | CPU, % of one core | Agent's thread | JIT compiler | Target |\n"
                + "| --- | ---: | ---: | ---: | ---: | --- |\n"
                + row(alone, host.apply(alone), "")
                + watched.stream()
                        .map(phase -> judgedRow(phase, host.apply(phase)))
                        .collect(Collectors.joining())
                + row(left, host.apply(left), "");
    }

    private static String judgedRow(Phase phase, Load load) {
        return row(phase, load, "under 1%: " + verdict(load.total() < CPU_TARGET_PERCENT));
    }

    private static String row(Phase phase, Load load, String target) {
        return String.format(
                Locale.ROOT,
                "| %s | %d | %.2f | %.2f | %.2f | %s |\n",
                phase.name(),
                phase.seconds(),
                load.total(),
                load.agent(),
                load.compiler(),
                target);
    }

    private String resourceTable() {
        return "| In the host | Before | After " + attaches + " attaches | Target |\n"
                + "| --- | ---: | ---: | --- |\n"
                + row("Java threads", before.threads(), after.threads())
                + row("File descriptors", before.descriptors(), after.descriptors())
                + row("Off-heap bytes", before.offHeapBytes(), after.offHeapBytes());
    }

    private static String row(String name, long before, long after) {
        return String.format(
                Locale.ROOT, "| %s | %,d | %,d | no growth: %s |\n", name, before, after, verdict(after <= before));
    }

    private static String verdict(boolean met) {
        return met ? "met" : "**missed**";
    }

    private String method() {
        return String.format(
                Locale.ROOT, """
                Each host is a JVM with no flags, and both go through the rows together. In the second, each thread \
                wakes every %d seconds, in turn, and does nothing else. CPU is the kernel's count for the whole \
                process, in ticks of 10 ms: the host's own work, the compiler and the collector are in it. \
                The next two columns are the parts of it that the agent's thread and the JIT compiler took. \
                The compiler works on the agent's code for its first minutes. The viewer \
                is `offpad attach` in tmux at %d columns by %d rows. Loading the agent and drawing the first frames \
                took %d ms of the first host's CPU, once, which is in no row.

                Each of the repeated attaches connects to the second host, sends that size, reads a whole frame \
                and hangs up. "Before" is taken after one such attach. Off-heap bytes are the JVM's buffer pools, and \
                no collection is forced. Raw data: [agent.json](raw/agent.json).
                """, WatchedProgram.WAKE_SECONDS, TmuxViewer.COLS, TmuxViewer.ROWS, loadingCpuMillis);
    }

    String json() {
        String phases = Stream.of(List.of(alone), watched, List.of(left))
                .flatMap(List::stream)
                .map(phase -> String.format(
                        Locale.ROOT,
                        "    {\"name\": \"%s\", \"seconds\": %d, \"idleHost\": %s, \"wakingHost\": %s}",
                        phase.name(),
                        phase.seconds(),
                        json(phase.idle()),
                        json(phase.waking())))
                .collect(Collectors.joining(",\n"));
        return String.format(
                Locale.ROOT,
                """
                {
                  "hostThreads": %d,
                  "phases": [
                %s
                  ],
                  "loadingCpuMillis": %d,
                  "attaches": %d,
                  "before": %s,
                  "after": %s
                }
                """,
                WatchedProgram.THREADS,
                phases,
                loadingCpuMillis,
                attaches,
                json(before),
                json(after));
    }

    private static String json(Load load) {
        return String.format(
                Locale.ROOT,
                "{\"cpuPercent\": %.3f, \"agentThreadPercent\": %.3f, \"compilerPercent\": %.3f}",
                load.total(),
                load.agent(),
                load.compiler());
    }

    private static String json(Resources resources) {
        return "{\"threads\": " + resources.threads() + ", \"descriptors\": " + resources.descriptors()
                + ", \"offHeapBytes\": " + resources.offHeapBytes() + "}";
    }
}
