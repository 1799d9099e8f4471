package dev.offpad.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs the {@link Rehearsal} on a pseudo-terminal of its own, and plays that terminal and its user. So the class data
 * archive gets whatever a real start loads, the JDK's classes and lambdas included, and nobody keeps a list of them.
 *
 * <p>Java cannot give a process a controlling terminal, so this takes the {@code script} command. Without that, the
 * rehearsal runs with no terminal, and the archive lacks some of those classes.
 */
final class Prompter {
    private static final long PATIENCE_SECONDS = 20;

    /** The queries that a display is likely to send, each with a usual answer. */
    private static final Map<String, String> ANSWERS =
            Map.of("\033[c", "\033[?62;22c", "\033[6n", "\033[1;5R", "\033[?2026$p", "\033[?2026;2$y");

    private static final String ALTERNATE_SCREEN = "\033[?1049h";

    /** More than a command sends while it prepares, and less than its first screen. */
    private static final int SCREENFUL = 500;

    private Prompter() {}

    /** Takes the command that starts the rehearsal's JVM, and exits with 0 if that ran to its end. */
    public static void main(String[] java) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("offpad");
        List<String> rehearsal = new ArrayList<>(List.of(java));
        // This JVM is the one that "attach" is tried on.
        rehearsal.addAll(
                List.of(folder.toString(), Long.toString(ProcessHandle.current().pid())));
        boolean succeeded;
        try {
            succeeded = run(onATerminal(rehearsal)) || run(rehearsal);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.map(Path::toFile).forEach(File::delete);
            }
            Files.delete(folder);
        }
        System.exit(succeeded ? 0 : 1);
    }

    private static List<String> onATerminal(List<String> command) {
        String line = command.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "exec ", ""));
        return System.getProperty("os.name", "").equals("Linux")
                ? List.of("script", "-qec", line, "/dev/null")
                : List.of("script", "-q", "/dev/null", "/bin/sh", "-c", line);
    }

    private static boolean run(List<String> command) throws InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("LINES", "COLUMNS", "OFFPAD_DISABLE"));
        builder.environment().putAll(Map.of("SHELL", "/bin/sh", "TERM", "xterm-256color"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException notInstalled) {
            return false;
        }
        Thread user = new Thread(() -> converse(process), "offpad-prompter");
        user.setDaemon(true);
        user.start();
        if (process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            return process.exitValue() == 0;
        }
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        return false;
    }

    /** Answers each query, and quits each command once it has sent a screenful. */
    private static void converse(Process process) {
        StringBuilder seen = new StringBuilder();
        int quitAt = -1;
        try (InputStream screen = process.getInputStream()) {
            OutputStream keys = process.getOutputStream();
            for (int b = screen.read(); b >= 0; b = screen.read()) {
                seen.append((char) b);
                quitAt = endsWith(seen, ALTERNATE_SCREEN) ? seen.length() + SCREENFUL : quitAt;
                String reply = answerTo(seen) + (seen.length() == quitAt ? "\033[Aq" : "");
                if (!reply.isEmpty()) {
                    keys.write(reply.getBytes(ISO_8859_1));
                    keys.flush();
                }
            }
        } catch (IOException ended) {
            // Its exit status says how.
        }
    }

    private static String answerTo(StringBuilder seen) {
        for (Map.Entry<String, String> answer : ANSWERS.entrySet()) {
            if (endsWith(seen, answer.getKey())) {
                return answer.getValue();
            }
        }
        return "";
    }

    private static boolean endsWith(StringBuilder text, String end) {
        return text.indexOf(end, text.length() - end.length()) >= 0;
    }
}
