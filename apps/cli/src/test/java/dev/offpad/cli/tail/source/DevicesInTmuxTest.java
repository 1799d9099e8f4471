package dev.offpad.cli.tail.source;

import dev.offpad.testing.Tmux;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevicesInTmuxTest {
    @ParameterizedTest
    @ValueSource(strings = {"Linux", "FreeBSD"})
    void aPipeIsToldFromATerminalInEachSystemsWay(String system) {
        try (Tmux tmux = Tmux.shell(10, 80)) {
            tmux.run(": | " + Tmux.java(Probe.class, system));
            tmux.awaitText("input false, output true");
            tmux.awaitExit();

            tmux.run(Tmux.java(Probe.class, system) + " | cat");
            tmux.awaitText("input true, output false");
        }
    }

    public static final class Probe {
        private Probe() {}

        public static void main(String[] system) {
            System.out.println("input " + Devices.isTerminal(Devices.STANDARD_INPUT, system[0]) + ", output "
                    + Devices.isTerminal(Devices.STANDARD_OUTPUT, system[0]));
        }
    }
}
