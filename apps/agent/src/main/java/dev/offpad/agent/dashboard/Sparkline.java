package dev.offpad.agent.dashboard;

import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Surface;
import dev.offpad.agent.sample.History;

/** A history as bars, one column a sample, with the latest at the right. */
final class Sparkline {
    private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";

    private Sparkline() {}

    /** Draws into a blank area. {@code full} fills its height; values under {@code least} draw nothing. */
    static void draw(Surface surface, Rect area, History history, double least, double full, Style style) {
        int count = Math.min(area.cols(), history.size());
        if (count == 0 || history.peak(count) < least) {
            return;
        }
        StringBuilder bars = new StringBuilder(count);
        for (int level = 0; level < area.rows(); level++) {
            bars.setLength(0);
            for (int age = count - 1; age >= 0; age--) {
                double value = history.ago(age);
                long eighths = value < least ? 0 : Math.max(1, Math.round(value / full * area.rows() * 8));
                bars.append(EIGHTHS.charAt((int) Math.max(0, Math.min(8, eighths - level * 8L))));
            }
            surface.print(area.bottom() - 1 - level, area.right() - count, bars, style);
        }
    }
}
