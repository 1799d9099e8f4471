package dev.offpad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScrollbackMemoryTest extends OnTerminal {
    private static final String LINE = "0123456789".repeat(10);

    @Test
    void aMillionLinesOfAHundredCharactersTakeLittleMoreThanTheirText() {
        Scrollback log = display.newScrollback(1_000_000);

        append(log, 1_200_000);

        assertThat(log.firstLine()).isEqualTo(200_000);
        assertThat(log.text(200_000)).isEqualTo(log.text(700_000)).isEqualTo(LINE);
        assertThat(display.offHeapBytes()).isBetween(100_000_000L, 115_000_000L);
        log.close();
        assertThat(display.offHeapBytes()).isZero();
    }

    @Test
    void memoryFollowsWhatIsKept() {
        Scrollback log = display.newScrollback(1000);
        for (int line = 0; line < 1000; line++) {
            log.appendLine(LINE.repeat(100));
        }

        append(log, 1000);

        assertThat(display.offHeapBytes()).isLessThan(400_000);
    }

    @Test
    void nearTheBudgetOldLinesGoAndOtherSurfacesStillHaveRoom() {
        display.setMemoryBudget(4 << 20);
        Scrollback log = display.newScrollback(Integer.MAX_VALUE);

        append(log, 100_000);

        assertThat(log.endLine() - log.firstLine()).isBetween(30_000L, 40_000L);
        assertThat(windowWith("status").text(0)).startsWith("status");
    }

    @Test
    void besideOneThatFilledTheBudgetEachKeepsWhatItNeedsOrAnEqualShare() {
        display.setMemoryBudget(4 << 20);
        Scrollback first = display.newScrollback(Integer.MAX_VALUE);
        append(first, 100_000);
        Scrollback small = display.newScrollback(1000);
        Scrollback second = display.newScrollback(Integer.MAX_VALUE);

        for (int line = 1; line <= 50_000; line++) {
            append(small, 1);
            append(first, 1);
            append(second, 1);
            assertThat(kept(small)).isEqualTo(Math.min(line, 1000));
        }

        assertThat(List.of(kept(first), kept(second))).allMatch(lines -> lines > 14_000 && lines < 17_000);
    }

    @Test
    void aViewMovesOnWhenAnotherScrollbackTakesItsLines() {
        display.setMemoryBudget(1 << 20);
        Scrollback idle = display.newScrollback(Integer.MAX_VALUE);
        IntStream.range(0, 50_000).forEach(line -> idle.appendLine("" + line));
        idle.scrollTo(0);
        idle.stage(display.area());

        append(display.newScrollback(Integer.MAX_VALUE), 10_000);
        idle.stage(display.area());

        assertThat(idle.firstLine()).isPositive();
        assertThat(display.text(0).strip()).isEqualTo("" + idle.firstLine());
    }

    @Test
    void aLoweredBudgetKeepsTheLinesThatFit() {
        Scrollback log = display.newScrollback(Integer.MAX_VALUE);
        append(log, 400_000);

        display.setMemoryBudget(8 << 20);
        assertThat(display.offHeapBytes()).isEqualTo(7 << 20);
        log.stage(display.area());
        append(log, 10_000);

        assertThat(kept(log)).isBetween(64_000L, 66_000L);
        assertThat(display.offHeapBytes()).isLessThan(8 << 20);
    }

    @Test
    void halfOfTheJvmsDirectMemoryIsLeftToTheHostWithoutACollection() throws Exception {
        assertThat(flood("-XX:+DisableExplicitGC", 0, 3900)).matches("3\\d{4} lines, and a pad\\s*");
    }

    @Test
    void whereTheHostHasMostOfItHalfOfTheRestIsGivenBack() throws Exception {
        assertThat(flood("-XX:-DisableExplicitGC", 6144, 800)).matches("\\d{4} lines, and a pad\\s*");
    }

    @Test
    void stagingMakesRoomForItselfInAFullBudget() {
        Scrollback log = display.newScrollback(Integer.MAX_VALUE);
        append(log, 10_000);
        log.appendLine("last");
        display.setMemoryBudget(display.offHeapBytes());

        log.stage(display.area());
        display.update();

        assertThat(screen()).endsWith("last");
        assertThat(log.firstLine()).isBetween(1L, 5000L);
    }

    @Test
    void withNoBudgetAtAllLinesAreCountedAndDropped() {
        Scrollback log = display.newScrollback(10);
        display.setMemoryBudget(0);
        append(log, 3);
        display.setMemoryBudget(1 << 20);
        append(log, 1);

        assertThat(log.firstLine()).isEqualTo(3);
        assertThat(log.text(3)).isEqualTo(LINE);
    }

    @Test
    void appendingAndShowingMakeNoGarbage() {
        try (Display quiet = Display.on(OutputStream.nullOutputStream(), 10, 30, Terminals.CAPABLE)) {
            Scrollback log = quiet.newScrollback(1000);
            OutputStream out = log.outputStream();
            byte[] bytes = "\033[38;2;1;2;3mbytes\033[m\te\u0301 漢字 🚀\r\n".getBytes(UTF_8);

            long garbage = Garbage.of(5000, () -> {
                log.append("a piece, ", RED);
                log.stage(quiet.area());
                log.appendLine(LINE);
                try {
                    out.write(bytes);
                } catch (IOException impossible) {
                    throw new UncheckedIOException(impossible);
                }
                log.scroll(-3);
                log.stage(quiet.area());
                log.setFollowing(true);
                quiet.update();
            });

            assertThat(garbage).isZero();
        }
    }

    private static String flood(String flag, int hostKibBefore, int hostKibAfter) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        List<String> command = new ArrayList<>(List.of(java, "-XX:MaxDirectMemorySize=8m", flag, "-cp", classPath));
        command.addAll(List.of(Flood.class.getName(), "" + hostKibBefore, "" + hostKibAfter));
        Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(jvm.getInputStream().readAllBytes(), UTF_8);
    }

    private static long kept(Scrollback log) {
        return log.endLine() - log.firstLine();
    }

    private static void append(Scrollback log, int lines) {
        for (int line = 0; line < lines; line++) {
            log.appendLine(LINE);
        }
    }

    static final class Flood {
        private Flood() {}

        public static void main(String[] arguments) {
            Display display = Display.on(OutputStream.nullOutputStream(), 6, 20, Capabilities.of(ColorDepth.RGB));
            Scrollback log = display.newScrollback(Integer.MAX_VALUE);
            ByteBuffer before = ByteBuffer.allocateDirect(Integer.parseInt(arguments[0]) << 10);
            append(log, 200_000);
            ByteBuffer after = ByteBuffer.allocateDirect(Integer.parseInt(arguments[1]) << 10);
            Pad pad = display.newPad(500, 20);
            pad.print("and a pad\n".repeat(499));
            System.out.println(log.endLine() - log.firstLine() + " lines, " + pad.text(0));
            Reference.reachabilityFence(List.of(before, after));
        }
    }
}
