package dev.offpad.bench.measure;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.offpad.bench.workload.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Plays recorded bytes on a private tmux server, a terminal emulator that owes nothing to any contender. */
final class Referee {
    private static final String TITLE = "played";
    private static final Duration LIMIT = Duration.ofSeconds(60);
    private static final long POLL_MILLIS = 10;

    private final Path folder;
    private int servers;

    Referee(Path folder) {
        this.folder = folder;
    }

    static boolean isAvailable() throws InterruptedException {
        return Commands.works("tmux", "-V");
    }

    Sight play(Path recording, Size size) throws IOException, InterruptedException {
        // A new title after the last byte shows when tmux has read them all.
        Path title = Files.writeString(folder.resolve("title"), "\033]2;" + TITLE + "\007", US_ASCII);
        String files = Commands.forShell(List.of(recording.toString(), title.toString()));
        String command = "stty raw -echo; cat " + files + "; sleep " + LIMIT.toSeconds();
        servers++;
        tmux(
                "new-session",
                "-d",
                "-x",
                Integer.toString(size.cols()),
                "-y",
                Integer.toString(size.rows()),
                "sh",
                "-c",
                command);
        try {
            long began = System.nanoTime();
            while (!tmux("display-message", "-p", "#{pane_title}").strip().equals(TITLE)) {
                if (System.nanoTime() - began > LIMIT.toNanos()) {
                    throw new IOException("tmux did not finish playing " + recording.getFileName());
                }
                Thread.sleep(POLL_MILLIS);
            }
            return Sight.parse(tmux("capture-pane", "-p", "-e", "-N"));
        } finally {
            tmux("kill-server");
        }
    }

    private String tmux(String... arguments) throws IOException, InterruptedException {
        String socket = folder.resolve("tmux" + servers).toString();
        List<String> command = new ArrayList<>(List.of("tmux", "-u", "-f", "/dev/null", "-S", socket));
        command.addAll(List.of(arguments));
        return Commands.output(command.toArray(new String[0]));
    }
}
