package dev.offpad.bench.contender;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.bench.workload.Size;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WidgetTest {
    @ParameterizedTest
    @EnumSource
    void aScrollingWidgetTakesFewerBytesOnOffpadsScreen(Widget widget) throws IOException {
        Inputs inputs = new Inputs(new Size(24, 80), Logs.GENERATED, 1, 25);

        double onLanterna = widget.bytesPerFrame(inputs, false);

        assertThat(onLanterna).as("most rows change").isGreaterThan(500);
        assertThat(widget.bytesPerFrame(inputs, true)).isPositive().isLessThan(onLanterna);
    }
}
