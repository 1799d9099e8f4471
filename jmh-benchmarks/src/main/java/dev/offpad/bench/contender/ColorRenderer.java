package dev.offpad.bench.contender;

import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Window;
import dev.offpad.bench.replay.Replay;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Pixels;
import dev.offpad.bench.workload.Size;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** offpad plays a colour scene, with a new style and a print for each cell, or with one fill for the whole screen. */
public final class ColorRenderer implements Renderer {
    private final List<Pixels> screens;
    private final boolean inBulk;
    private final int[] halfBlocks;
    private final Rect area;
    private final Display display;
    private final Window window;

    public ColorRenderer(List<Pixels> screens, Size size, boolean inBulk, OutputStream out) {
        this.inBulk = inBulk;
        halfBlocks = new int[size.rows() * size.cols()];
        Arrays.fill(halfBlocks, ColorScene.HALF_BLOCK);
        area = new Rect(0, 0, size.rows(), size.cols());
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
        if (inBulk) {
            window.fill(area, halfBlocks, pixels.upper(), pixels.lower());
        } else {
            for (int row = 0; row < window.rows(); row++) {
                printRow(row, pixels);
            }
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
