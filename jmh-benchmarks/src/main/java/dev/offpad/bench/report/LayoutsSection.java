package dev.offpad.bench.report;

import dev.offpad.bench.measure.LayoutBytes;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The part of the page on layouts that nobody designed. */
record LayoutsSection(List<LayoutBytes> layouts) {
    void addTo(Markdown page) {
        if (layouts.isEmpty()) {
            return;
        }
        page.heading("Random layouts");
        page.block("""
                offpad's share of ncurses' bytes on %d seeded layouts of one or two lists, from 24x80 to 70x280. A list
                may have a border. It follows, goes back, is browsed, gains or loses a line, or stands still, which
                counts as a draw. Its program erases first, or writes whole rows, only the text, or only what changed.
                Each layout is in [layouts.csv](raw/layouts.csv).
                """.formatted(layouts.size()));
        page.table(List.of("terminal", "geometric mean", "worst", "layouts with more bytes than ncurses"));
        for (boolean margins : List.of(false, true)) {
            double[] shares = layouts.stream()
                    .mapToDouble(layout -> layout.share(margins))
                    .toArray();
            page.row(
                    margins ? "with left and right margins" : "without margins",
                    Numbers.of(Math.exp(Arrays.stream(shares).map(Math::log).sum() / shares.length)),
                    Numbers.of(Arrays.stream(shares).max().orElseThrow()),
                    Long.toString(
                            Arrays.stream(shares).filter(share -> share > 1).count()));
        }
    }

    String csv() {
        StringBuilder csv = new StringBuilder("seed,offpad,offpad with margins,ncurses\n");
        for (LayoutBytes layout : layouts) {
            csv.append(String.format(
                    Locale.ROOT,
                    "%d,%.1f,%.1f,%.1f\n",
                    layout.seed(),
                    layout.offpad(),
                    layout.withMargins(),
                    layout.ncurses()));
        }
        return csv.toString();
    }
}
