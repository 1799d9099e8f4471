package dev.offpad.cell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.memory.Budget;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CellTablesTest {
    private static final int[] EXTREMES = {
        Colors.DEFAULT, Colors.ofPalette(0), Colors.ofPalette(255), Colors.ofRgb(0), Colors.ofRgb(0xffffff)
    };

    private final CellTables tables = new CellTables(new Budget(1 << 20, IllegalStateException::new), () -> {});

    @Test
    void everyKindOfPairHasAStyleOfItsOwnThatReadsBack() {
        Set<Long> styles = new HashSet<>();
        for (int foreground : EXTREMES) {
            for (int background : EXTREMES) {
                long cell = Cell.of(Character.MAX_CODE_POINT, tables.style(0xff, foreground, background));

                assertThat(tables.foreground(cell)).isEqualTo(foreground);
                assertThat(tables.background(cell)).isEqualTo(background);
                assertThat(Cell.attributes(cell)).isEqualTo(0xff);
                assertThat(styles.add(Cell.style(cell))).isTrue();
            }
        }
    }

    @Test
    void a24BitColourBesideTheDefaultIsNotInterned() {
        tables.style(0, Colors.ofRgb(0x123456), Colors.DEFAULT);
        tables.style(0, Colors.DEFAULT, Colors.ofRgb(0x123456));
        assertThat(tables.size()).isZero();

        tables.style(0, Colors.ofRgb(0x123456), Colors.ofPalette(0));
        assertThat(tables.size()).isOne();
    }
}
