package dev.offpad.bench.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The real {@code offpad attach}, in a tmux server of its own. */
final class TmuxViewer implements AutoCloseable {
    static final int ROWS = 50;
    static final int COLS = 160;

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final Path server;

    TmuxViewer(Path launcher, Path folder, long pid) throws IOException {
        server = folder.resolve("tmux" + pid);
        // The shell stays behind a command that fails, so that its message can be read.
        tmux(
                "new-session",
                "-d",
                "-y" + ROWS,
                "-x" + COLS,
                "sh",
                "-c",
                "\"$@\"; read key",
                "sh",
                launcher.toAbsolutePath().toString(),
                "attach",
                "--socket-dir",
                folder.toString(),
                Long.toString(pid));
    }

    /** Waits for a dashboard whose clock moves, so that no figure is taken of a viewer that shows nothing. */
    void awaitLiveDashboard() throws IOException, InterruptedException {
        long start = System.nanoTime();
        String before = screen();
        while (System.nanoTime() - start < PATIENCE_NANOS) {
            Thread.sleep(100);
            String now = screen();
            if (before.contains("worker-") && now.contains("worker-") && !now.equals(before)) {
                return;
            }
            before = now;
        }
        throw new IOException("offpad attach shows no live dashboard:\n" + before.strip());
    }

    /** Presses Enter, and waits for the heading that follows. */
    void toggleStack(String heading) throws IOException, InterruptedException {
        tmux("send-keys", "Enter");
        long start = System.nanoTime();
        while (!screen().contains(heading)) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IOException("offpad attach does not show " + heading + ":\n" + screen().strip());
            }
            Thread.sleep(100);
        }
    }

    private String screen() throws IOException {
        return tmux("capture-pane", "-p");
    }

    @Override
    public void close() throws IOException {
        tmux("kill-server");
    }

    private String tmux(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("tmux", "-u", "-f", "/dev/null", "-S", server.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("TMUX");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("tmux " + arguments[0] + " failed: " + output.strip());
        }
        return output;
    }
}
