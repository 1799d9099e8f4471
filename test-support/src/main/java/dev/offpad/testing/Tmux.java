package dev.offpad.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;

/**
 * A real terminal for one test: a private tmux server whose only pane runs an interactive shell. Without tmux, the test
 * is skipped.
 *
 * <pre>{@code
 * try (Tmux tmux = Tmux.shell(24, 80)) {
 *     Tmux.State before = tmux.state();
 *     tmux.run(Tmux.java(Main.class, "tail", file.toString()));
 *     tmux.awaitText("the last line");
 *     tmux.press("q");
 *     assertThat(tmux.awaitExit()).isZero();
 *     assertThat(tmux.state()).isEqualTo(before);
 * }
 * }</pre>
 */
public final class Tmux implements AutoCloseable {
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("offpad.patience", 60));

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(40);
    private static final String CONFIGURATION = """
            set -g status off
            set -g default-terminal screen-256color
            set -s escape-time 0
            """;

    private final Path folder;

    /** What a full-screen program must leave as it found it. {@code ttyModes} is the output of {@code stty -g}. */
    public record State(
            String ttyModes,
            boolean alternateScreen,
            boolean cursorVisible,
            boolean margins,
            boolean mouse,
            boolean wrap) {}

    private Tmux(Path folder) {
        this.folder = folder;
    }

    /** Starts {@code sh} in a UTF-8 locale, with job control, the prompt {@code $} and this JVM's class path. */
    public static Tmux shell(int rows, int cols) {
        assumeInstalled("tmux");
        try {
            Tmux tmux = new Tmux(Files.createTempDirectory("tmux"));
            Path configuration = Files.writeString(tmux.folder.resolve("conf"), CONFIGURATION);
            String shell = "exec env PS1='$ ' ENV= sh -i";
            tmux.command("-f", configuration.toString(), "new-session", "-d", "-y" + rows, "-x" + cols, shell);
            tmux.awaitText("$");
            return tmux;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Skips the test unless the program is on the {@code PATH}. */
    public static void assumeInstalled(String program) {
        Assumptions.assumeTrue(
                Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .anyMatch(directory -> Files.isExecutable(Path.of(directory, program))),
                program + " is not installed");
    }

    /** The shell command that runs a main class on this JVM's runtime and class path. */
    public static String java(Class<?> main, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // Without stty, JLine loads its native library, of which JDK 24 and later would warn.
        String nativeAccess = Boolean.getBoolean("offpad.withoutStty") ? " --enable-native-access=ALL-UNNAMED " : " ";
        return quote(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC") + nativeAccess + quote(main.getName()) + " "
                + quote(arguments);
    }

    /** The words, quoted for the shell. */
    public static String quote(String... words) {
        return Arrays.stream(words)
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** Sends a process a signal, such as {@code STOP}. */
    public static void signal(String name, long pid) {
        output(new ProcessBuilder("sh", "-c", "kill -s " + name + " " + pid));
    }

    /** Starts a shell command as a foreground job. Its text stays off the screen, so that no wait can match it. */
    public void run(String commandLine) {
        try {
            Path script = Files.createTempFile(folder, "run", "");
            Path started = Path.of(script + ".started");
            Files.writeString(script, ": >" + quote(started.toString()) + "\n" + commandLine + "\n");
            type(". " + quote(script.toString()) + "\r");
            // From here on, the prompt that awaitExit() looks for can only be the next one.
            await("the shell to start the command", () -> Files.exists(started), exists -> exists);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until the shell has the terminal back, and returns the status of the job that ended or stopped. */
    public int awaitExit() {
        await("the shell's prompt", this::rows, rows -> isShellInForeground() && endsInPrompt(rows));
        Path status = folder.resolve("status" + System.nanoTime());
        type("echo $? >" + quote(status.toString()) + "\r");
        return Integer.parseInt(await("an exit status", () -> read(status), text -> text.endsWith("\n"))
                .strip());
    }

    /** Sends the text's UTF-8 bytes as they are, escape sequences included. */
    public void type(String text) {
        List<String> arguments = new ArrayList<>(List.of("send-keys", "-H"));
        for (byte b : text.getBytes(UTF_8)) {
            arguments.add(HexFormat.of().toHexDigits(b));
        }
        command(arguments.toArray(String[]::new));
    }

    /** Presses keys by tmux's names: {@code q}, {@code Enter}, {@code Up}, {@code PageDown}, {@code C-c}. */
    public void press(String... keys) {
        List<String> arguments = new ArrayList<>(List.of("send-keys", "--"));
        arguments.addAll(List.of(keys));
        command(arguments.toArray(String[]::new));
    }

    public void resize(int rows, int cols) {
        command("resize-window", "-y" + rows, "-x" + cols);
    }

    /** The screen's rows, without trailing blanks. */
    public List<String> rows() {
        return command("capture-pane", "-p").lines().toList();
    }

    /** The screen's rows, with SGR sequences for their colours and attributes. */
    public List<String> styledRows() {
        return command("capture-pane", "-p", "-e").lines().toList();
    }

    /** Waits until some row contains the text, and returns that screen. */
    public List<String> awaitText(String text) {
        return await('"' + text + '"', this::rows, rows -> rows.stream().anyMatch(row -> row.contains(text)));
    }

    /** Waits until the screen is exactly these rows, without trailing blanks. */
    public void awaitRows(String... expected) {
        await("the rows\n" + String.join("\n", expected), this::rows, List.of(expected)::equals);
    }

    /** Waits until the screen meets the condition, and returns it. */
    public List<String> awaitScreen(Predicate<List<String>> condition) {
        return await("a screen", this::rows, condition);
    }

    /** Looks until what it sees meets the condition, and returns that; in the end fails, showing what it last saw. */
    public static <T> T await(String what, Supplier<T> look, Predicate<? super T> condition) {
        long start = System.nanoTime();
        T seen = look.get();
        while (!condition.test(seen)) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                String shown = seen instanceof List<?> rows
                        ? rows.stream().map(row -> "|" + row).collect(Collectors.joining("\n"))
                        : String.valueOf(seen);
                throw new AssertionError("Waited in vain for " + what + "\nand last saw\n" + shown);
            }
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            seen = look.get();
        }
        return seen;
    }

    public State state() {
        String[] values = format("#{pane_tty} #{alternate_on} #{cursor_flag} #{scroll_region_upper}"
                        + " #{e|-:#{pane_height},#{scroll_region_lower}}"
                        + " #{mouse_any_flag}#{mouse_sgr_flag} #{wrap_flag}")
                .split(" ", -1);
        return new State(
                output(new ProcessBuilder("sh", "-c", "stty -g <\"$0\"", values[0]))
                        .strip(),
                values[1].equals("1"),
                values[2].equals("1"),
                !values[3].equals("0") || !values[4].equals("1"),
                values[5].contains("1"),
                values[6].equals("1"));
    }

    /** Expands a tmux format, such as <code>#{cursor_x}</code>. */
    public String format(String format) {
        return command("display-message", "-p", format).strip();
    }

    /** Waits until the shell has started a JVM, and returns it. */
    public ProcessHandle jvm() {
        ProcessHandle shell = shellProcess();
        Predicate<ProcessHandle> isJvm =
                process -> process.info().command().orElse("").endsWith("/java");
        return await("a JVM", () -> shell.descendants().filter(isJvm).toList(), found -> !found.isEmpty())
                .get(0);
    }

    /** Takes the terminal away, as closing its window does. Only {@link #close} may follow. */
    public void hangUp() {
        command("kill-server");
    }

    /** Runs any tmux command on this server, and returns its output. */
    public String command(String... arguments) {
        List<String> words = new ArrayList<>(List.of("tmux", "-u", "-S", folder + "/socket"));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("TMUX|LC_.*|NO_COLOR|COLORTERM|OFFPAD_.*"));
        environment.put("LANG", "C.UTF-8");
        environment.put("SHELL", "/bin/sh");
        environment.put("CLASSPATH", System.getProperty("java.class.path"));
        return output(builder);
    }

    /** Ends the server and whatever still runs in it. */
    @Override
    public void close() {
        try {
            shellProcess().descendants().forEach(ProcessHandle::destroyForcibly);
            hangUp();
        } catch (IllegalStateException expected) {
            // The server is gone already: after hangUp(), or because its shell ended.
        }
        File[] files = folder.toFile().listFiles();
        if (files != null) {
            Arrays.stream(files).forEach(File::delete);
        }
        folder.toFile().delete();
    }

    private ProcessHandle shellProcess() {
        return ProcessHandle.of(Long.parseLong(format("#{pane_pid}")))
                .orElseThrow(() -> new IllegalStateException("The shell has ended"));
    }

    private boolean isShellInForeground() {
        return format("#{pane_current_command}").matches("(ba|da)?sh");
    }

    private static boolean endsInPrompt(List<String> rows) {
        return String.join("", rows).endsWith("$");
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String output(ProcessBuilder builder) {
        try {
            Process process = builder.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(builder.command() + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
