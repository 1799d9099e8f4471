package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tall pads against a sorted map, with enough colours and clusters that rows are held, swept and compacted. */
class SparsePadTest extends OnTerminal {
    private TreeMap<Long, Integer> lines = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(ints = {5000, 3_000_000, Integer.MAX_VALUE})
    void anyScrollingAndClearingKeepsEveryLineWhereItBelongs(int rows) {
        Random random = new Random(rows);
        display.setMemoryBudget(8 << 20);
        Pad pad = display.newPad(rows, 60);
        pad.setScrolling(true);
        int number = 0;
        for (int step = 0; step < 400; step++) {
            int row = somewhere(random, rows - 1);
            int distance = random.nextInt(4) == 0 ? somewhere(random, rows) : random.nextInt(20);
            int up = random.nextBoolean() ? distance : -distance;
            if (random.nextInt(20) == 0) {
                pad.moveCursor(row, 0);
                pad.clearToBottom();
                lines.tailMap((long) row).clear();
            } else if (random.nextBoolean()) {
                int last = Math.max(row + 1, somewhere(random, rows));
                pad.setScrollRegion(row, last);
                pad.scroll(up);
                scroll(row, last + 1L, up);
            } else {
                for (long next = row; next < Math.min(rows, row + 300L); next++) {
                    pad.moveCursor((int) next, 0);
                    pad.clearToEndOfLine();
                    pad.print((int) next, 0, textOf(++number), pairOf(number));
                    lines.put(next, number);
                }
            }
            if (step % 20 == 19) {
                check(pad);
            }
        }
    }

    private void check(Pad pad) {
        int inked = 0;
        for (int row = pad.view().nextWritten(0);
                row < pad.rows();
                row = pad.view().nextWritten(row + 1)) {
            inked += pad.textAt(row, 0).isBlank() ? 0 : 1;
        }
        assertThat(inked).isEqualTo(lines.size());
        lines.forEach((row, number) -> {
            assertThat(pad.text(row.intValue()).strip()).isEqualTo(textOf(number));
            assertThat(pad.styleAt(row.intValue(), 0)).isEqualTo(pairOf(number));
        });
    }

    private void scroll(long top, long bottom, int up) {
        TreeMap<Long, Integer> moved = new TreeMap<>();
        for (Map.Entry<Long, Integer> line : lines.entrySet()) {
            long row = line.getKey();
            if (row < top || row >= bottom) {
                moved.put(row, line.getValue());
            } else if (row - up >= top && row - up < bottom) {
                moved.put(row - up, line.getValue());
            }
        }
        lines = moved;
    }

    private static int somewhere(Random random, int rows) {
        return switch (random.nextInt(4)) {
            case 0 -> random.nextInt(3);
            case 1 -> rows - 1 - random.nextInt(400);
            case 2 -> random.nextInt(2000);
            default -> random.nextInt(rows);
        };
    }

    private static String textOf(int number) {
        return clusterOf(number) + "x".repeat(number % 50);
    }
}
