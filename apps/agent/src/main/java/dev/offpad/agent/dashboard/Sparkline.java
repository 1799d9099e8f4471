package dev.offpad.agent.dashboard;

import dev.offpad.Rect;
import dev.offpad.Surface;
import dev.offpad.agent.sample.History;

/** A history as bars, with the latest at the right. Few samples are drawn wider, so that a new chart is full too. */
final class Sparkline {
    private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";
    private static final double[] SCALES = {0.01, 0.02, 0.05, 0.1, 0.2, 0.5};

    private final History history;
    private final int samples;
    private final double least;
    private final double full;

    /** The latest {@code samples} fill the width, {@code full} the height, and less than {@code least} nothing. */
    Sparkline(History history, int samples, double least, double full) {
        this.history = history;
        this.samples = samples;
        this.least = least;
        this.full = full;
    }

    /** A round share that is no less than this one, so that a scale seldom changes. */
    static double roundUp(double share) {
        for (double scale : SCALES) {
            if ((float) share <= (float) scale) {
                return scale;
            }
        }
        return Math.ceil(share);
    }

    void draw(Surface surface, Rect area, Gradient colors) {
        if (samples == 0 || history.size() == 0) {
            return;
        }
        int[] eighths = new int[area.cols()];
        for (int col = 0; col < eighths.length; col++) {
            double value = history.ago((eighths.length - 1 - col) * samples / eighths.length);
            eighths[col] = value < least ? 0 : Math.max(1, (int) Math.round(value / full * area.rows() * 8));
        }
        for (int level = 0; level < area.rows(); level++) {
            surface.print(
                    area.bottom() - 1 - level, area.left(), slice(eighths, level), colors.ink(level, area.rows()));
        }
    }

    private static String slice(int[] eighths, int level) {
        char[] bars = new char[eighths.length];
        for (int i = 0; i < bars.length; i++) {
            bars[i] = EIGHTHS.charAt(Math.max(0, Math.min(8, eighths[i] - level * 8)));
        }
        return new String(bars);
    }
}
