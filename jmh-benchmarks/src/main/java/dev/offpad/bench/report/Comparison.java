package dev.offpad.bench.report;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.measure.Results;
import dev.offpad.bench.measure.Samples;
import dev.offpad.bench.measure.Trial;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** offpad against its peers in one figure, of which less is better. */
record Comparison(Results results, Size size, String figure) {
    static final List<Workload> ROWS = Stream.concat(Workload.COMPARED.stream(), Stream.of(Workload.PANES_MARGINS))
            .toList();
    static final List<Contender> PEERS = List.of(Contender.NCURSES, Contender.LANTERNA, Contender.JLINE);

    /** No peer uses margins, so its figures for {@code panes} hold on either terminal. */
    Trial trial(Contender contender, Workload workload) {
        boolean same = workload == Workload.PANES_MARGINS && !contender.isOffpad();
        return new Trial(Trial.Suite.WORKLOADS, contender, same ? Workload.PANES : workload, size);
    }

    Optional<Samples> of(Contender contender, Workload workload) {
        return results.figure(trial(contender, workload), figure);
    }

    /** The other contender's figure as a multiple of offpad's. */
    Optional<Double> ratio(Contender other, Workload workload) {
        return of(other, workload)
                .flatMap(theirs -> of(Contender.OFFPAD, workload).map(ours -> theirs.mean() / ours.mean()));
    }

    /** The geometric mean over the compared workloads, if the contender ran all of them. */
    Optional<Double> meanRatio(Contender other) {
        List<Double> ratios = Workload.COMPARED.stream()
                .flatMap(workload -> ratio(other, workload).stream())
                .toList();
        OptionalDouble meanLog = ratios.stream().mapToDouble(Math::log).average();
        return ratios.size() < Workload.COMPARED.size()
                ? Optional.empty()
                : Optional.of(Math.exp(meanLog.orElseThrow()));
    }

    /** "lost to" and the peers that did better, or nothing. */
    Optional<String> loss(Workload workload) {
        String winners = PEERS.stream()
                .filter(peer -> ratio(peer, workload).orElse(1.0) < 1)
                .map(Contender::label)
                .collect(Collectors.joining(", "));
        return winners.isEmpty() ? Optional.empty() : Optional.of("lost to " + winners);
    }

    private String verdict(Workload workload) {
        List<Double> ratios =
                PEERS.stream().flatMap(peer -> ratio(peer, workload).stream()).toList();
        String otherwise = ratios.isEmpty() ? Numbers.NOT_MEASURED : ratios.contains(1.0) ? "tied" : "won";
        return loss(workload).map(loss -> "**" + loss + "**").orElse(otherwise);
    }

    List<String> cells(Workload workload, List<Contender> columns, Function<Samples, String> print) {
        List<String> cells = new ArrayList<>(List.of(workload.id()));
        columns.forEach(contender -> cells.add(cell(contender, workload, print)));
        return cells;
    }

    String cell(Contender contender, Workload workload, Function<Samples, String> print) {
        String mark = results.endedWrong(trial(contender, workload)) ? " †" : "";
        return of(contender, workload).map(print).orElse(Numbers.NOT_MEASURED) + mark;
    }

    static List<String> headers(List<Contender> columns, String... more) {
        return Stream.of(Stream.of("workload"), columns.stream().map(Contender::label), Stream.of(more))
                .flatMap(Function.identity())
                .toList();
    }

    void table(Markdown page, List<Contender> columns, Function<Samples, String> print, RatioColumn column) {
        page.table(headers(columns, column.header(), "result"));
        for (Workload workload : ROWS) {
            List<String> cells = cells(workload, columns, print);
            cells.add(column.print(ratio(Contender.NCURSES, workload)));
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
