package dev.offpad.examples;

import dev.offpad.Display;
import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Flames in 24-bit colour, two pixels to a cell, drawn from arrays in one call. Any key ends it. */
public final class Fire {
    private static final int HOTTEST = 768;
    private static final Duration TICK = Duration.ofMillis(25);

    private final SplittableRandom random = new SplittableRandom();
    private final Display display;
    private final Window window;

    /** A value for each pixel, and below those a row that never cools. */
    private final int[] heat;

    private final int[] blocks;
    private final int[] upper;
    private final int[] lower;

    private Fire(Display display) {
        this.display = display;
        window = display.newWindow(0, 0, 0, 0);
        int cells = display.rows() * display.cols();
        heat = new int[2 * cells + display.cols()];
        blocks = new int[cells];
        upper = new int[cells];
        lower = new int[cells];
        Arrays.fill(heat, 2 * cells, heat.length, HOTTEST);
        Arrays.fill(blocks, '▀');
    }

    public static void main(String[] args) throws IOException {
        try (LanternaDisplay terminal =
                LanternaDisplay.open(Options.fullScreen().paced(60))) {
            terminal.display().setCursorVisible(false);
            Fire fire = new Fire(terminal.display());
            while (true) {
                fire.rise();
                fire.draw();
                Event event = terminal.poll(TICK);
                if (event instanceof Event.Resize) {
                    fire.window.close();
                    fire = new Fire(terminal.display());
                } else if (event instanceof Event.Key || event instanceof Event.HangUp) {
                    return;
                }
            }
        }
    }

    /** Each pixel takes the heat of one below it, less what it loses on the way. */
    private void rise() {
        int cols = display.cols();
        int mostLost = 1 + HOTTEST * 4 / (3 * display.rows());
        for (int pixel = 0; pixel < heat.length - cols; pixel++) {
            int source = Math.min(heat.length - 1, pixel + cols + random.nextInt(-1, 2));
            heat[pixel] = Math.max(0, heat[source] - random.nextInt(mostLost + 1));
        }
    }

    private void draw() {
        int cols = display.cols();
        for (int cell = 0; cell < blocks.length; cell++) {
            int pixel = cell + cell / cols * cols;
            upper[cell] = glow(heat[pixel]);
            lower[cell] = glow(heat[pixel + cols]);
        }
        window.fill(display.area(), blocks, upper, lower);
        window.refresh();
    }

    /** From black through red and yellow to white. */
    private static int glow(int heat) {
        return level(heat) << 16 | level(heat - 256) << 8 | level(heat - 512);
    }

    private static int level(int value) {
        return Math.max(0, Math.min(255, value));
    }
}
