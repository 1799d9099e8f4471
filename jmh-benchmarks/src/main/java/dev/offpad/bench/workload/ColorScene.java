package dev.offpad.bench.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Animations with two 24-bit pixels in every cell. They are arrays of colours, as curses has no calls for them. */
public enum ColorScene implements Subject {
    FIRE("Flames in 37 shades that fill the screen, two pixels to a cell"),
    PLASMA("Waves in which nearly every cell has a new pair of 24-bit colours in every frame");

    /** The upper pixel is its foreground, and the lower one its background. */
    public static final char HALF_BLOCK = '▀';

    private static final int FRAMES = 60;
    private static final int HOTTEST = 36;

    private final String description;

    ColorScene(String description) {
        this.description = description;
    }

    public static ColorScene named(String id) {
        return Arrays.stream(values())
                .filter(scene -> scene.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no colour scene is called '" + id + "'"));
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return description;
    }

    /** The first screen, and then one for each frame. */
    public List<Pixels> screens(Size size, long seed) {
        return this == FIRE ? fire(size, new Random(seed)) : plasma(size);
    }

    private static List<Pixels> fire(Size size, Random random) {
        int[][] heat = new int[2 * size.rows()][size.cols()];
        Arrays.fill(heat[heat.length - 1], HOTTEST);
        List<Pixels> screens = new ArrayList<>();
        // The flames take a step for each row to reach the top.
        for (int step = -heat.length; step <= FRAMES; step++) {
            rise(heat, random);
            if (step >= 0) {
                screens.add(Pixels.of(size, (y, x) -> flame(heat[y][x])));
            }
        }
        return screens;
    }

    private static void rise(int[][] heat, Random random) {
        double cooling = (HOTTEST - 3.0) / heat.length;
        int cols = heat[0].length;
        for (int y = 0; y < heat.length - 1; y++) {
            for (int x = 0; x < cols; x++) {
                int below = heat[y + 1][Math.floorMod(x + random.nextInt(3) - 1, cols)];
                heat[y][x] = Math.max(0, below - (random.nextDouble() < cooling ? 1 : 0));
            }
        }
    }

    private static int flame(int heat) {
        return channel(21 * heat) << 16 | channel(12 * (heat - 10)) << 8 | channel(26 * (heat - 26));
    }

    private static int channel(int value) {
        return Math.max(0, Math.min(255, value));
    }

    private static List<Pixels> plasma(Size size) {
        return IntStream.rangeClosed(0, FRAMES)
                .mapToDouble(frame -> frame * 2 * Math.PI / (FRAMES + 1))
                .mapToObj(time -> Pixels.of(
                        size,
                        (y, x) -> wave(x / 17.0 + time) << 16
                                | wave(y / 11.0 - 2 * time + x / 53.0) << 8
                                | wave(StrictMath.hypot(x - size.cols() / 2.0, y - size.rows()) / 9 + time)))
                .toList();
    }

    private static int wave(double angle) {
        return (int) (127.5 + 127 * StrictMath.sin(angle));
    }
}
