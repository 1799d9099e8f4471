package dev.offpad.bench.agent;

import dev.offpad.ColorDepth;
import dev.offpad.agent.link.HostMessage;
import dev.offpad.agent.link.SocketFolder;
import dev.offpad.agent.link.ViewerMessage;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Measures a host's CPU with and without a viewer, and what many attaches leave behind. Needs Linux and tmux. */
public final class AgentBenchmark {
    /** Time for the agent to notice that a viewer has gone. */
    private static final long SETTLE_MILLIS = 500;

    private final WatchedJvm host;
    private final SocketFolder folder;
    private final boolean quick;

    private AgentBenchmark(WatchedJvm host, SocketFolder folder, boolean quick) {
        this.host = host;
        this.folder = folder;
        this.quick = quick;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(args));
        boolean quick = words.remove("--quick");
        if (words.size() != 2) {
            System.err.println("usage: AgentBenchmark [--quick] LAUNCHER REPORT_DIR");
            System.exit(2);
        }
        run(Path.of(words.get(0)), Path.of(words.get(1)), quick);
    }

    /** Writes {@code raw/agent.json} and {@code raw/agent.md} under the report folder. */
    public static void run(Path launcher, Path reportDir, boolean quick) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory(Path.of("/tmp"), "offpad-bench");
        try (WatchedJvm host = new WatchedJvm()) {
            AgentReport report = new AgentBenchmark(host, SocketFolder.open(scratch), quick).measure(launcher);
            Path raw = Files.createDirectories(reportDir.resolve("raw"));
            Files.writeString(raw.resolve("agent.json"), report.json());
            Files.writeString(raw.resolve("agent.md"), report.markdown());
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                for (Path file : files.toList()) {
                    Files.deleteIfExists(file);
                }
            }
            Files.delete(scratch);
        }
    }

    private AgentReport measure(Path launcher) throws IOException, InterruptedException {
        host.resources(); // answered once all its threads have started
        Thread.sleep(SETTLE_MILLIS);
        AgentReport.Phase alone = phase("No agent, no viewer", 2, 15);

        Duration beforeLoading = host.cpuTime();
        Duration loading;
        List<AgentReport.Phase> watched;
        try (TmuxViewer viewer = new TmuxViewer(launcher, folder.path(), host.pid())) {
            viewer.awaitLiveDashboard();
            loading = host.cpuTime().minus(beforeLoading);
            watched = List.of(
                    phase("One viewer, just attached", 1, 60),
                    phase("One viewer, next", 1, 90),
                    phase("One viewer, after that", 2, 60));
            viewer.awaitLiveDashboard();
        }
        Thread.sleep(SETTLE_MILLIS);
        AgentReport.Phase left = phase("Agent loaded, no viewer", 1, 10);

        int attaches = quick ? 40 : 200;
        System.out.println("agent: attaching " + attaches + " times");
        WatchedJvm.Resources before = resourcesAfter(1);
        WatchedJvm.Resources after = resourcesAfter(attaches);
        return new AgentReport(alone, watched, left, loading.toMillis(), attaches, before, after);
    }

    private AgentReport.Phase phase(String name, int quickSeconds, int fullSeconds)
            throws IOException, InterruptedException {
        int seconds = quick ? quickSeconds : fullSeconds;
        System.out.println("agent: " + name + " (" + seconds + " s)");
        return new AgentReport.Phase(name, seconds, host.loadOver(Duration.ofSeconds(seconds)));
    }

    private WatchedJvm.Resources resourcesAfter(int attaches) throws IOException, InterruptedException {
        for (int i = 0; i < attaches; i++) {
            attachForOneFrame();
        }
        Thread.sleep(SETTLE_MILLIS);
        return host.resources();
    }

    private void attachForOneFrame() throws IOException {
        try (SocketChannel agent =
                folder.connect(host.pid()).orElseThrow(() -> new IOException("the agent has stopped listening"))) {
            new ViewerMessage.Screen(TmuxViewer.ROWS, TmuxViewer.COLS, ColorDepth.PALETTE_256, Set.of()).writeTo(agent);
            for (HostMessage.Kind expected : List.of(HostMessage.Kind.WELCOME, HostMessage.Kind.FRAME)) {
                HostMessage message = HostMessage.readFrom(agent);
                if (message.kind() != expected) {
                    throw new IOException("the agent refused a viewer: " + message.text());
                }
            }
        }
    }
}
