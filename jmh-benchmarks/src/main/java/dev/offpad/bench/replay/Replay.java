package dev.offpad.bench.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Capabilities;
import dev.offpad.Display;
import dev.offpad.Feature;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** {@code offpad replay}: records or times a trace, with the same arguments as the ncurses replayer. */
public final class Replay {
    private static final String USAGE = """
            usage: offpad replay record TRACE OUT [--margins]    write the terminal's bytes to OUT
                   offpad replay time TRACE SECONDS [--margins]  print the nanoseconds of each pass
                   offpad replay paced TRACE RATE [--margins]    print those of each frame, at RATE frames a second
            """;

    private static final List<String> MODES = List.of("record", "time", "paced");

    private Replay() {}

    public static void main(String[] args) {
        System.exit(run(args, System.out, System.err));
    }

    static int run(String[] args, PrintStream out, PrintStream err) {
        if (args.length == 1 && (args[0].equals("--help") || args[0].equals("-h"))) {
            out.print(USAGE);
            return 0;
        }
        boolean margins = args.length == 4 && args[3].equals("--margins");
        if (args.length != (margins ? 4 : 3) || !MODES.contains(args[0])) {
            err.print(USAGE);
            return 2;
        }
        try {
            Trace trace = read(args[1]);
            out.print(
                    switch (args[0]) {
                        case "record" -> record(trace, xterm(margins), args[2]);
                        case "time" -> time(trace, xterm(margins), number(args[2], "seconds"));
                        default -> paced(trace, xterm(margins), number(args[2], "frames a second"));
                    });
            out.flush();
            return 0;
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            err.println("offpad replay: " + e.getMessage());
            return 2;
        }
    }

    /** The terminal that traces are played for: xterm-256color with 24-bit colour, in raw mode. */
    public static Capabilities xterm(boolean margins) {
        Capabilities xterm = Capabilities.fromEnvironment(Map.of("TERM", "xterm-256color", "COLORTERM", "truecolor"))
                .with(Feature.BARE_LINE_FEED);
        return margins ? xterm.with(Feature.MARGINS) : xterm;
    }

    private static Trace read(String path) throws IOException {
        try (InputStream in = new FileInputStream(path)) {
            return TraceParser.parse(new String(in.readAllBytes(), UTF_8));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(path + ": " + e.getMessage(), e);
        }
    }

    private static double number(String word, String unit) {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("expected a number of " + unit + ", found '" + word + "'", e);
        }
    }

    private static StringBuilder record(Trace trace, Capabilities capabilities, String path) throws IOException {
        StringBuilder results = new StringBuilder();
        try (OutputStream file = new FileOutputStream(path);
                Display display = Display.on(file, trace.rows(), trace.cols(), capabilities)) {
            Player player = new Player(trace, display);
            for (int position = 0; position < trace.end(); position = trace.next(position)) {
                results.append(player.play(position, trace.next(position)));
                results.append(' ').append(display.bytesSent()).append('\n');
            }
        }
        return results;
    }

    private static StringBuilder time(Trace trace, Capabilities capabilities, double seconds) throws IOException {
        StringBuilder passes = new StringBuilder();
        // Otherwise the parser's garbage would lie between the texts, and be collected during a pass.
        System.gc();
        long began = System.nanoTime();
        try (OutputStream devNull = new FileOutputStream("/dev/null")) {
            do {
                try (Display display = Display.on(devNull, trace.rows(), trace.cols(), capabilities)) {
                    Player player = new Player(trace, display);
                    player.play(0, trace.start());
                    long before = System.nanoTime();
                    player.play(trace.start(), trace.end());
                    passes.append(System.nanoTime() - before).append('\n');
                }
            } while (System.nanoTime() - began < seconds * 1e9);
        }
        return passes;
    }

    /** One pass in a JVM as cold as any program's: nothing is drawn beforehand. */
    private static StringBuilder paced(Trace trace, Capabilities capabilities, double rate) throws IOException {
        if (!(rate > 0)) {
            throw new IllegalArgumentException("the rate must be above 0 frames a second");
        }
        StringBuilder frames = new StringBuilder();
        int[] ends = trace.frameEnds();
        // Otherwise the parser's garbage would be collected during a frame.
        System.gc();
        try (OutputStream devNull = new FileOutputStream("/dev/null");
                Display display = Display.on(devNull, trace.rows(), trace.cols(), capabilities)) {
            Player player = new Player(trace, display);
            player.play(0, trace.start());
            int from = trace.start();
            for (int to : ends) {
                long before = System.nanoTime();
                player.play(from, to);
                long took = System.nanoTime() - before;
                frames.append(took).append('\n');
                from = to;
                LockSupport.parkNanos((long) (1e9 / rate));
            }
        }
        return frames;
    }
}
