package dev.offpad.lanterna;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.offpad.Display;
import dev.offpad.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** A program for the tmux tests of options. It shows its size and a status in each row, and obeys some keys. */
public final class OptionsProbe {
    private final Path log;
    private final LanternaDisplay terminal;
    private final Display display;
    private final Window window;
    private String status = "ready";
    private boolean wide;

    private OptionsProbe(Path log, LanternaDisplay terminal) {
        this.log = log;
        this.terminal = terminal;
        display = terminal.display();
        window = display.newWindow(0, 0, 0, 0);
    }

    /** Takes the log's path, and the names of options. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> names = List.of(args[1].split(" ", -1));
        Options options = names.contains("inline") ? Options.inline(3) : Options.fullScreen();
        for (String name : names) {
            options = with(options, name);
        }
        OptionsProbe probe = new OptionsProbe(Path.of(args[0]), LanternaDisplay.open(options));
        probe.run();
        probe.terminal.close();
        System.out.println("the result");
    }

    private static Options with(Options options, String name) {
        return switch (name) {
            case "paced" -> options.paced(60);
            case "input" -> options.withPaste().withFocus().withKittyKeyboard();
            case "ctrl-c" -> options.withCtrlCAsKey();
            case "patient" -> options.withEscapeDelay(Duration.ofSeconds(10));
            case "captured" -> options.withCapturedOutput();
            case "redirected" -> options.allowingRedirectedOutput();
            case "erased" -> options.erasedOnClose();
            default -> options;
        };
    }

    private void run() throws IOException, InterruptedException {
        display.setCursorVisible(false);
        show();
        for (Event event = terminal.poll(); !(event instanceof Event.HangUp); event = terminal.poll()) {
            log(event.toString());
            if (event instanceof Event.Key key && key.is('q')) {
                return;
            }
            if (event instanceof Event.Key key && !key.ctrl() && !key.alt()) {
                obey(key.codePoint());
            } else {
                show();
            }
        }
    }

    private void obey(int key) throws IOException, InterruptedException {
        switch (key) {
            case '1', '3', '6' -> terminal.setInlineRows(key - '0');
            case 'a' -> printFromThreads();
            case 'c' -> throw new IllegalStateException("the probe crashed");
            case 'd' -> {
                // Spoils the two rows above the cursor's, behind the display's back.
                System.out.print("\0337\r\033[Aspoilt\r\033[Aspoilt\0338");
                System.out.flush();
                return;
            }
            case 'e' -> System.exit(7);
            case 'f' -> flood();
            case 'k' -> {
                // Nothing is drawn: the picture must come back by itself.
                log("child " + terminal.suspend(this::runChild));
                return;
            }
            case 'l' ->
                IntStream.range(0, 30_000).forEach(line -> System.out.printf("held %d %s%n", line, "x".repeat(40)));
            case 'n' -> drawAndStall();
            case 'o' -> printOnStandardStreams();
            case 'r' -> {
                display.repaintLines(display.rows() - 2, 1);
                display.update();
                return;
            }
            case 's' -> wide = false;
            case 't' -> {
                terminal.setTitle("a \033]0;title\007 é");
                terminal.setCursorShape(CursorShape.BAR);
            }
            case 'v' -> display.setCursorVisible(true);
            case 'w' -> wide = true;
            case 'x' -> inThreads(1, () -> Integer.parseInt("a worker's trouble"));
            default -> {}
        }
        status = "did " + Character.toString(key);
        show();
    }

    private void show() {
        window.resize(display.rows(), display.cols());
        window.erase();
        for (int row = 0; row < Math.min(6, display.rows()); row++) {
            String text = "row " + row + " of " + display.rows() + "x" + display.cols() + " " + status;
            window.print(row, 0, wide ? text + "=".repeat(display.cols() - text.length()) : text);
        }
        window.moveCursor(display.rows() - 1, 4);
        window.refresh();
    }

    private void printFromThreads() throws InterruptedException {
        inThreads(4, () -> {
            for (int line = 0; line < 200; line++) {
                terminal.printAbove("line " + Thread.currentThread().getName() + " " + line);
                LockSupport.parkNanos(500_000);
            }
        });
    }

    private void printOnStandardStreams() {
        System.out.print("out \033[31mé");
        System.err.println("err \033[2J");
        System.out.println(" goes on");
        terminal.printAbove("above");
        System.out.print("unfinished");
    }

    private int runChild() throws IOException, InterruptedException {
        return new ProcessBuilder("/bin/sh", log.resolveSibling("child").toString())
                .inheritIO()
                .start()
                .waitFor();
    }

    /** Draws noise for good, and counts its frames in a file. */
    private void flood() throws IOException {
        Random random = new Random(1);
        for (long frame = 0; frame >= 0; frame++) {
            drawNoise(random);
            Files.writeString(log.resolveSibling("frames"), Long.toString(frame), CREATE);
            terminal.poll(Duration.ofMillis(1));
        }
    }

    private void drawAndStall() throws IOException {
        Random random = new Random(1);
        log("waiting");
        while (!Files.exists(log.resolveSibling("go"))) {
            LockSupport.parkNanos(10_000_000);
        }
        long before = display.frames();
        for (int frame = 0; frame < 2000; frame++) {
            drawNoise(random);
        }
        status = "newest";
        show();
        log("drawn " + (display.frames() - before < 20 ? "and skipped" : "and sent"));
        while (true) {
            LockSupport.park();
        }
    }

    private void drawNoise(Random random) {
        window.moveCursor(0, 0);
        random.ints((long) display.rows() * display.cols(), 'A', 'Z').forEach(window::printCodePoint);
        window.refresh();
    }

    private static void inThreads(int count, Runnable work) throws InterruptedException {
        List<Thread> threads = IntStream.range(0, count)
                .mapToObj(number -> new Thread(work, "t" + number))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    private void log(String line) throws IOException {
        Files.writeString(log, line + "\n", CREATE, APPEND);
    }
}
