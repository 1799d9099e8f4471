package dev.offpad.bench.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * An SVG chart with a row for each case and a mark for each series, on a logarithmic axis. Series differ in shape as
 * well as colour. The chart brings its own background, so it reads on any page, and darkens it if the reader's is dark.
 */
final class DotChart {
    private static final int WIDTH = 860;
    private static final int MARGIN = 24;
    private static final int PLOT_LEFT = 150;
    private static final int PLOT_RIGHT = 690;
    private static final int PLOT_TOP = 108;
    private static final int ROW_HEIGHT = 32;
    private static final int LANE_HEIGHT = 5;
    private static final List<String> COLORS = List.of("#2f81f7", "#e8830c", "#a371f7", "#1fa37a", "#db61a2");
    private static final List<String> SHAPES = List.of(
            "m-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0z",
            "m-4.5-4.5h9v9h-9z",
            "m0-6l6 6l-6 6l-6-6z",
            "m0-5.5l5.5 10h-11z",
            "m0 5.5l5.5-10h-11z");
    private static final String STYLE = """
            <style>
            .card{fill:#fff;stroke:#d1d9e0}.band{fill:#f6f8fa}.grid{stroke:#d1d9e0}
            .ink{fill:#1f2328}.soft{fill:#59636e}.lost{fill:#d1242f}
            @media (prefers-color-scheme:dark){
            .card{fill:#0d1117;stroke:#3d444d}.band{fill:#151b23}.grid{stroke:#30363d}
            .ink{fill:#f0f6fc}.soft{fill:#9198a1}.lost{fill:#ff7b72}
            }
            </style>
            """;

    private final String title;
    private final String subtitle;
    private final String noteHeader;
    private final List<String> series;
    private final List<Row> rows = new ArrayList<>();

    /** A value of one series, with its error bar's half width or NaN. */
    record Dot(int series, double value, double error) {}

    /** The note stands at the right, in red if {@code lost}. */
    record Row(String label, List<Dot> dots, String note, boolean lost) {}

    DotChart(String title, String subtitle, String noteHeader, List<String> series) {
        this.title = title;
        this.subtitle = subtitle;
        this.noteHeader = noteHeader;
        this.series = series;
    }

    void add(Row row) {
        rows.add(row);
    }

    String svg() {
        Axis axis =
                Axis.around(rows.stream().flatMap(row -> row.dots().stream()).toList());
        int bottom = PLOT_TOP + rows.size() * ROW_HEIGHT;
        int height = bottom + 40;
        StringBuilder svg = new StringBuilder();
        svg.append(format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' role='img'"
                        + " font-family='-apple-system,Segoe UI,Helvetica,Arial,sans-serif' font-size='13'>",
                WIDTH, height));
        svg.append(format("<title>%s</title>", escape(title))).append(STYLE);
        svg.append(format("<rect class='card' x='.5' y='.5' width='%d' height='%d' rx='8'/>", WIDTH - 1, height - 1));
        drawHeader(svg);
        for (int row = 0; row < rows.size(); row += 2) {
            svg.append(format(
                    "<rect class='band' x='12' y='%d' width='%d' height='%d' rx='4'/>",
                    PLOT_TOP + row * ROW_HEIGHT, WIDTH - 24, ROW_HEIGHT));
        }
        for (double tick : axis.ticks()) {
            svg.append(format("<path class='grid' d='M%.1f %dV%d'/>", axis.x(tick), PLOT_TOP, bottom + 4));
            svg.append(text(axis.x(tick), bottom + 20, "class='soft' text-anchor='middle'", tickLabel(tick)));
        }
        for (int row = 0; row < rows.size(); row++) {
            drawRow(svg, rows.get(row), PLOT_TOP + (row + 0.5) * ROW_HEIGHT, axis);
        }
        return svg.append("</svg>\n").toString();
    }

    private void drawHeader(StringBuilder svg) {
        svg.append(text(MARGIN, 36, "class='ink' font-size='18' font-weight='600'", title));
        svg.append(text(MARGIN, 58, "class='soft'", subtitle));
        svg.append(text(WIDTH - MARGIN, 94, "class='soft' text-anchor='end'", noteHeader));
        int x = PLOT_LEFT;
        for (int index = 0; index < series.size(); index++) {
            svg.append(mark(index, x, 89.5)).append(text(x + 12, 94, "class='ink'", series.get(index)));
            x += 44 + 7 * series.get(index).length();
        }
    }

    private void drawRow(StringBuilder svg, Row row, double middle, Axis axis) {
        svg.append(text(MARGIN, middle + 4.5, "class='ink'", row.label()));
        String look = "class='" + (row.lost() ? "lost" : "ink") + "' text-anchor='end' font-weight='600'";
        svg.append(text(WIDTH - MARGIN, middle + 4.5, look, row.note()));
        // Each series has its own lane, and the first lies on top, so that close values stay apart.
        for (int index = row.dots().size() - 1; index >= 0; index--) {
            Dot dot = row.dots().get(index);
            double y = middle + (dot.series() - (series.size() - 1) / 2.0) * LANE_HEIGHT;
            if (dot.error() > 0) {
                svg.append(format(
                        "<path d='M%.1f %.1fH%.1f' stroke='%s' stroke-width='1.5'/>",
                        axis.x(dot.value() - dot.error()),
                        y,
                        axis.x(dot.value() + dot.error()),
                        COLORS.get(dot.series())));
            }
            svg.append(mark(dot.series(), axis.x(dot.value()), y));
        }
    }

    private static String tickLabel(double tick) {
        return tick >= 1
                ? Numbers.whole(tick)
                : BigDecimal.valueOf(tick).stripTrailingZeros().toPlainString();
    }

    private static String mark(int series, double x, double y) {
        return format("<path d='M%.1f %.1f%s' fill='%s'/>", x, y, SHAPES.get(series), COLORS.get(series));
    }

    private static String text(double x, double y, String attributes, String content) {
        return format("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, attributes, escape(content));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values) + "\n";
    }

    /** From one power of ten to another, given by their exponents. */
    private record Axis(int least, int most) {
        static Axis around(List<Dot> dots) {
            DoubleSummaryStatistics range = dots.stream()
                    .mapToDouble(Dot::value)
                    .filter(value -> value > 0)
                    .summaryStatistics();
            if (range.getCount() == 0) {
                return new Axis(0, 1);
            }
            int least = (int) Math.floor(Math.log10(range.getMin()));
            return new Axis(least, Math.max(least + 1, (int) Math.ceil(Math.log10(range.getMax()))));
        }

        double x(double value) {
            double share = value <= 0 ? 0 : (Math.log10(value) - least) / (most - least);
            return PLOT_LEFT + Math.min(Math.max(share, 0), 1) * (PLOT_RIGHT - PLOT_LEFT);
        }

        List<Double> ticks() {
            List<Double> ticks = new ArrayList<>();
            for (int exponent = least; exponent <= most; exponent++) {
                for (int digit : most - least <= 3 && exponent < most ? List.of(1, 2, 5) : List.of(1)) {
                    ticks.add(BigDecimal.valueOf(digit, -exponent).doubleValue());
                }
            }
            return ticks;
        }
    }
}
