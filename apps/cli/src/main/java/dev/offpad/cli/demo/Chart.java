package dev.offpad.cli.demo;

import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Surface;
import java.util.Locale;

/** One series as columns, with the newest on the right, and its recent mean in the border. */
final class Chart {
    private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";
    private static final int SAMPLES_IN_MEAN = 10;

    private final String name;
    private final String unit;
    private final Series series;
    private final int footColor;
    private final int peakColor;

    Chart(String name, String unit, Series series, int footColor, int peakColor) {
        this.name = name;
        this.unit = unit;
        this.series = series;
        this.footColor = footColor;
        this.peakColor = peakColor;
    }

    void draw(Surface surface, Rect panel) {
        Rect plot = panel.inset(1, 1);
        double scale = roundUp(series.max(plot.cols()) * 1.05);
        Decor.panel(surface, panel, Theme.BORDER, name, "");
        if (series.count() > 0) {
            labelRight(surface, panel.top(), plot.left() + name.length() + 3, plot, series.mean(SAMPLES_IN_MEAN));
            String axis = " 0 to " + format(scale) + " ";
            surface.printClipped(panel.bottom() - 1, plot.left() + 1, plot.cols() - 1, axis, Theme.FAINT);
        }
        for (int level = 0; level < plot.rows(); level++) {
            surface.setStyle(
                    Style.PLAIN.withForeground(Theme.blend(footColor, peakColor, (level + 1.0) / plot.rows())));
            surface.moveCursor(plot.bottom() - 1 - level, plot.left());
            for (int age = plot.cols() - 1; age >= 0; age--) {
                int eighths = (int) Math.ceil(series.get(age) / scale * plot.rows() * 8) - level * 8;
                surface.printCodePoint(EIGHTHS.charAt(Math.max(0, Math.min(8, eighths))));
            }
        }
    }

    private void labelRight(Surface surface, int row, int firstFreeCol, Rect plot, double value) {
        String text = " " + format(value) + " ";
        int col = Math.max(firstFreeCol, plot.right() - 1 - text.length());
        surface.printClipped(row, col, plot.right() - col, text, Theme.FIGURE);
    }

    private String format(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.1f%s" : "%,.0f%s", value, unit);
    }

    /** Up to one significant digit, so that the scale seldom changes. */
    private static double roundUp(double value) {
        double step = Math.pow(10, Math.floor(Math.log10(Math.max(1, value))));
        return Math.ceil(Math.max(1, value) / step) * step;
    }
}
