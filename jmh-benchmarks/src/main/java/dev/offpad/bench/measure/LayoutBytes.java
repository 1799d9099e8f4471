package dev.offpad.bench.measure;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Renderer;
import dev.offpad.bench.workload.ListLayout;
import dev.offpad.bench.workload.Script;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** The bytes of a frame of one {@link ListLayout}. ncurses uses no margins. */
public record LayoutBytes(long seed, double offpad, double withMargins, double ncurses) {
    static LayoutBytes count(String log, long seed, Ncurses ncurses, Path recording)
            throws IOException, InterruptedException {
        Script script = ListLayout.script(log, seed, false);
        return new LayoutBytes(
                seed, of(script), of(ListLayout.script(log, seed, true)), ncurses.record(script, recording));
    }

    /** What offpad sends for a frame of any script. */
    public static double of(Script script) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Renderer offpad = Contender.OFFPAD.open(script, out)) {
            offpad.rewind();
            out.reset();
            offpad.play(0, script.frames());
            return (double) out.size() / script.frames();
        }
    }

    /** One byte is added to each side, so that a layout in which nothing moves counts as a draw. */
    public double share(boolean margins) {
        return ((margins ? withMargins : offpad) + 1) / (ncurses + 1);
    }
}
