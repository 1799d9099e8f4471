package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Counts bytes and entries, which are the same on every run. */
class MemoryTest extends OnTerminal {
    private static final int FLAT_ENTRIES = 10_000;

    @Test
    void anUntouchedPadAndItsSubpadCostAlmostNothing() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        display.newPad(1, 1).subpad(0, 0, 0, 0).refresh(0, 0, display.area());
        long before = threads.getCurrentThreadAllocatedBytes();

        Pad pad = display.newPad(10_000_000, 200);
        pad.subpad(0, 0, 0, 0).stage(9_000_000, 0, display.area());
        pad.setBackground(ON_BLUE);
        pad.erase();

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
        assertThat(display.offHeapBytes()).isZero();
    }

    @Test
    void erasingAfterARefusalMakesRoomForOthers() {
        display.setMemoryBudget(1 << 20);
        Pad full = display.newPad(100_000, 100);
        assertThatExceptionOfType(MemoryBudgetException.class).isThrownBy(() -> full.print("x\n".repeat(50_000)));

        full.erase();

        assertThat(display.offHeapBytes()).isZero();
        assertThat(display.newPad(500, 100).print("y\n".repeat(499))).isTrue();
        assertThat(full.print(50_000, 0, "z")).isTrue();
    }

    @Test
    void aResizeDoesNotMakeASurfaceForgetARefusal() {
        display.setMemoryBudget(1 << 20);
        Pad small = display.newPad(100, 100);
        small.print("x\n".repeat(99));
        Pad huge = display.newPad(100_000, 100);
        assertThatExceptionOfType(MemoryBudgetException.class)
                .isThrownBy(() -> huge.fill(new Rect(0, 0, 100_000, 100), 'x'));

        small.resize(99, 100);
        small.erase();

        assertThat(display.offHeapBytes()).isZero();
    }

    @Test
    void aScrollingPadReusesItsRows() {
        Pad pad = display.newPad(100, 200);
        pad.setScrolling(true);
        pad.print("line\n".repeat(200));
        long full = display.offHeapBytes();

        pad.print("line\n".repeat(10_000));

        assertThat(display.offHeapBytes()).isEqualTo(full);
    }

    @Test
    void aMillionPadsComeAndGoInFlatMemory() {
        Window live = windowWith("still right");
        long held = display.offHeapBytes();
        long direct = directBytes();

        for (int count = 0; count < 1_000_000; count++) {
            try (Pad pad = display.newPad(1 + count % 1000, 1 + count % 300)) {
                pad.print("x");
            }
        }

        live.refresh();
        assertThat(screen()).containsExactly("still right");
        assertThat(display.offHeapBytes()).isEqualTo(held);
        assertThat(directBytes() - direct).isLessThan(4 << 20);
    }

    @Test
    void tenMillionRareStylesPassThroughABoundedTable() {
        Window window = windowWith();
        Pad hidden = display.newPad(1, 2);
        hidden.print(0, 0, "k", rareStyleOf(-1));

        for (int count = 0; count < 10_000_000; count++) {
            window.print(count / 20 % 5, count % 20, "x", rareStyleOf(count));
            if (count % 100_003 == 0) {
                window.refresh();
                assertThat(display.tables().size()).isLessThan(FLAT_ENTRIES);
            }
        }
        window.refresh();

        assertThat(hidden.styleAt(0, 0)).isEqualTo(rareStyleOf(-1));
        for (int cell = 0; cell < 100; cell++) {
            assertThat(terminal.cell(cell / 20, cell % 20).look())
                    .isEqualTo(Terminals.lookOf(rareStyleOf(10_000_000 - 100 + cell)));
        }
    }

    @Test
    void aMillionClustersPassThroughABoundedTable() {
        Window window = windowWith();

        for (int count = 0; count < 1_000_000; count++) {
            window.print(count / 20 % 5, count % 20, clusterOf(count));
            if (count % 10_007 == 0) {
                window.refresh();
                assertThat(display.tables().size()).isLessThan(FLAT_ENTRIES);
            }
        }
        window.refresh();

        for (int cell = 0; cell < 100; cell++) {
            assertThat(terminal.cell(cell / 20, cell % 20).text()).isEqualTo(clusterOf(1_000_000 - 100 + cell));
        }
    }

    @Test
    void whatOnlyTheScreenStillHoldsSurvivesReclaiming() {
        try (Window shown = display.newWindow(1, 2, 0, 0)) {
            shown.print(0, 0, clusterOf(0), rareStyleOf(0));
            shown.refresh();
        }
        Pad churn = display.newPad(1, 9);

        for (int count = 1; count < 30_000; count++) {
            churn.setStyle(rareStyleOf(count));
            churn.insert(clusterOf(count));
        }
        display.repaint();
        display.update();

        assertThat(screen()).containsExactly(clusterOf(0));
        assertThat(terminal.cell(0, 0).look()).isEqualTo(Terminals.lookOf(rareStyleOf(0)));
        assertThat(churn.textAt(0, 8)).isEqualTo(clusterOf(30_000 - 9));
    }

    @Test
    void pastTheBudgetADrawThrowsAndTheDisplayStaysUsable() {
        display.setMemoryBudget(100_000);
        Pad pad = display.newPad(1000, 200);

        assertThatExceptionOfType(MemoryBudgetException.class)
                .isThrownBy(() ->
                        IntStream.range(0, 1000).forEach(row -> pad.print(row, 0, "row " + row + " ".repeat(20))))
                .withMessageContaining("budget of 100000 bytes");
        assertThat(display.offHeapBytes()).isBetween(90_000L, 100_000L);

        pad.print(0, 4, "still drawn");
        pad.refresh(0, 0, new Rect(0, 0, 2, 20));
        assertThat(screen()).containsExactly("row still drawn", "row 1");

        pad.erase();
        pad.print(999, 0, "room again");
        assertThat(pad.text(999)).startsWith("room again");
    }

    @Test
    void aCopyOrScrollThatTheBudgetRefusesChangesNothing() {
        Pad pad = withLines(display.newPad(100_000, 200), "one", "two");
        pad.print(50_000, 0, "far");
        Pad subpad = pad.subpad(0, 100, 0, 0);
        useUpMemory(pad, 2);
        subpad.moveCursor(0, 0);

        assertThatExceptionOfType(MemoryBudgetException.class).isThrownBy(pad::duplicate);
        assertThatExceptionOfType(MemoryBudgetException.class).isThrownBy(() -> subpad.deleteLines(1));

        assertThat(pad.text(0) + pad.text(1) + pad.text(50_000)).isEqualToIgnoringWhitespace("one two far");
    }

    @Test
    void aScrollInItsOwnBackgroundThatTheBudgetRefusesMovesNothing() {
        Pad pad = display.newPad(1000, 200);
        Pad subpad = pad.subpad(10, 0, 0, 0);
        subpad.setBackground(ON_BLUE);
        subpad.setScrolling(true);
        subpad.print(1, 0, "stays");
        pad.fill(new Rect(0, 0, 1, 200), ' ');
        useUpMemory(pad, 10);

        assertThatExceptionOfType(MemoryBudgetException.class).isThrownBy(() -> subpad.scroll(1));

        assertThat(linesOf(subpad)).containsExactly("", "stays");
    }

    @Test
    void fillingMoreRowsThanCanEverFitIsRefusedBeforeAnyMemoryIsTaken() {
        display.setMemoryBudget(1 << 20);
        Pad pad = display.newPad(Integer.MAX_VALUE, 200);
        Pad subpad = pad.subpad(0, 0, 0, 0);
        subpad.setScrolling(true);
        pad.setBackground(ON_BLUE);
        List<ThrowingCallable> calls = List.of(
                pad::box,
                () -> pad.verticalLine(0, 0, Integer.MAX_VALUE),
                () -> pad.fill(new Rect(0, 0, Integer.MAX_VALUE, 2), '語'),
                () -> subpad.setBackground(RED),
                () -> subpad.scroll(1_000_000),
                subpad::erase);

        for (ThrowingCallable call : calls) {
            assertThatExceptionOfType(MemoryBudgetException.class).isThrownBy(call);
            assertThat(display.offHeapBytes()).isZero();
        }
    }

    @Test
    void loadingBlankSurfacesOfEverNewColoursKeepsTheTableBounded() throws IOException {
        try (Display source = Display.on(OutputStream.nullOutputStream(), 1, 1, Terminals.CAPABLE)) {
            Pad pad = source.newPad(1, 1);
            for (int count = 0; count < 2 * FLAT_ENTRIES; count++) {
                ByteArrayOutputStream saved = new ByteArrayOutputStream();
                pad.setBackground(rareStyleOf(count));
                pad.save(saved);
                display.load(new ByteArrayInputStream(saved.toByteArray())).close();
            }
        }

        assertThat(display.tables().size()).isLessThan(FLAT_ENTRIES);
    }

    private void useUpMemory(Pad pad, int firstRow) {
        display.setMemoryBudget(display.offHeapBytes());
        assertThatExceptionOfType(MemoryBudgetException.class)
                .isThrownBy(() -> IntStream.range(firstRow, pad.rows()).forEach(row -> pad.print(row, 0, ".")));
    }

    private static long directBytes() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getTotalCapacity)
                .sum();
    }
}
