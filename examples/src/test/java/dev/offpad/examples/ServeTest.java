package dev.offpad.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import org.junit.jupiter.api.Test;

class ServeTest {
    @Test
    void aViewerGetsItsOwnSizeAndLeavesItsTerminalAsItWas() {
        Tmux.assumeInstalled("telnet");
        try (Tmux server = Tmux.shell(5, 80);
                Tmux viewer = Tmux.shell(10, 255)) {
            Tmux.State before = viewer.state();
            server.run(Tmux.java(Serve.class));
            String advice = String.join("", server.awaitText("telnet localhost"));

            viewer.run(advice.substring(advice.indexOf("telnet localhost")));
            viewer.awaitText("at 10x255");
            viewer.resize(7, 40);
            viewer.awaitText("at 7x40");
            viewer.press("q");

            viewer.awaitExit();
            assertThat(viewer.state()).isEqualTo(before);
            assertThat(String.join("\n", viewer.rows())).doesNotContain("quits", "^[");
        }
    }
}
