package dev.offpad.lanterna.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/**
 * The controlling terminal's modes, size and job control, which Java 17 reaches only through other programs. Starting
 * one from the JVM is slow, so each step is a single shell script.
 */
final class Stty {
    static final String DEVICE = "/dev/tty";
    static final String SHELL = "/bin/sh";

    private static final int DEFAULT_ROWS = 24;
    private static final int DEFAULT_COLS = 80;
    private static final int NOT_A_TERMINAL = 64;

    /** A script's standard output is the program's own, to be tested; it answers on standard error. */
    private static final String REQUIRE_TERMINAL = "test -t 1 || exit " + NOT_A_TERMINAL + "\n";

    private static final String AWAIT_FOREGROUND = awaitForegroundScript("/proc/self/stat");

    /** The script shares the program's process group, and an impatient second Ctrl-C must not cut it short. */
    private static final String IGNORE_SIGNALS = "trap '' INT QUIT TERM TSTP\n";

    /**
     * Ctrl-C stays a signal, so that it ends even a program that is stuck; noflsh keeps it from cutting a frame in
     * half. Ctrl-Z becomes a key, so that the terminal is restored before any process of the job stops. Ctrl-\ would
     * have the JVM print its threads over the screen.
     */
    private static final String RAW = "stty -icanon -echo -iexten -opost -ixon -istrip -icrnl -inlcr -igncr"
            + " isig noflsh min 1 time 0 susp undef quit undef";

    /** What {@link #makeRaw} found. */
    record Found(String modes, Size size) {}

    private Stty() {}

    static Found makeRaw(boolean outputMayBeRedirected, boolean ctrlCIsKey) throws IOException {
        String script = (outputMayBeRedirected ? "" : REQUIRE_TERMINAL) + AWAIT_FOREGROUND + IGNORE_SIGNALS
                + "stty -g >&2 && stty size >&2 && " + RAW + (ctrlCIsKey ? " intr undef" : "");
        // The shell may have put a warning, about the locale for one, before the answers.
        String[] lines = run(script, "").split("\n", -1);
        if (lines.length < 2) {
            throw new IOException("stty did not report the terminal's modes and size");
        }
        return new Found(lines[lines.length - 2], parseSize(lines[lines.length - 1], System.getenv()));
    }

    /** Sets the modes that {@link #makeRaw} found, or throws. */
    static void restore(String modes) throws IOException {
        try {
            set(modes);
        } catch (IOException refused) {
            // A signal can reach a script before its first line, and uutils' stty refuses what its own -g printed.
            String differences = SttyWords.between(modes(), modes);
            if (!differences.isEmpty()) {
                set(differences);
            }
            if (!modes().equals(modes)) {
                throw refused;
            }
        }
    }

    static Size size() throws IOException {
        return parseSize(ask("size"), System.getenv());
    }

    /**
     * Stops every process of the job, and returns once it runs again. Throws if the job was woken only to be killed.
     */
    static void suspendJob() throws IOException {
        run("kill -s TSTP 0", "");
    }

    static void awaitForeground() throws IOException {
        run(AWAIT_FOREGROUND, "");
    }

    static void interruptJob() throws IOException {
        run("trap '' INT; kill -s INT 0", "");
    }

    /** Whether this process's file descriptor, 1 or 2, is a terminal. */
    static boolean isTerminal(int descriptor) {
        try {
            return exitStatus(shell("test -t $1", Integer.toString(descriptor))
                            .inheritIO()
                            .start())
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Leaves a process behind that writes the text. It is in the terminal's queue before this one has ended, and so
     * ahead of the shell's prompt.
     */
    static void writeInBackground(String text) throws IOException {
        shell("trap '' HUP TTOU\n" + IGNORE_SIGNALS + "printf %s \"$1\" >" + DEVICE, text)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** A serial line or a new container reports 0 for a size that nobody has told it. */
    static Size parseSize(String answer, Map<String, String> environment) {
        int space = answer.indexOf(' ');
        int rows = positiveOr(environment.getOrDefault("LINES", ""), DEFAULT_ROWS);
        int cols = positiveOr(environment.getOrDefault("COLUMNS", ""), DEFAULT_COLS);
        return new Size(
                positiveOr(answer.substring(0, space + 1), rows), positiveOr(answer.substring(space + 1), cols));
    }

    /**
     * A script that stops the job while it is in the background, where the modes are those of the shell's line editor
     * and must not be saved as the user's. Without the file {@code stat}, as on macOS, it asks ps. gVisor does not tell
     * which group is in the foreground, and says 0. The rounds are few, as a job that no shell controls cannot stop.
     */
    static String awaitForegroundScript(String stat) {
        return "stat=" + stat + "\n" + """
                for _ in 1 2 3 4 5 6 7 8; do
                    if test -r $stat; then
                        read -r _ _ _ _ group _ _ foreground _ <$stat
                    else
                        set -- $(ps -o pgid= -o tpgid= -p $$ 2>/dev/null)
                        group=$1 foreground=$2
                    fi
                    test "${foreground:-0}" -gt 0 && test "$foreground" != "$group" || break
                    kill -s TTOU 0
                done
                """;
    }

    /** Without -drain, GNU's stty waits for output that may be stuck. The BSDs' has no such option, and never waits. */
    private static void set(String words) throws IOException {
        run(IGNORE_SIGNALS + "set -f; stty -drain $1 2>/dev/null || exec stty $1", words);
    }

    private static String modes() throws IOException {
        return ask("-g");
    }

    /** The last line, as the shell may have put a warning before it. */
    private static String ask(String question) throws IOException {
        String answer = run(IGNORE_SIGNALS + "exec stty $1 >&2", question);
        return answer.substring(answer.lastIndexOf('\n') + 1);
    }

    private static int positiveOr(String number, int otherwise) {
        try {
            int value = number.isBlank() ? 0 : Integer.parseInt(number.strip());
            return value > 0 ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    private static ProcessBuilder shell(String script, String argument) {
        return new ProcessBuilder(SHELL, "-c", script, "sh", argument);
    }

    private static String run(String script, String argument) throws IOException {
        Process process = shell(script, argument)
                .redirectInput(new File(DEVICE))
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .start();
        String answer;
        try (InputStream answers = process.getErrorStream()) {
            answer = new String(answers.readAllBytes(), UTF_8).strip();
        }
        return switch (exitStatus(process)) {
            case 0 -> answer;
            case NOT_A_TERMINAL -> throw new IOException("no terminal: standard output is a file or a pipe");
            default -> throw new IOException("cannot set up the terminal: " + answer);
        };
    }

    /** An interrupted thread must still be able to restore the terminal. */
    private static int exitStatus(Process process) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return process.waitFor();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
