package dev.offpad.jline.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Window;
import dev.offpad.jline.JLineDisplay;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.Platforms;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** A program with a display, which carries out the orders that come over a socket, one to a line. */
public final class Program {
    static final String FAILED = "failed: ";

    private final AtomicReference<String> nextFailure = new AtomicReference<>("");
    private final Random random = new Random(1);

    private LanternaDisplay terminal;
    private Window window;
    private Callable<String> modes = () -> "none";
    private String modesFound;
    private Callable<?> raiseResize;
    private int marks;

    private Program() {}

    /** On the process's tty. Takes a way of sending, and the port. */
    public static void main(String[] args) throws Exception {
        Program program = new Program();
        program.openTty(Sending.valueOf(args[0]).options());
        program.obey(Integer.parseInt(args[1]));
    }

    static void runOnStreams(Place place, Sending sending, InputStream in, OutputStream out, int port) {
        Program program = new Program();
        try {
            if (place == Place.STREAMS) {
                program.openStreams(in, program.failing(out), sending.options());
                program.obey(port);
            } else {
                try (Terminal jline = program.openJLine(in, program.failing(out), sending.options())) {
                    program.obey(port);
                }
            }
        } catch (IOException | IOError ignored) {
            // The test has ended, or fails for want of a reply.
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    private void openTty(Options options) throws Exception {
        modes = () -> shell("$STTY -g </dev/tty");
        modesFound = modes.call();
        raiseResize = () -> shell("kill -s WINCH $PPID");
        Device tty = Platforms.open(false);
        Object failing = Proxy.newProxyInstance(
                Device.class.getClassLoader(), new Class<?>[] {Device.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("write")) {
                        failIfAskedTo();
                    }
                    try {
                        return method.invoke(tty, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
        terminal = LanternaDisplay.onDevice((Device) failing, options);
    }

    private void openStreams(InputStream in, OutputStream out, Options options) throws Exception {
        modesFound = modes.call();
        raiseResize = Executors.callable(() -> terminal.resize(Place.ROWS, Place.COLS));
        terminal = LanternaDisplay.open(in, out, Place.ROWS, Place.COLS, Map.of("TERM", Place.TERM), options);
    }

    private Terminal openJLine(InputStream in, OutputStream out, Options options) throws Exception {
        Terminal jline = TerminalBuilder.builder()
                .provider("exec")
                .streams(in, out)
                .type(Place.TERM)
                .encoding(UTF_8)
                .stdoutEncoding(UTF_8)
                .size(org.jline.terminal.Size.of(Place.COLS, Place.ROWS))
                .graphemeCluster(false)
                .build();
        modes = () -> jline.getAttributes().toString();
        modesFound = modes.call();
        raiseResize = Executors.callable(() -> jline.raise(Terminal.Signal.WINCH));
        terminal = JLineDisplay.on(jline, options);
        return jline;
    }

    private void obey(int port) throws IOException {
        window = terminal.display().newWindow(0, 0, 0, 0);
        terminal.display().setCursorVisible(false);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setTcpNoDelay(true);
            BufferedReader orders = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            for (String order = orders.readLine(); order != null; order = orders.readLine()) {
                socket.getOutputStream().write((replyTo(order.split(" ", 2)) + "\n").getBytes(UTF_8));
            }
        } finally {
            terminal.close();
        }
    }

    private String replyTo(String[] order) {
        String word = order[order.length - 1];
        try {
            return switch (order[0]) {
                case "show" -> show(word);
                case "mark" -> show("mark" + (char) ('a' + marks++));
                case "noise" -> repeat(word, Executors.callable(this::drawNoise));
                case "resize" -> repeat(word, raiseResize);
                case "print" -> print(Integer.parseInt(word));
                case "fail" -> nextFailure.getAndSet(word);
                case "hang-up" -> awaitHangUp();
                case "digits" -> readDigits(Integer.parseInt(word));
                case "modes" -> modes.call().equals(modesFound) ? "as found" : modes.call();
                case "threads" -> threads();
                case "close" -> close();
                case "close-suspended" -> closeSuspended();
                default -> throw new IllegalArgumentException(order[0]);
            };
        } catch (Exception | Error e) {
            return FAILED + e + Arrays.toString(e.getStackTrace());
        }
    }

    /** Noise is in capitals, so text in small letters is always sent whole. */
    private String show(String text) {
        window.erase();
        window.print(1, 0, " ".repeat(10 * random.nextInt(10)) + text);
        terminal.display().repaint();
        window.refresh();
        return text;
    }

    private void drawNoise() {
        window.moveCursor(0, 0);
        random.ints((long) window.rows() * window.cols() - 1, 'A', 'Z').forEach(window::printCodePoint);
        window.refresh();
    }

    private String print(int lines) {
        terminal.printAbove(IntStream.range(0, lines)
                .mapToObj(line -> "line " + line + " " + ".".repeat(40))
                .collect(Collectors.joining("\n")));
        return "";
    }

    /** Returns what the next poll says of it. */
    private String awaitHangUp() throws IOException {
        Event event;
        do {
            event = terminal.poll();
        } while (!(event instanceof Event.HangUp));
        try {
            return FAILED + terminal.poll();
        } catch (EOFException gone) {
            return gone.getMessage();
        }
    }

    private String readDigits(int count) throws IOException {
        for (int index = 0; index < count; index++) {
            Event event = terminal.poll();
            if (!(event instanceof Event.Key key && key.is('0' + index % 10))) {
                return event + " at " + index;
            }
        }
        return "in order";
    }

    private String close() {
        long start = System.nanoTime();
        terminal.close();
        return Duration.ofNanos(System.nanoTime() - start).toString();
    }

    private String closeSuspended() throws IOException {
        try {
            terminal.suspend(this::close);
            return "closed";
        } catch (IllegalStateException e) {
            return "refused";
        }
    }

    /** The names of the display's threads and of those that bring signals, each with a semicolon. */
    private static String threads() {
        ThreadGroup own = Thread.currentThread().getThreadGroup();
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("SIGWINCH")
                        || (thread.getName().startsWith("offpad") && own.equals(thread.getThreadGroup())))
                .map(thread -> thread.getName() + ";")
                .collect(Collectors.joining());
    }

    private OutputStream failing(OutputStream out) {
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                failIfAskedTo();
                out.write(bytes, offset, length);
            }

            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }
        };
    }

    private void failIfAskedTo() throws IOException {
        switch (nextFailure.getAndSet("")) {
            case "IOException" -> throw new IOException("injected");
            case "UncheckedIOException" -> throw new UncheckedIOException(new IOException("injected"));
            case "OutOfMemoryError" -> throw new OutOfMemoryError("injected");
            default -> {}
        }
    }

    private static String repeat(String times, Callable<?> action) throws Exception {
        for (int done = 0; done < Integer.parseInt(times); done++) {
            action.call();
        }
        return "";
    }

    private static String shell(String script) throws IOException {
        try (InputStream output =
                new ProcessBuilder("/bin/sh", "-c", script).start().getInputStream()) {
            return new String(output.readAllBytes(), UTF_8).strip();
        }
    }
}
