package dev.offpad.agent.dashboard;

import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Surface;
import dev.offpad.agent.sample.History;

/** A history as bars, one column a sample, with the latest at the right. */
final class Sparkline {
    private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";

    private Sparkline() {}

    /**
     * Draws into a blank area, or over an earlier drawing of the same history if {@code least} is 0. {@code full} fills
     * its height; values under {@code least} draw nothing.
     */
    static void draw(Surface surface, Rect area, History history, double least, double full, Style style) {
        int count = Math.min(area.cols(), history.size());
        if (count == 0 || history.peak(count) < least) {
            return;
        }
        int[] eighths = new int[count];
        for (int i = 0; i < count; i++) {
            double value = history.ago(count - 1 - i);
            eighths[i] = value < least ? 0 : Math.max(1, (int) Math.round(value / full * area.rows() * 8));
        }
        for (int level = 0; level < area.rows(); level++) {
            surface.print(area.bottom() - 1 - level, area.right() - count, slice(eighths, level), style);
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
