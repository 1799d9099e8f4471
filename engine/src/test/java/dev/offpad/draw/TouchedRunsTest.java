package dev.offpad.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TouchedRunsTest {
    private static final int ROWS = 60;

    @Test
    void runsAgreeWithOneBitARow() {
        Random random = new Random(1);
        TouchedRuns runs = new TouchedRuns(ROWS, 1);
        BitSet bits = new BitSet();
        bits.set(0, ROWS);
        for (int step = 0; step < 5000; step++) {
            int top = random.nextInt(ROWS);
            int bottom = Math.min(ROWS, top + random.nextInt(step % 10 == 0 ? ROWS : 3));
            boolean touch = random.nextBoolean();
            bits.set(top, bottom, touch);
            if (touch) {
                runs.touchRows(top, bottom);
            } else {
                runs.untouchRows(top, bottom);
            }

            int row = random.nextInt(ROWS);
            int next = runs.next(row, ROWS);
            assertThat(next).isEqualTo(bits.nextSetBit(row) < 0 ? ROWS : bits.nextSetBit(row));
            assertThat(next == ROWS ? ROWS : runs.endOfRun(next)).isEqualTo(bits.nextClearBit(next));
        }
    }
}
