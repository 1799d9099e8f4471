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

    /** A value for each pixel, and below those a row of embers. */
    private final int[] heat;

    private final int[] blocks;
    private final int[] upper;
    private final int[] lower;
    private double time;

    private Fire(Display display) {
        this.display = display;
        window = display.newWindow(0, 0, 0, 0);
        int cells = display.rows() * display.cols();
        heat = new int[2 * cells + display.cols()];
        blocks = new int[cells];
        upper = new int[cells];
        lower = new int[cells];
        Arrays.fill(blocks, '▀');
    }

    public static void main(String[] args) throws IOException {
        try (LanternaDisplay terminal =
                LanternaDisplay.open(Options.fullScreen().paced(60))) {
            terminal.display().setCursorVisible(false);
            Fire fire = new Fire(terminal.display());
            while (true) {
                fire.stoke();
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

    /** Waves that drift against each other make the tongues. */
    private void stoke() {
        time += 0.04;
        int cols = display.cols();
        for (int col = 0; col < cols; col++) {
            double waves = Math.sin(col * 0.37 + time) + Math.sin(col * 0.21 - 1.3 * time);
            heat[heat.length - cols + col] = (int) (HOTTEST * (0.7 + 0.15 * waves));
        }
    }

    /** Each pixel takes the heat of those below it, less what it loses on the way. */
    private void rise() {
        int cols = display.cols();
        int mostLost = 1 + HOTTEST * 4 / (5 * display.rows());
        for (int pixel = 0; pixel < heat.length - cols; pixel++) {
            int source = Math.min(heat.length - 1, pixel + cols + random.nextInt(-1, 2));
            int below = (heat[source] + heat[pixel + cols]) / 2;
            heat[pixel] = Math.max(0, below - random.nextInt(mostLost + 1));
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
