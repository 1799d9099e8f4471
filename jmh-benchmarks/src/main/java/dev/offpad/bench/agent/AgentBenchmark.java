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
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Measures two hosts' CPU with and without a viewer, and what many attaches leave behind. Needs Linux and tmux. */
public final class AgentBenchmark {
    /** Time for the agent to notice that a viewer has gone. */
    private static final long SETTLE_MILLIS = 500;

    private final WatchedJvm idleHost;
    private final WatchedJvm wakingHost;
    private final SocketFolder folder;
    private final boolean quick;

    private AgentBenchmark(WatchedJvm idleHost, WatchedJvm wakingHost, SocketFolder folder, boolean quick) {
        this.idleHost = idleHost;
        this.wakingHost = wakingHost;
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
        try (WatchedJvm idle = new WatchedJvm(false);
                WatchedJvm waking = new WatchedJvm(true)) {
            AgentReport report = new AgentBenchmark(idle, waking, SocketFolder.open(scratch), quick).measure(launcher);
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
        // Each answers once all its threads have started.
        idleHost.resources();
        wakingHost.resources();
        Thread.sleep(SETTLE_MILLIS);
        AgentReport.Phase alone = phase("No agent, no viewer", quick ? 2 : 10);

        long beforeLoading = idleHost.usage().total();
        Duration loading;
        List<AgentReport.Phase> watched = new ArrayList<>();
        try (TmuxViewer first = new TmuxViewer(launcher, folder.path(), idleHost.pid());
                TmuxViewer second = new TmuxViewer(launcher, folder.path(), wakingHost.pid())) {
            first.awaitLiveDashboard();
            second.awaitLiveDashboard();
            loading = Duration.ofNanos(idleHost.usage().total() - beforeLoading);
            watched.add(phase("One viewer, just attached", quick ? 4 : 60));
            if (!quick) {
                watched.add(phase("One viewer, next", 30));
            }
            first.toggleStack("STACK of");
            second.toggleStack("STACK of");
            watched.add(phase("One viewer, with a stack open", quick ? 2 : 20));
            first.toggleStack("THREAD");
            second.toggleStack("THREAD");
            first.awaitLiveDashboard();
            second.awaitLiveDashboard();
        }
        Thread.sleep(SETTLE_MILLIS);
        AgentReport.Phase left = phase("Agent loaded, no viewer", quick ? 1 : 5);

        int attaches = quick ? 40 : 200;
        System.out.println("agent: attaching " + attaches + " times");
        WatchedJvm.Resources before = resourcesAfter(1);
        WatchedJvm.Resources after = resourcesAfter(attaches);
        return new AgentReport(alone, watched, left, loading.toMillis(), attaches, before, after);
    }

    private AgentReport.Phase phase(String name, int seconds) throws IOException, InterruptedException {
        System.out.println("agent: " + name + " (" + seconds + " s)");
        WatchedJvm.Usage idle = idleHost.usage();
        WatchedJvm.Usage waking = wakingHost.usage();
        TimeUnit.SECONDS.sleep(seconds);
        return new AgentReport.Phase(
                name, seconds, idleHost.usage().since(idle), wakingHost.usage().since(waking));
    }

    private WatchedJvm.Resources resourcesAfter(int attaches) throws IOException, InterruptedException {
        for (int i = 0; i < attaches; i++) {
            attachForOneFrame();
        }
        Thread.sleep(SETTLE_MILLIS);
        return wakingHost.resources();
    }

    private void attachForOneFrame() throws IOException {
        try (SocketChannel agent = folder.connect(wakingHost.pid())
                .orElseThrow(() -> new IOException("the agent has stopped listening"))) {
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
