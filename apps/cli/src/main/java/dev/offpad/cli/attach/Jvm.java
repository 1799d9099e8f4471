package dev.offpad.cli.attach;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A process that has proved to be one of the user's JVMs. The JDK's attach API sends SIGQUIT to whatever has the PID,
 * which kills most programs, so nothing reaches that API without passing here.
 */
final class Jvm {
    private static final Set<String> OPTIONS_WITH_A_VALUE = Set.of(
            "-cp",
            "-classpath",
            "--class-path",
            "-p",
            "--module-path",
            "--upgrade-module-path",
            "--add-modules",
            "--limit-modules",
            "--add-opens",
            "--add-exports",
            "--add-reads",
            "--patch-module",
            "--enable-native-access",
            "--source");

    private final Proc process;

    private Jvm(Proc process) {
        this.process = process;
    }

    /** Throws with the reason unless the PID is that of a live JVM of the user's, other than this one. */
    static Jvm verify(long pid, int user) throws IOException {
        Proc process = new Proc(pid);
        if (!process.exists()) {
            throw new IOException("there is no such process");
        }
        if (process.processId() != pid) {
            throw new IOException("it is a thread of process " + process.processId() + ", not a process");
        }
        if (pid == ProcessHandle.current().pid()) {
            throw new IOException("it is this command itself");
        }
        if (process.state() == 'Z') {
            throw new IOException("it has exited");
        }
        if (process.effectiveUser() != user) {
            throw new IOException("it belongs to another user (UID " + Integer.toUnsignedString(process.effectiveUser())
                    + "); run this command as that user");
        }
        try {
            if (!process.mapsLibrary("libjvm.so")) {
                throw new IOException("it is " + process.name() + ", not a JVM");
            }
        } catch (FileSystemException e) {
            throw new IOException("the system does not let " + e.getFile() + " be read to see whether it is a JVM", e);
        }
        return new Jvm(process);
    }

    /** The user's JVMs among the processes, by PID. */
    static List<Jvm> among(Stream<ProcessHandle> processes, int user) {
        List<Jvm> jvms = new ArrayList<>();
        for (long pid : processes.mapToLong(ProcessHandle::pid).sorted().toArray()) {
            try {
                jvms.add(verify(pid, user));
            } catch (IOException ignored) {
                // Not one of them, or gone since.
            }
        }
        return jvms;
    }

    long pid() {
        return process.pid();
    }

    /** A stopped process leaves whoever connects to it waiting. */
    boolean isStopped() {
        return Character.toUpperCase(state()) == 'T';
    }

    boolean isAlive() {
        return state() != 'Z' && state() != 'X';
    }

    private char state() {
        try {
            return process.state();
        } catch (IOException gone) {
            return 'X';
        }
    }

    /** Throws unless the JDK's attach API can reach it, and would do it no harm. */
    void requireAttachable(Path agentJar) throws IOException {
        if (!process.shares(Path.of("/tmp"))) {
            throw new IOException("it has a /tmp of its own, as in a container; run this command there");
        }
        if (!process.shares(agentJar)) {
            throw new IOException("it cannot see " + agentJar);
        }
        if (Files.exists(Path.of("/tmp", ".java_pid" + pid()))) {
            return; // it is listening already, so the JDK sends no signal
        }
        // A JVM that cannot start to listen answers the signal with a thread dump on its standard output.
        if (forbidsAttaching(agentJar)) {
            throw new IOException("it forbids attaching; start it with -javaagent:" + agentJar);
        }
        if (!Files.isWritable(process.resolve("/tmp"))) {
            throw new IOException("its /tmp is read-only, so it cannot take attach requests; start it with -javaagent:"
                    + agentJar + "=DIR, and give that folder to --socket-dir");
        }
        if (!process.catchesSigquit() || !process.hasThread("Signal Dispatch")) {
            throw new IOException("it is still starting, or is no HotSpot JVM that takes attach requests; try again,"
                    + " or start it with -javaagent:" + agentJar);
        }
    }

    // The counters say what the JVM really does. Files of options may have changed since it read them.
    private boolean forbidsAttaching(Path agentJar) throws IOException {
        Counters counters = Counters.of(process).orElse(null);
        try {
            return counters != null ? counters.forbidAttaching() : JvmOptions.turnOn(process, "DisableAttachMechanism");
        } catch (IOException e) {
            throw new IOException(e.getMessage() + "; start it with -javaagent:" + agentJar, e);
        }
    }

    /** Its main class, module or jar. */
    String name() {
        try {
            return nameIn(process.commandLine());
        } catch (IOException ended) {
            return "";
        }
    }

    static String nameIn(List<String> commandLine) {
        int main = mainIndexIn(commandLine);
        if (main < commandLine.size()) {
            return commandLine.get(main).replaceFirst("^--module=", "");
        }
        return commandLine.isEmpty() ? "" : commandLine.get(0);
    }

    /** Where the JVM's options end: at the main class, module or jar, or else with the command line. */
    static int mainIndexIn(List<String> commandLine) {
        String program = commandLine.isEmpty() ? "" : commandLine.get(0);
        if (program.equals("java") || program.endsWith("/java")) {
            for (int i = 1; i < commandLine.size(); i++) {
                String word = commandLine.get(i);
                boolean isValue = OPTIONS_WITH_A_VALUE.contains(commandLine.get(i - 1));
                if (word.startsWith("--module=") || (!isValue && !word.startsWith("-") && !word.startsWith("@"))) {
                    return i;
                }
            }
        }
        return commandLine.size();
    }
}
