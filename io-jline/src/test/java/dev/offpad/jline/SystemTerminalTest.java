package dev.offpad.jline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JLine's terminal on the process's own tty, as Spring Shell has it. */
class SystemTerminalTest {
    @ParameterizedTest
    @CsvSource({"false, 0", "true, 143"})
    void theTerminalIsLeftAsItWasFound(boolean killed, int status) {
        try (Tmux tmux = Tmux.shell(10, 100)) {
            Tmux.State before = tmux.state();
            tmux.run(Tmux.java(Program.class));
            tmux.awaitText("ready 日本");
            tmux.press("C-c");
            tmux.awaitText("codePoint=99, ctrl=true");

            if (killed) {
                tmux.jvm().destroy();
            } else {
                tmux.press("q");
            }

            assertThat(tmux.awaitExit()).isEqualTo(status);
            assertThat(tmux.state()).isEqualTo(before);
            assertThat(String.join("\n", tmux.rows())).doesNotContain("Exception", "^[");
        }
    }

    /** Shows each event until q. */
    public static final class Program {
        private Program() {}

        public static void main(String[] args) throws IOException {
            try (Terminal terminal = TerminalBuilder.builder().encoding("UTF-8").build();
                    LanternaDisplay display = JLineDisplay.on(terminal)) {
                Window window = display.display().newWindow(0, 0, 0, 0);
                window.print("ready 日本\n");
                Event event;
                do {
                    window.refresh();
                    event = display.poll();
                    window.print(event + "\n");
                } while (!(event instanceof Event.HangUp || (event instanceof Event.Key key && key.is('q'))));
            }
        }
    }
}
