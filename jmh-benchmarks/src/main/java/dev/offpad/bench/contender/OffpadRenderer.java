package dev.offpad.bench.contender;

import dev.offpad.Display;
import dev.offpad.bench.replay.Player;
import dev.offpad.bench.workload.Script;
import java.io.OutputStream;

/** offpad makes the workload's calls themselves. */
final class OffpadRenderer implements Renderer {
    private final Script script;
    private final Display display;
    private final Player player;

    OffpadRenderer(Script script, OutputStream out) {
        this.script = script;
        display = Display.on(out, script.trace().rows(), script.trace().cols(), script.terminal());
        player = new Player(script.trace(), display);
    }

    @Override
    public void rewind() {
        player.closeSurfaces();
        player.play(0, script.startOf(0));
    }

    @Override
    public void play(int from, int to) {
        player.play(script.startOf(from), script.startOf(to));
    }

    @Override
    public void close() {
        display.close();
    }
}
