package dev.offpad.bench.report;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.measure.Results;
import dev.offpad.bench.measure.Samples;
import dev.offpad.bench.measure.Trial;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Subject;
import dev.offpad.bench.workload.Workload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** offpad against its peers in one figure, of which less is better. */
record Comparison(Results results, Size size, String figure) {
    static final List<Workload> ROWS = Stream.concat(
                    Workload.COMPARED.stream(), Stream.of(Workload.PANES_MARGINS, Workload.SIDEBAR_MARGINS))
            .toList();
    static final List<Subject> ALL_SUBJECTS = Stream.<Subject>concat(ROWS.stream(), Stream.of(ColorScene.values()))
            .toList();
    static final List<Contender> PEERS =
            List.of(Contender.NCURSES, Contender.LANTERNA, Contender.JLINE, Contender.OPENTUI);

    private static final Map<Subject, Subject> WITHOUT_MARGINS =
            Map.of(Workload.PANES_MARGINS, Workload.PANES, Workload.SIDEBAR_MARGINS, Workload.SIDEBAR);

    /** No peer uses margins, so its figures hold on either terminal. */
    Trial trial(Contender contender, Subject workload) {
        return Trial.compared(
                contender, contender.isOffpad() ? workload : WITHOUT_MARGINS.getOrDefault(workload, workload), size);
    }

    Optional<Samples> of(Contender contender, Subject workload) {
        return results.figure(trial(contender, workload), figure);
    }

    /** The other contender's figure as a multiple of offpad's. */
    Optional<Double> ratio(Contender other, Subject workload) {
        return of(other, workload)
                .flatMap(theirs -> of(Contender.OFFPAD, workload).map(ours -> theirs.mean() / ours.mean()));
    }

    /** The geometric mean over the compared workloads, if the contender ran all of them. */
    Optional<Double> meanRatio(Contender other) {
        return ran(other).size() < Workload.COMPARED.size() ? Optional.empty() : meanRatioWhereItRan(other);
    }

    List<Workload> ran(Contender other) {
        return Workload.COMPARED.stream()
                .filter(workload -> ratio(other, workload).isPresent())
                .toList();
    }

    Optional<Double> meanRatioWhereItRan(Contender other) {
        return geometricMean(ran(other).stream().flatMap(workload -> ratio(other, workload).stream()));
    }

    /** The same against whichever peer is best on each workload. */
    Optional<Double> meanRatioToBest() {
        return geometricMean(Workload.COMPARED.stream()
                .flatMap(workload -> bestPeer(workload).flatMap(peer -> ratio(peer, workload)).stream()));
    }

    static Optional<Double> geometricMean(Stream<Double> ratios) {
        return ratios.mapToDouble(Math::log).average().stream()
                .mapToObj(Math::exp)
                .findFirst();
    }

    Optional<Contender> bestPeer(Subject workload) {
        return best(peer -> ratio(peer, workload));
    }

    Optional<Contender> bestPeerOverall() {
        return best(this::meanRatio);
    }

    private static Optional<Contender> best(Function<Contender, Optional<Double>> ratio) {
        return PEERS.stream()
                .filter(peer -> ratio.apply(peer).isPresent())
                .min(Comparator.comparing(peer -> ratio.apply(peer).orElseThrow()));
    }

    /** "lost to" and the peers that did better, or nothing. */
    Optional<String> loss(Subject workload) {
        String winners = PEERS.stream()
                .filter(peer -> ratio(peer, workload).orElse(1.0) < 1)
                .map(Contender::label)
                .collect(Collectors.joining(", "));
        return winners.isEmpty() ? Optional.empty() : Optional.of("lost to " + winners);
    }

    String verdict(Subject workload) {
        List<Double> ratios =
                PEERS.stream().flatMap(peer -> ratio(peer, workload).stream()).toList();
        String otherwise = ratios.isEmpty() ? Numbers.NOT_MEASURED : ratios.contains(1.0) ? "tied" : "won";
        return loss(workload).map(loss -> "**" + loss + "**").orElse(otherwise);
    }

    List<String> cells(Subject workload, List<Contender> columns, Function<Samples, String> print) {
        List<String> cells = new ArrayList<>(List.of(workload.id()));
        columns.forEach(contender -> cells.add(cell(contender, workload, print)));
        return cells;
    }

    String cell(Contender contender, Subject workload, Function<Samples, String> print) {
        String mark = results.endedWrong(trial(contender, workload)) ? " †" : "";
        return of(contender, workload).map(print).orElse(Numbers.NOT_MEASURED) + mark;
    }

    static List<String> headers(List<Contender> columns, String... more) {
        return Stream.of(Stream.of("workload"), columns.stream().map(Contender::label), Stream.of(more))
                .flatMap(Function.identity())
                .toList();
    }

    void table(Markdown page, List<Contender> columns, Function<Samples, String> print, RatioColumn column) {
        page.table(headers(columns, column.header(), "against the best peer", "result"));
        for (Workload workload : ROWS) {
            List<String> cells = cells(workload, columns, print);
            cells.add(column.print(ratio(Contender.NCURSES, workload)));
            cells.add(bestPeer(workload)
                    .map(peer -> column.print(ratio(peer, workload)) + " " + peer.label())
                    .orElse(Numbers.NOT_MEASURED));
            cells.add(verdict(workload));
            page.row(cells);
        }
    }

    /** Each workload's figures are divided by its {@code unit}. */
    DotChart chart(String title, String subtitle, RatioColumn column, ToDoubleFunction<Workload> unit) {
        List<Contender> series =
                Stream.concat(Stream.of(Contender.OFFPAD), PEERS.stream()).toList();
        DotChart chart = new DotChart(
                title,
                subtitle,
                column.header(),
                series.stream().map(Contender::label).toList());
        for (Workload workload : ROWS) {
            double one = unit.applyAsDouble(workload);
            List<DotChart.Dot> dots = new ArrayList<>();
            for (Contender contender : series) {
                of(contender, workload)
                        .ifPresent(samples -> dots.add(new DotChart.Dot(
                                series.indexOf(contender), samples.mean() / one, samples.error() / one)));
            }
            String ratio = column.print(ratio(Contender.NCURSES, workload));
            Optional<String> loss = loss(workload);
            String note = loss.map(lost -> (lost.contains(",") ? "lost" : lost) + " · ")
                            .orElse("")
                    + ratio;
            chart.add(new DotChart.Row(workload.id(), dots, note, loss.isPresent()));
        }
        return chart;
    }

    /** How a peer's figure, as a multiple of offpad's, is shown. */
    record RatioColumn(String header, DoubleFunction<String> format) {
        String print(Optional<Double> ratio) {
            return ratio.map(format::apply).orElse(Numbers.NOT_MEASURED);
        }
    }
}
