package dev.offpad.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangedRowsTest {
    @ParameterizedTest
    @CsvSource({"0, 1, 1, 49, 50", "49, 50, -1, 0, 1", "0, 3, 1, 0, 50", "40, 42, 2, 38, 50", "5, 6, -3, 0, 9"})
    void aScrollMovesTheSpanAndForgetsRowsThatLeave(int from, int to, int up, int top, int bottom) {
        ChangedRows changes = new ChangedRows();
        changes.add(from, to);

        changes.turn(up, 50);

        assertThat(List.of(changes.top(), changes.bottom())).containsExactly(top, bottom);
    }
}
