package dev.offpad.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.jmh.FrameProfiler;
import dev.offpad.bench.measure.Results;
import dev.offpad.bench.measure.Samples;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Workload;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ComparisonTest {
    private static final Comparison.RatioColumn SPEED = new Comparison.RatioColumn("speed", Numbers::times);

    private final Results results = Results.empty();
    private final Comparison time = new Comparison(results, Inputs.DEFAULT.size(), FrameProfiler.TIME);

    @Test
    void theTableShowsWinsTiesLossesGapsAndWrongScreens() {
        put(Contender.OFFPAD, Workload.TAIL, 1.0, 2.0, 3.0);
        put(Contender.NCURSES, Workload.TAIL, 5000.0);
        put(Contender.OFFPAD, Workload.BURST, 20.0);
        put(Contender.NCURSES, Workload.BURST, 30.0);
        put(Contender.JLINE, Workload.BURST, 19.0);
        put(Contender.OFFPAD, Workload.UNICODE, 4.0);
        put(Contender.NCURSES, Workload.UNICODE, 4.0);
        put(Contender.OFFPAD, Workload.RING, 4.0);
        results.screens().put(time.trial(Contender.JLINE, Workload.BURST), Optional.of("1 row differs"));
        Markdown page = new Markdown();

        time.table(page, List.of(Contender.OFFPAD, Contender.NCURSES, Contender.JLINE), Numbers::withError, SPEED);

        assertThat(page.toString()).startsWith("""
                        | workload | offpad | ncurses | JLine | speed | against the best peer | result |
                        | --- | ---: | ---: | ---: | ---: | ---: | ---: |
                        | tail | 2.00 ± 2.48 | 5,000 | – | 2,500× | 2,500× ncurses | won |
                        | burst | 20.0 | 30.0 | 19.0 † | 1.50× | 0.95× JLine | **lost to JLine** |
                        | unicode | 4.00 | 4.00 | – | 1.00× | 1.00× ncurses | tied |
                        | ring | 4.00 | – | – | – | – | – |
                        """);
    }

    @Test
    void theMeanIsGeometricAndNeedsEveryWorkload() {
        for (Workload workload : Workload.COMPARED) {
            assertThat(time.meanRatio(Contender.NCURSES)).isEmpty();
            put(Contender.OFFPAD, workload, 3.0);
            put(Contender.NCURSES, workload, workload == Workload.RING ? 3 * Math.pow(2, Workload.COMPARED.size()) : 3);
        }

        assertThat(time.meanRatio(Contender.NCURSES).orElseThrow()).isCloseTo(2, within(1e-9));
    }

    @Test
    void theFastestPeerOverallNeedNotBeTheBestOnEachWorkload() {
        for (Workload workload : Workload.COMPARED) {
            put(Contender.OFFPAD, workload, 1.0);
            put(Contender.JLINE, workload, workload == Workload.TOP ? 8.0 : 4.0);
            put(Contender.OPENTUI, workload, workload == Workload.TOP ? 4.0 : 5.0);
        }

        assertThat(time.bestPeerOverall()).contains(Contender.JLINE);
        assertThat(time.bestPeer(Workload.TOP)).contains(Contender.OPENTUI);
        assertThat(time.meanRatioToBest().orElseThrow()).isCloseTo(4, within(1e-9));
    }

    @Test
    void theChartIsWellFormedAndNamesALoss() throws Exception {
        put(Contender.OFFPAD, Workload.TAIL, 2.0);
        put(Contender.NCURSES, Workload.TAIL, 1.0);

        String svg = time.chart("a < b & c", "subtitle", SPEED, workload -> 1).svg();

        String text = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement()
                .getTextContent();
        assertThat(text).contains("a < b & c", "lost to ncurses · 0.50×");
        assertThat(svg).doesNotContain("NaN");
    }

    private void put(Contender contender, Workload workload, Double... micros) {
        results.figures()
                .put(time.trial(contender, workload), Map.of(FrameProfiler.TIME, new Samples(List.of(micros))));
    }
}
