package dev.offpad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.offpad.Scrollback.Position;
import dev.offpad.testing.Tmux;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ScrollbackThreadsTest extends OnTerminal {
    private final Scrollback log = display.newScrollback(1_000_000);

    @Test
    void linesThatThreadsPrintInPiecesAreNeitherLostNorMixed() {
        int lines = 20_000;
        PrintStream out = new PrintStream(log.outputStream(), true, UTF_8);
        List<Thread> threads = IntStream.range(0, 4)
                .mapToObj(id -> start(() -> {
                    for (int line = 0; line < lines; line++) {
                        out.print(id);
                        log.append(" 漢 ", RED);
                        out.println(line);
                    }
                }))
                .toList();
        while (threads.stream().anyMatch(Thread::isAlive)) {
            assertThat(shown()).allMatch(row -> row.matches("[0-3]( 漢( \\d+)?)?"));
        }

        int[] next = new int[4];
        for (long line = 0; line < log.endLine(); line++) {
            int id = log.text(line).charAt(0) - '0';
            assertThat(log.text(line)).isEqualTo(id + " 漢 " + next[id]++);
        }
        assertThat(next).containsOnly(lines);
    }

    @Test
    void anUnfinishedLineStaysBelowAndKeepsItsColourToItself() throws InterruptedException {
        log.append("\033[31mmine");
        start(() -> log.appendLine("theirs")).join();

        assertThat(shown()).containsExactly("theirs", "mine");
        assertThat(terminal.cell(0, 0).look()).isEqualTo(Terminals.lookOf(Style.PLAIN));
    }

    @Test
    void theLineOfAThreadThatEndedIsFinished() throws InterruptedException {
        start(() -> log.append("last words")).join();
        shown();
        log.appendLine("later");

        assertThat(shown()).containsExactly("last words", "later");
    }

    @Test
    void itIsThereToBeReadWithoutAStage() throws InterruptedException {
        start(() -> log.append("last words")).join();
        assertThat(log.text(0)).isEqualTo("last words");

        start(() -> log.append("more")).join();
        assertThat(log.endLine()).isEqualTo(2);
    }

    @Test
    void writersFinishTheLinesOfEndedThreadsSoThatFewAreLeftForAFrame() throws InterruptedException {
        for (int thread = 0; thread < 200; thread++) {
            start(() -> log.append("left")).join();
        }
        log.appendLine("the next line");

        assertThat(log.endLine()).isEqualTo(201);
        Position next =
                log.find(Pattern.compile("next"), new Position(0, 0), false).orElseThrow();
        assertThat(next.line()).isGreaterThanOrEqualTo(200 - 16);
    }

    @Test
    void writersThatWaitAreNotInTheQueueThatAFrameJoins() throws InterruptedException {
        List<Thread> writers = new ArrayList<>();
        int inQueue = 0;
        synchronized (display.chunks()) {
            while (writers.size() < 20) {
                Thread writer = start(() -> log.append("waiting"));
                writers.add(writer);
                String monitor =
                        Tmux.await("a writer to wait", () -> monitorAwaitedBy(writer), name -> name.contains("offpad"));
                inQueue += monitor.contains("ChunkPool") ? 1 : 0;
            }
        }
        for (Thread writer : writers) {
            writer.join();
        }

        assertThat(inQueue).isOne();
        assertThat(log.endLine()).isEqualTo(20);
    }

    @Test
    void viewersOnTheirOwnThreadsShowOneStoreAtTheirOwnWidths() {
        int lines = 20_000;
        List<CompletableFuture<String>> viewers = IntStream.of(6, 12, 30)
                .mapToObj(cols -> CompletableFuture.supplyAsync(() -> watch(cols, lines), ScrollbackThreadsTest::start))
                .toList();

        IntStream.range(0, lines).forEach(line -> log.appendLine("line " + line + " ok"));

        assertThat(viewers.stream().map(CompletableFuture::join))
                .containsExactly("19999|ok", "line 19999|ok", "line 19998 ok|line 19999 ok");
    }

    @Test
    void sharedLinesStayUntilTheirLastScrollbackCloses() {
        try (Display other = Display.on(OutputStream.nullOutputStream(), 2, 20, Terminals.CAPABLE)) {
            Scrollback viewer = other.newScrollback(log);
            log.append("a\nb\nc\n");
            viewer.scrollTo(0);
            assertThat(log.isFollowing()).isTrue();

            log.close();
            viewer.appendLine("d");
            viewer.stage(other.area());

            assertThat(other.text(0).strip() + viewer.text(3)).isEqualTo("ad");
            assertThat(display.offHeapBytes()).isPositive();
            assertThatIllegalStateException().isThrownBy(() -> other.newScrollback(log));
        }
        assertThat(display.offHeapBytes()).isZero();
    }

    @Test
    void aHighlighterHoldsUpNoWriter() {
        log.appendLine("first");
        log.setHighlighter((line, text, marks) -> CompletableFuture.runAsync(
                        () -> log.appendLine("meanwhile"), ScrollbackThreadsTest::start)
                .join());

        assertThat(shown()).containsExactly("first");
        assertThat(shown()).containsExactly("first", "meanwhile");
    }

    @Test
    void aSelectionStaysOnAnUnfinishedLineThatOthersOvertake() throws InterruptedException {
        log.append("still writing");
        log.select(new Position(0, 6), new Position(0, 11));

        start(() -> log.append("one\ntwo\n")).join();
        assertThat(log.selectedText()).isEqualTo("writi");
        log.append("\nthree\n");
        assertThat(log.selectedText()).isEqualTo("writi");
    }

    @Test
    void aPlaceInAnUnfinishedLineHoldsWhileOthersOvertakeIt() throws InterruptedException {
        IntStream.range(0, 10).forEach(row -> log.append(("" + row).repeat(20)));
        shown();
        log.scroll(-2);

        start(() -> log.append("one\ntwo\n")).join();
        assertThat(shown()).startsWith("2".repeat(20));
        log.append("\nthree\n");
        assertThat(shown()).startsWith("2".repeat(20));
        assertThat(log.topLine()).isEqualTo(2);
    }

    @Test
    void pastTheLimitOfWritersTheOldestLineIsFinished() throws InterruptedException {
        Semaphore written = new Semaphore(0);
        Semaphore mayEnd = new Semaphore(0);
        List<Thread> threads = new ArrayList<>();
        log.append("oldest");
        while (threads.size() < 1024) {
            threads.add(start(() -> {
                log.append("waiting");
                written.release();
                mayEnd.acquireUninterruptibly();
            }));
        }
        written.acquire(threads.size());
        long finished = log.endLine();
        mayEnd.release(threads.size());

        assertThat(finished).isOne();
        assertThat(log.text(0)).isEqualTo("oldest");
    }

    @Test
    void appendingGoesOnWhileTheTerminalTakesNothing() throws InterruptedException {
        CompletableFuture<Boolean> writing = new CompletableFuture<>();
        CompletableFuture<Boolean> appended = new CompletableFuture<>();
        OutputStream stalled = new OutputStream() {
            @Override
            public void write(int value) {
                writing.complete(true);
                appended.join();
            }
        };
        try (Display slow = Display.on(stalled, 6, 20, Terminals.CAPABLE)) {
            Scrollback behind = slow.newScrollback(10);
            Thread drawing = start(() -> {
                behind.stage(slow.area());
                slow.update();
            });
            writing.join();

            behind.append("line\n".repeat(1000));

            appended.complete(true);
            drawing.join();
            assertThat(behind.endLine()).isEqualTo(1000);
        }
    }

    /** Follows the log on two rows of another display up to a line, and returns what those show. */
    private String watch(int cols, int lines) {
        try (Display own = Display.on(OutputStream.nullOutputStream(), 2, cols, Terminals.CAPABLE)) {
            Scrollback view = own.newScrollback(log);
            boolean complete;
            do {
                complete = view.endLine() == lines;
                view.stage(own.area());
                assertThat(own.text(0).strip()).matches("(line)? ?\\d* ?(ok)?");
            } while (!complete);
            assertThat(own.offHeapBytes()).isLessThan(20_000);
            return own.text(0).strip() + "|" + own.text(1).strip();
        }
    }

    private static String monitorAwaitedBy(Thread thread) {
        return String.valueOf(ManagementFactory.getThreadMXBean()
                .getThreadInfo(thread.getId())
                .getLockName());
    }

    private static Thread start(Runnable work) {
        Thread thread = new Thread(work);
        thread.start();
        return thread;
    }

    private List<String> shown() {
        log.stage(display.area());
        display.update();
        return screen();
    }
}
