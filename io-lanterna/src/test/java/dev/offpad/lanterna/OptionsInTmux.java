package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.util.List;

/** The means to run the {@link OptionsProbe}, and to read all that it leaves in the terminal. */
abstract class OptionsInTmux extends ProbeInTmux {
    String withOptions(String names) {
        return Tmux.java(OptionsProbe.class, folder.resolve("log").toString(), names);
    }

    /** Presses a key that the probe obeys, and waits until it shows that it has. */
    void have(String key) {
        tmux.type(key);
        tmux.awaitText("did " + key);
    }

    void quit() {
        tmux.press("q");
        assertThat(tmux.awaitExit()).isZero();
        assertThat(tmux.state()).isEqualTo(before);
    }

    /** The history and the screen, less the shell's own lines and the blank rows at the end. */
    List<String> transcript() {
        return tmux.command("capture-pane", "-p", "-S", "-")
                .stripTrailing()
                .lines()
                .dropWhile(line -> !line.equals(EARLIER_OUTPUT))
                .filter(line -> !line.startsWith("$"))
                .toList();
    }

    void awaitTranscript(String... lines) {
        Tmux.await(String.join("\n", lines), this::transcript, List.of(lines)::equals);
    }
}
