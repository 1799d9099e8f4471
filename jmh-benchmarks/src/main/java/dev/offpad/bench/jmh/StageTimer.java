package dev.offpad.bench.jmh;

import dev.offpad.Capabilities;
import dev.offpad.Display;
import dev.offpad.bench.contender.Renderer;
import dev.offpad.bench.replay.Player;
import dev.offpad.bench.replay.Trace;
import dev.offpad.bench.workload.Script;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Plays a workload on offpad and reads the clock wherever one stage gives way to another. A stage cannot be repeated
 * by itself, since each uses up the work that the one before left for it.
 */
final class StageTimer implements Renderer {
    private static final int CLOCK_READS = 100;

    private final Script script;
    private final Display display;
    private final Player player;
    private final Stretch[][] frames;
    private long clockNanos = Long.MAX_VALUE;
    private long lastReading;
    private boolean timing;

    StageTimer(Script script, OutputStream out, Capabilities terminal) {
        this.script = script;
        display = Display.on(
                new TimedStream(out), script.trace().rows(), script.trace().cols(), terminal);
        player = new Player(script.trace(), display);
        frames = new Stretch[script.frames()][];
        for (int frame = 0; frame < frames.length; frame++) {
            frames[frame] = divide(script.trace(), script.startOf(frame), script.startOf(frame + 1));
        }
    }

    private static Stretch[] divide(Trace trace, int from, int to) {
        List<Stretch> stretches = new ArrayList<>();
        int start = from;
        for (int position = from; position < to; position = trace.next(position)) {
            int next = trace.next(position);
            if (next == to || stageAt(trace, next) != stageAt(trace, position)) {
                stretches.add(new Stretch(stageAt(trace, position), start, next));
                start = next;
            }
        }
        return stretches.toArray(new Stretch[0]);
    }

    private static Stage stageAt(Trace trace, int position) {
        return switch (trace.op(position)) {
            case WNOUTREFRESH, PNOUTREFRESH -> Stage.STAGE;
            case DOUPDATE -> Stage.UPDATE;
            case WREFRESH, PREFRESH, PECHOCHAR ->
                throw new IllegalArgumentException("this workload makes one call of several stages");
            default -> Stage.DRAW;
        };
    }

    @Override
    public void rewind() {
        timing = false;
        player.closeSurfaces();
        player.play(0, script.startOf(0));
        measureClock();
        timing = true;
    }

    private void measureClock() {
        long first = System.nanoTime();
        long last = first;
        for (int read = 0; read < CLOCK_READS; read++) {
            last = System.nanoTime();
        }
        clockNanos = Math.min(clockNanos, (last - first) / CLOCK_READS);
    }

    @Override
    public void play(int from, int to) {
        lap();
        for (int frame = from; frame < to; frame++) {
            for (Stretch stretch : frames[frame]) {
                player.play(stretch.from(), stretch.to());
                long nanos = lap();
                switch (stretch.stage()) {
                    case DRAW -> Tally.CURRENT.drawNanos += nanos;
                    case STAGE -> Tally.CURRENT.stageNanos += nanos;
                    case UPDATE -> Tally.CURRENT.updateNanos += nanos;
                }
            }
        }
    }

    /** The time since the last reading, less what a reading costs. */
    private long lap() {
        long before = lastReading;
        lastReading = System.nanoTime();
        return timing ? lastReading - before - clockNanos : 0;
    }

    @Override
    public void close() {
        timing = false;
        display.close();
    }

    private enum Stage {
        DRAW,
        STAGE,
        UPDATE
    }

    private record Stretch(Stage stage, int from, int to) {}

    private final class TimedStream extends OutputStream {
        private final OutputStream out;

        TimedStream(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            Tally.CURRENT.updateNanos += lap();
            out.write(bytes, offset, length);
            Tally.CURRENT.writeNanos += lap();
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }
    }
}
