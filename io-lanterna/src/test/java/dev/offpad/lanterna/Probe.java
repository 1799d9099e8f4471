package dev.offpad.lanterna;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.Window;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import sun.misc.Signal;

/** The program that the tmux tests run. It shows its size and its last event, logs every event, and obeys some keys. */
public final class Probe {
    private final Path log;
    private final LanternaDisplay terminal;
    private final Display display;
    private final Window window;

    private Probe(Path log) throws IOException {
        this.log = log;
        terminal = LanternaDisplay.open();
        display = terminal.display();
        window = display.newWindow(0, 0, 0, 0);
    }

    /** Takes the log's path, and optionally a way to behave other than waiting for keys. */
    public static void main(String[] args) throws IOException {
        Path log = Path.of(args[0]);
        String behaviour = args.length > 1 ? args[1] : "";
        Signal.handle(new Signal("WINCH"), signal -> log(log, "host resized"));
        if (behaviour.equals("brief")) {
            log(log, "waiting");
            while (!Files.exists(log.resolveSibling("go"))) {
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
        }
        Probe probe = new Probe(log);
        probe.show("opened");
        switch (behaviour) {
            case "brief" -> log(log, "closing");
            case "stubborn" -> probe.ignoreEvents();
            case "animated" -> probe.animate();
            default -> probe.obeyKeys();
        }
        probe.terminal.close();
        log(log, "closed");
    }

    private void obeyKeys() throws IOException {
        terminal.setMouseReporting(true);
        display.setCursorVisible(false);
        show("ready");
        while (true) {
            Event event = terminal.poll();
            log(log, event.toString());
            show(event.toString());
            if (event instanceof Event.HangUp || (event instanceof Event.Key key && !obey(key))) {
                return;
            }
        }
    }

    /** Returns whether to go on. */
    private boolean obey(Event.Key key) throws IOException {
        switch (key.ctrl() || key.alt() ? 0 : key.codePoint()) {
            case 'c' -> throw new IllegalStateException("the probe crashed");
            case 'e' -> System.exit(7);
            case 'f' -> show("features " + features());
            case 'g' -> interruptTheGroup();
            case 'h' -> Runtime.getRuntime().addShutdownHook(new Thread(this::closeAndLog));
            case 'i' -> Thread.currentThread().interrupt();
            case 'l' -> terminal.relay("\033[5;1H\033[?7lrelayed".getBytes(US_ASCII));
            case 'm' -> leaveMarginsSet();
            case 'n' -> closeAndReadFromTheNext();
            case 'o' -> openAgain();
            case 'r' -> closeAndReadLine();
            case 's' -> stall();
            case 'u' -> show("héllo 日本 🙂|");
            case 'w' -> new Thread(terminal::wake).start();
            default -> {}
        }
        return !key.is('q') && !key.is('r') && !key.is('i') && !key.is('n');
    }

    private void show(String text) {
        window.resize(display.rows(), display.cols());
        window.erase();
        window.print(0, 0, "probe " + display.rows() + "x" + display.cols() + "\n" + text);
        window.refresh();
    }

    private String features() {
        return Arrays.stream(Feature.values())
                .filter(display.capabilities()::has)
                .toList()
                .toString();
    }

    /** The engine does this only when it pays, and the tests need to be sure of it. */
    private static void leaveMarginsSet() {
        System.out.print("\0337\033[1;5r\0338");
        System.out.flush();
    }

    private void closeAndLog() {
        terminal.close();
        log(log, "closed by a hook");
    }

    private void openAgain() throws IOException {
        try {
            LanternaDisplay.open().close();
        } catch (IllegalStateException e) {
            show(e.getMessage());
        }
    }

    private void interruptTheGroup() {
        Thread.currentThread().getThreadGroup().interrupt();
        Thread.interrupted();
        log(log, "interrupted");
    }

    private void closeAndReadFromTheNext() throws IOException {
        terminal.close();
        StringBuilder typed = new StringBuilder();
        try (LanternaDisplay next = LanternaDisplay.open()) {
            while (typed.length() < 3 && next.poll() instanceof Event.Key key) {
                typed.appendCodePoint(key.codePoint());
            }
        }
        log(log, "the next display got " + typed);
    }

    private void closeAndReadLine() throws IOException {
        terminal.close();
        LanternaDisplay.open().close();
        System.out.println("your name?");
        StringBuilder line = new StringBuilder();
        for (int b = System.in.read(); b != '\n'; b = System.in.read()) {
            line.append((char) b);
        }
        System.out.println("hello " + line);
    }

    private void stall() {
        log(log, "stalled");
        while (true) {
            LockSupport.park();
        }
    }

    private void ignoreEvents() throws IOException {
        show("ready");
        while (true) {
            log(log, terminal.poll().toString());
        }
    }

    private void animate() throws IOException {
        Event event;
        long frame = 0;
        do {
            show("ready " + frame++);
            event = terminal.poll(Duration.ofMillis(1));
        } while (!(event instanceof Event.HangUp));
        log(log, event.toString());
    }

    private static void log(Path log, String line) {
        boolean interrupted = Thread.interrupted();
        try {
            Files.writeString(log, line + "\n", CREATE, APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
