package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Window;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pastes as a user makes them: through a client that is attached to the tmux in which the program runs. */
class PasteTest extends ProbeInTmux {
    @ParameterizedTest
    @ValueSource(strings = {"paced", "inline"})
    void aLongPasteArrivesAsItWasWhileFramesAreBeingAnswered(String kind) throws IOException {
        String text = "0123456789é日 a\r\nb\r".repeat(3000);
        Path pasted = folder.resolve("pasted");
        start(Tmux.java(Program.class, kind, pasted.toString()));

        try (Tmux outer = Tmux.shell(24, 100)) {
            outer.run("TMUX= tmux -S " + Tmux.quote(tmux.format("#{socket_path}")) + " attach");
            outer.awaitText("ready");
            outer.command(
                    "load-buffer",
                    Files.writeString(folder.resolve("text"), text).toString());
            outer.command("paste-buffer", "-p", "-r");

            assertThat(tmux.awaitExit()).isZero();
        }

        assertThat(Files.readString(pasted))
                .isEqualTo(text.replace("\r\n", "\n").replace('\r', '\n'));
        assertRestored();
    }

    /** Draws without a pause until a whole paste has come, and saves that. */
    public static final class Program {
        private Program() {}

        public static void main(String[] args) throws IOException {
            Options options = args[0].equals("inline") ? Options.inline(2) : Options.fullScreen();
            StringBuilder pasted = new StringBuilder();
            try (LanternaDisplay terminal =
                    LanternaDisplay.open(options.paced(200).withPaste())) {
                Window window = terminal.display().newWindow(0, 0, 0, 0);
                boolean whole = false;
                for (int frame = 0; !whole; frame++) {
                    window.print(0, 0, "ready " + frame);
                    window.refresh();
                    if (terminal.poll(Duration.ofMillis(2)) instanceof Event.Paste paste) {
                        pasted.append(paste.text());
                        whole = !paste.truncated();
                    }
                }
            }
            Files.writeString(Path.of(args[1]), pasted);
        }
    }
}
