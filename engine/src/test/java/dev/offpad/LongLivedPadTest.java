package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Memory and work follow what is in a pad, by counters that are the same on every run. */
class LongLivedPadTest extends OnTerminal {
    private static final int MILLION = 1_000_000;

    @Test
    void aRowCostsAboutItsText() {
        Pad pad = filled(MILLION, "word");

        assertThat(display.offHeapBytes() / MILLION).isBetween(32L, 80L);
        assertThat(pad.text(MILLION - 1)).startsWith("word ");
    }

    @Test
    void linesOfEightyCharactersFitTheDefaultBudgetAMillionTimes() {
        filled(MILLION / 10, "x".repeat(80));

        assertThat(display.offHeapBytes() * 10).isBetween(640L * MILLION, display.memoryBudget() * 3 / 4);
    }

    @Test
    void aHundredLinesThatScrollThroughTheTallestPadTakeTheSameMemoryForEver() {
        Pad pad = display.newPad(Integer.MAX_VALUE, 200);
        pad.setScrolling(true);
        for (int line = 0; line < MILLION; line++) {
            pad.print(100, 0, "a line of the log");
            pad.scroll(1);
        }

        assertThat(display.offHeapBytes()).isLessThan(40_000);
        assertThat(pad.text(0) + pad.text(99) + pad.text(100))
                .isEqualToIgnoringWhitespace("a line of the log".repeat(2));
    }

    @Test
    void whatIsClearedIsFreeForOtherSurfacesWhereverTheRestLies() {
        Pad toBottom = filled(200_000, "kept");
        toBottom.moveCursor(50, 0);
        toBottom.clearToBottom();
        assertThat(display.offHeapBytes()).isLessThan(20_000);

        Pad lineByLine = filled(200_000, "kept");
        for (int row = 0; row < lineByLine.rows(); row++) {
            lineByLine.moveCursor(row, row % 4000 == 7 ? 4 : 0);
            lineByLine.clearToEndOfLine();
        }

        assertThat(display.offHeapBytes()).isLessThan(1_200_000);
        assertThat(toBottom.text(49) + toBottom.text(50) + lineByLine.text(196_007) + lineByLine.text(196_008))
                .isEqualToIgnoringWhitespace("kept kept");
    }

    @Test
    void rareStylesCountInTheBudgetAndAreGivenBack() {
        Pad plain = filled(2500, "x".repeat(200));
        long cells = display.offHeapBytes();
        plain.close();

        Pad pad = colourful(2500);
        assertThat(display.offHeapBytes() - cells).isGreaterThan(500_000L * 16);
        assertThat(pad.styleAt(0, 3)).isEqualTo(rareStyleOf(3));
        pad.close();

        assertThat(display.offHeapBytes()).isZero();
        assertThat(display.tables().size()).isZero();
        display.setMemoryBudget(cells * 2);
        assertThatExceptionOfType(MemoryBudgetException.class).isThrownBy(() -> colourful(2500));
        assertThat(display.offHeapBytes()).isLessThanOrEqualTo(cells * 2);
    }

    @Test
    void aSweepReadsNoMoreBesideATallPadThanBesideAShortOne() {
        List<Long> scanned = new ArrayList<>();
        for (int rows : List.of(20_000, 200_000)) {
            open(6, 20);
            Pad pad = display.newPad(rows, 200);
            IntStream.range(0, rows).forEach(row -> pad.print(row, 0, "cafe\u0301 au lait", rareStyleOf(-1)));
            Window animated = windowWith();
            for (int count = 0; count < 100_000; count++) {
                animated.print(count / 20 % 5, count % 20, "x", rareStyleOf(count));
            }
            scanned.add(display.tables().cellsEverScanned());

            assertThat(pad.text(0)).startsWith("cafe\u0301 au lait");
            assertThat(pad.styleAt(0, 0)).isEqualTo(rareStyleOf(-1));
        }

        assertThat(scanned.get(1)).isPositive().isEqualTo(scanned.get(0));
    }

    @Test
    void aSparseSnapshotLoadsInProportionToItsCells() throws IOException {
        byte[] saved = sparseSnapshot();

        long heap = allocatedBytes();
        Surface loaded = display.load(new ByteArrayInputStream(saved));

        assertThat(allocatedBytes() - heap).isLessThan(8 << 20);
        assertThat(display.offHeapBytes() / 32_768).isLessThan(800);
        assertThat(loaded.textAt(32_767 << 16, 0)).isEqualTo("x");
    }

    @Test
    void noFailureToLoadLeavesAnythingOpen() throws IOException {
        byte[] saved = sparseSnapshot();
        InputStream exhausting = new FilterInputStream(new ByteArrayInputStream(saved)) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                if (available() < saved.length / 2) {
                    throw new OutOfMemoryError("staged");
                }
                return super.read(target, offset, length);
            }
        };

        assertThatExceptionOfType(OutOfMemoryError.class).isThrownBy(() -> display.load(exhausting));
        assertThat(display.offHeapBytes()).isZero();
        display.setMemoryBudget(1 << 20);
        assertThatExceptionOfType(MemoryBudgetException.class)
                .isThrownBy(() -> display.load(new ByteArrayInputStream(saved)));
        assertThat(display.offHeapBytes()).isZero();
    }

    @Test
    void largeAndSmallPadsReuseEachOthersMemoryWithoutACollection() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+DisableExplicitGC",
                        "-XX:MaxDirectMemorySize=64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeThenSmall.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("55 55 55 ");
        assertThat(process.waitFor()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void erasingAndRedrawingALargePadMakesNoGarbage(boolean keepsHeader) {
        Pad pad = display.newPad(3000, 200);
        String line = "x".repeat(199);
        Runnable frame = () -> {
            if (keepsHeader) {
                pad.moveCursor(1, 0);
                pad.clearToBottom();
            } else {
                pad.erase();
            }
            for (int row = 0; row < 3000; row++) {
                pad.print(row, 0, line);
            }
        };

        // The pool makes the halves of a slab when they are first needed, which takes some frames to end.
        assertThat(Garbage.of(20, frame)).isZero();
    }

    @Test
    void aHeaderStaysAboveALogWhoseOtherRowsAreNeverTouched() {
        Pad pad = filled(100_000, "old");
        pad.print(0, 0, "header");
        pad.setScrolling(true);
        pad.setScrollRegion(1, pad.rows() - 1);
        long stamp = pad.view().grid().stamp(50_000);
        long held = display.offHeapBytes();

        pad.moveCursor(pad.rows() - 1, 3);
        pad.print("\nnew".repeat(30_000));
        pad.moveCursor(2, 0);
        pad.insertLines(5);

        assertThat(pad.view().grid().stamp(20_005)).isEqualTo(stamp);
        assertThat(display.offHeapBytes()).isLessThan(held + (1 << 20));
        assertThat(IntStream.of(0, 1, 2, 6, 7, 70_004, 70_005)
                        .mapToObj(row -> pad.text(row).strip()))
                .containsExactly("header", "old", "", "", "old", "old", "new");
    }

    @Test
    void growingAPadCopiesNothing() {
        Pad pad = filled(1, "first");
        long stamp = pad.view().grid().stamp(0);
        for (int rows = 2; rows <= 20_000; rows++) {
            pad.resize(rows, 200);
            pad.print(rows - 1, 0, "next");
        }

        assertThat(pad.view().grid().stamp(0)).isEqualTo(stamp);
        assertThat(pad.text(0) + pad.text(19_999)).isEqualToIgnoringWhitespace("first next");
    }

    @Test
    void anIdleFrameCopiesNoRowHoweverManyPadsThereAre() {
        open(40, 60);
        List<Pad> pads = IntStream.range(0, 600)
                .mapToObj(number -> filled(1, "" + number))
                .toList();
        for (int frame = 0; frame < 3; frame++) {
            display.update();
            for (int number = 0; number < pads.size(); number++) {
                pads.get(number).stage(0, 0, new Rect(number / 15, number % 15 * 4, 1, 4));
            }
        }

        assertThat(display.frame().lastDirty()).isEqualTo(-1);
        assertThat(screen().get(39)).endsWith("598 599");
    }

    private Pad filled(int rows, String line) {
        return filled(display, rows, line);
    }

    private static Pad filled(Display on, int rows, String line) {
        Pad pad = on.newPad(rows, 200);
        for (int row = 0; row < rows; row++) {
            pad.print(row, 0, line);
        }
        return pad;
    }

    private Pad colourful(int rows) {
        Pad pad = display.newPad(rows, 200);
        for (int cell = 0; cell < rows * 200; cell++) {
            pad.print(cell / 200, cell % 200, "x", rareStyleOf(cell));
        }
        return pad;
    }

    private byte[] sparseSnapshot() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (Pad pad = display.newPad(Integer.MAX_VALUE, 1000)) {
            IntStream.range(0, 32_768).forEach(section -> pad.print(section << 16, 0, "x"));
            pad.save(saved);
        }
        return saved.toByteArray();
    }

    private static long allocatedBytes() {
        return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }

    /** Prints the megabytes that one large pad takes, then many small ones, then a large one again. */
    static final class LargeThenSmall {
        private LargeThenSmall() {}

        public static void main(String[] arguments) {
            try (Display display = Display.on(OutputStream.nullOutputStream(), 1, 1, Terminals.CAPABLE)) {
                for (int rows : new int[] {35_000, 2, 35_000}) {
                    List<Pad> pads = new ArrayList<>();
                    while (display.offHeapBytes() < 55 << 20) {
                        pads.add(filled(display, rows, "x".repeat(199)));
                    }
                    System.out.print(Math.min(55, display.offHeapBytes() >> 20) + " ");
                    pads.forEach(Pad::close);
                }
            }
        }
    }
}
