package dev.offpad.cli.attach;

import dev.offpad.agent.link.SocketFolder;
import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.Command;
import dev.offpad.cli.command.Option;
import dev.offpad.cli.command.Syntax;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code offpad attach}. */
public final class AttachCommand implements Command {
    private static final int FRAMES_PER_SECOND = 60;

    private static final Option<Path> SOCKET_DIR =
            Option.path("DIR", "The private folder of the agent's socket. Default: /tmp/offpad-UID.", "--socket-dir");
    private static final Option<Boolean> REPORT =
            Option.flag("Print the figures, any deadlock and every stack as plain text, and exit.", "--report");
    private static final Syntax SYNTAX = new Syntax(
            "attach",
            List.of("Show a live dashboard of a running JVM."),
            Syntax.Operands.optional("PID", "The JVM's process ID. Without it, list your JVMs."),
            List.of(REPORT, SOCKET_DIR),
            List.of(
                    "",
                    "Keys: arrows, PgUp, PgDn, Home and End select a thread; Enter shows its stack,",
                    "and Esc goes back; s sorts; / filters; w saves a report; q quits."));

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
            if (given.has(REPORT)) {
                throw new IOException("--report needs a PID; without either, this command lists your JVMs");
            }
            list(socketDir, new PrintWriter(System.out, false, Charset.defaultCharset()));
            return SUCCEEDED;
        }
        String pid = given.operands().get(0);
        try {
            Target target = find(parse(pid), socketDir);
            if (given.has(REPORT)) {
                Evidence.write(
                        target,
                        true,
                        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
            } else {
                watch(target).forEach(news -> System.err.println("offpad attach: " + pid + " " + news));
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

    private static Target find(long pid, @Nullable Path socketDir) throws IOException {
        Jvm jvm = Proc.isAvailable() ? Jvm.verify(pid, SocketFolder.currentUser()) : null;
        if (jvm != null && jvm.isStopped()) {
            throw new IOException("it is stopped; continue it first");
        }
        return new Target(pid, jvm, openSocketFolder(socketDir));
    }

    // The terminal comes first: an agent cannot be unloaded, so none is loaded for a dashboard that cannot be seen.
    private static Set<String> watch(Target target) throws IOException {
        try (LanternaDisplay terminal =
                LanternaDisplay.open(Options.fullScreen().paced(FRAMES_PER_SECOND))) {
            return new Watch(terminal, target).run();
        }
    }

    // Other processes choose their own names, and the terminal must not obey them.
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }
}
