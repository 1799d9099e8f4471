package dev.offpad.bench.contender;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Style;
import dev.offpad.bench.measure.Sight;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Pixels;
import dev.offpad.bench.workload.Size;
import dev.offpad.testing.ModelTerminal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorRendererTest {
    private static final Size SIZE = new Size(20, 60);

    @ParameterizedTest
    @CsvSource({"FIRE, false", "FIRE, true", "PLASMA, false", "PLASMA, true"})
    void theTerminalShowsEveryPixelOfAFrame(ColorScene scene, boolean inBulk) {
        List<Pixels> screens = scene.screens(SIZE, 1);
        ModelTerminal terminal = new ModelTerminal(SIZE.rows(), SIZE.cols());
        try (ColorRenderer renderer = new ColorRenderer(screens, SIZE, inBulk, terminal)) {
            renderer.rewind();
            renderer.play(0, 3);

            Sight shown = Sight.parse(String.join("\n", terminal.styledRows()));
            assertThat(shown.differenceFrom(Sight.of(screens.get(3), SIZE), Style::equals))
                    .isEmpty();
            assertThat(shown.differenceFrom(Sight.of(screens.get(2), SIZE), Style::equals))
                    .isPresent();
        }
    }
}
