package dev.offpad.cli.attach;

import dev.offpad.Window;
import dev.offpad.agent.link.SocketFolder;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code offpad attach}. */
@Command(
        name = "attach",
        mixinStandardHelpOptions = true,
        description = "Show a live dashboard of a running JVM.",
        footer = {
            "",
            "Keys: arrows, PgUp, PgDn, Home and End select a thread; Enter shows its stack,",
            "and Esc goes back; s sorts; q quits."
        })
public final class AttachCommand implements Callable<Integer> {
    private static final int FRAMES_PER_SECOND = 60;

    @Parameters(arity = "0..1", paramLabel = "PID", description = "The JVM's process ID. Without it, list your JVMs.")
    private @Nullable String pid;

    @Option(
            names = "--socket-dir",
            paramLabel = "DIR",
            description = "The private folder of the agent's socket. Default: /tmp/offpad-UID.")
    private @Nullable Path socketDir;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            throw new IOException("this needs Linux, or another Unix for a JVM that was started with the agent;"
                    + " on Windows, only tail and demo run");
        }
        if (pid == null) {
            list(spec.commandLine().getOut());
            return 0;
        }
        try {
            Relay.Ending ending = attach(parse(pid));
            if (ending != Relay.Ending.USER_LEFT) {
                String news = ending == Relay.Ending.HOST_LEFT
                        ? " has exited"
                        : " shows no stacks until it is restarted: it holds the agent of an earlier release";
                spec.commandLine().getErr().println("offpad attach: " + pid + news);
            }
            return 0;
        } catch (IOException e) {
            throw new IOException(pid + ": " + e.getMessage(), e);
        }
    }

    private static long parse(String pid) throws IOException {
        if (!pid.matches("0*[1-9][0-9]{0,8}")) {
            throw new IOException("that is no process ID; without one, this command lists your JVMs");
        }
        return Long.parseLong(pid);
    }

    private SocketFolder openSocketFolder() throws IOException {
        SocketFolder folder = socketDir == null ? SocketFolder.open() : SocketFolder.open(socketDir);
        folder.sweep();
        return folder;
    }

    private void list(PrintWriter out) throws IOException {
        if (!Proc.isAvailable()) {
            throw new IOException("JVMs can be listed only on Linux; jps gives their PIDs");
        }
        list(Jvm.among(ProcessHandle.allProcesses(), SocketFolder.currentUser()), openSocketFolder(), out);
    }

    static void list(List<Jvm> jvms, SocketFolder folder, PrintWriter out) {
        String row = "%7s  %-6s  %s%n";
        if (jvms.isEmpty()) {
            out.println("You have no other JVM running.");
        } else {
            out.printf(row, "PID", "AGENT", "MAIN");
        }
        for (Jvm jvm : jvms) {
            String agent = Files.exists(folder.socketOf(jvm.pid())) ? "loaded" : "-";
            out.printf(row, jvm.pid(), agent, printable(jvm.name()));
        }
        out.flush();
    }

    private Relay.Ending attach(long host) throws IOException {
        Jvm jvm = Proc.isAvailable() ? Jvm.verify(host, SocketFolder.currentUser()) : null;
        if (jvm != null) {
            jvm.requireRunning();
        }
        SocketFolder folder = openSocketFolder();
        // The terminal comes first: an agent cannot be unloaded, so none is loaded for a dashboard that cannot be seen.
        try (LanternaDisplay terminal =
                LanternaDisplay.open(Options.fullScreen().paced(FRAMES_PER_SECOND))) {
            Window notice = terminal.display().newWindow(1, 0, 0, 0);
            notice.print("Attaching to " + host + "…");
            notice.refresh();
            try (Connection agent = Connection.over(connect(host, jvm, folder), terminal::wake)) {
                return new Relay(terminal, agent).run();
            }
        }
    }

    private static SocketChannel connect(long host, @Nullable Jvm jvm, SocketFolder folder) throws IOException {
        Optional<SocketChannel> listening = folder.connect(host);
        if (listening.isPresent()) {
            return listening.get();
        }
        Path jar = AgentJar.find();
        if (jvm == null || ModuleLayer.boot().findModule("jdk.attach").isEmpty()) {
            throw new IOException("loading the agent takes Linux and a full JDK; start the JVM with -javaagent:" + jar);
        }
        AgentLoader.load(jvm, jar, folder.path());
        return folder.connect(host)
                .orElseThrow(() -> new IOException("its agent could not listen at " + folder.socketOf(host)));
    }

    // Other processes choose their own names, and the terminal must not obey them.
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }
}
