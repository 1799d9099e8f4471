package dev.offpad.bench.emulator;

import dev.offpad.Capabilities;
import dev.offpad.bench.measure.Sight;
import dev.offpad.testing.Dialect;
import dev.offpad.testing.ModelTerminal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The model terminal in a dialect, which is told of nothing but {@code TERM=xterm-256color}. */
final class Modelled implements Emulator {
    private final ModelTerminal terminal;

    Modelled(Dialect dialect) {
        terminal = new ModelTerminal(SIZE.rows(), SIZE.cols(), dialect);
    }

    @Override
    public Capabilities capabilities() {
        return Emulator.capabilitiesIn(Map.of("TERM", "xterm-256color"));
    }

    @Override
    public void play(byte[] output) {
        terminal.write(output);
    }

    @Override
    public Optional<String> judge(Function<Sight, Optional<String>> check) {
        return check.apply(Sight.parse(String.join("\n", terminal.styledRows())));
    }

    @Override
    public void close() {}
}
