package dev.offpad.cli.attach;

import dev.offpad.Window;
import dev.offpad.agent.link.SocketFolder;
import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.Command;
import dev.offpad.cli.command.Option;
import dev.offpad.cli.command.Syntax;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.SocketChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code offpad attach}. */
public final class AttachCommand implements Command {
    private static final int FRAMES_PER_SECOND = 60;

    private static final Option<Path> SOCKET_DIR =
            Option.path("DIR", "The private folder of the agent's socket. Default: /tmp/offpad-UID.", "--socket-dir");
    private static final Syntax SYNTAX = new Syntax(
            "attach",
            List.of("Show a live dashboard of a running JVM."),
            Syntax.Operands.optional("PID", "The JVM's process ID. Without it, list your JVMs."),
            List.of(SOCKET_DIR),
            List.of(
                    "",
                    "Keys: arrows, PgUp, PgDn, Home and End select a thread; Enter shows its stack,",
                    "and Esc goes back; s sorts; q quits."));

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public int run(Arguments given) throws IOException {
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            throw new IOException("this needs Linux, or another Unix for a JVM that was started with the agent;"
                    + " on Windows, only tail and demo run");
        }
        Path socketDir = given.get(SOCKET_DIR);
        if (given.operands().isEmpty()) {
            list(socketDir, new PrintWriter(System.out, false, Charset.defaultCharset()));
            return SUCCEEDED;
        }
        String pid = given.operands().get(0);
        try {
            Relay.Ending ending = attach(parse(pid), socketDir);
            if (ending != Relay.Ending.USER_LEFT) {
                String news = ending == Relay.Ending.HOST_LEFT
                        ? " has exited"
                        : " shows no stacks until it is restarted: it holds the agent of an earlier release";
                System.err.println("offpad attach: " + pid + news);
            }
            return SUCCEEDED;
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

    private static SocketFolder openSocketFolder(@Nullable Path socketDir) throws IOException {
        SocketFolder folder = socketDir == null ? SocketFolder.open() : SocketFolder.open(socketDir);
        folder.sweep();
        return folder;
    }

    private static void list(@Nullable Path socketDir, PrintWriter out) throws IOException {
        if (!Proc.isAvailable()) {
            throw new IOException("JVMs can be listed only on Linux; jps gives their PIDs");
        }
        list(Jvm.among(ProcessHandle.allProcesses(), SocketFolder.currentUser()), openSocketFolder(socketDir), out);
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

    private static Relay.Ending attach(long host, @Nullable Path socketDir) throws IOException {
        Jvm jvm = Proc.isAvailable() ? Jvm.verify(host, SocketFolder.currentUser()) : null;
        if (jvm != null) {
            jvm.requireRunning();
        }
        SocketFolder folder = openSocketFolder(socketDir);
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
