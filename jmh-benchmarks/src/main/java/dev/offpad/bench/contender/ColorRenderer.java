package dev.offpad.bench.contender;

import dev.offpad.Display;
import dev.offpad.Window;
import dev.offpad.bench.replay.Replay;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Pixels;
import dev.offpad.bench.workload.Size;
import java.io.OutputStream;
import java.util.List;

/** offpad plays a colour scene, with a new style and a print for each cell. */
public final class ColorRenderer implements Renderer {
    private final List<Pixels> screens;
    private final Display display;
    private final Window window;

    public ColorRenderer(List<Pixels> screens, Size size, OutputStream out) {
        this.screens = screens;
        display = Display.on(out, size.rows(), size.cols(), Replay.xterm(false));
        display.setCursorVisible(false);
        window = display.newWindow(0, 0, 0, 0);
        window.setLeaveCursor(true);
    }

    @Override
    public void rewind() {
        show(screens.get(0));
    }

    @Override
    public void play(int from, int to) {
        for (int frame = from; frame < to; frame++) {
            show(screens.get(frame + 1));
        }
    }

    private void show(Pixels pixels) {
        for (int row = 0; row < window.rows(); row++) {
            printRow(row, pixels);
        }
        window.refresh();
    }

    private void printRow(int row, Pixels pixels) {
        int cols = window.cols();
        window.moveCursor(row, 0);
        for (int cell = row * cols; cell < (row + 1) * cols; cell++) {
            window.setStyle(pixels.styleOf(cell));
            window.print(ColorScene.HALF_BLOCK);
        }
    }

    @Override
    public void close() {
        display.close();
    }
}
