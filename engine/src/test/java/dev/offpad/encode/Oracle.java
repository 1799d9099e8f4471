package dev.offpad.encode;

import dev.offpad.cell.CellTables;
import dev.offpad.encode.DryRun.Scroll;
import dev.offpad.match.Matcher;
import dev.offpad.match.Plan;
import dev.offpad.match.Scroller;
import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The slow search for a frame's cheapest scrolls, with no hash and no estimate. It has the encoder paint every wanted
 * row over every shown one, and finds the cheapest of all alignments of the two screens. With margins it does so for
 * each span of columns that it is told of, and tries every set of those scrolls that do not overlap.
 *
 * <p>A row's bytes depend a little on where the cursor was. So it finds the best plan at several prices for a scroll,
 * encodes the whole frame with each, and takes the shortest.
 */
public final class Oracle implements Matcher {
    private static final int[] SURCHARGES = {-8, -4, 0, 6};

    private final Frame frame;
    private final Lines<ShownLine> shown;
    private final DryRun encoder;
    private final List<Span> spans;

    /** A range of columns. */
    public record Span(int left, int right) {}

    /** Scrolls that share rows and so stand or fall together, from the bottom up, and the bytes that they save. */
    private record Group(List<Scroll> scrolls, int saving) {
        boolean overlaps(Group other) {
            return scrolls.stream().anyMatch(one -> other.scrolls.stream().anyMatch(two -> overlap(one, two)));
        }
    }

    /** A way to have done some wanted rows and used up some shown ones: its last step, and the way before that. */
    private record Way(int bytes, Way before, Scroll scroll, int row) {}

    public Oracle(
            Frame frame,
            Lines<ShownLine> shown,
            Scroller terminal,
            Repertoire repertoire,
            CellTables tables,
            List<Span> paneSpans) {
        this.frame = frame;
        this.shown = shown;
        encoder = new DryRun(frame, shown, terminal, repertoire, tables);
        spans = new ArrayList<>(List.of(new Span(0, frame.cols())));
        paneSpans.stream()
                .filter(span -> terminal.hasMargins() && !spans.contains(span))
                .forEach(spans::add);
    }

    @Override
    public void fill(Plan plan) {
        frame.settleScroll(false);
        cheapest().forEach(scroll -> scroll.addTo(plan));
    }

    /** The bytes of this frame with the scrolls that the search finds. */
    public int bytes() {
        return encoder.wholeFrame(cheapest());
    }

    /** The fewest bytes of this frame with any one or two scrolls of whole lines, or none, by trying them all. */
    public int bytesByBruteForce() {
        List<List<Scroll>> singles = new ArrayList<>(List.of(List.of()));
        for (int top = 0; top < frame.rows(); top++) {
            for (int bottom = top + 2; bottom <= frame.rows(); bottom++) {
                for (int up = 1; up < bottom - top; up++) {
                    singles.add(List.of(new Scroll(top, bottom, 0, frame.cols(), up)));
                    singles.add(List.of(new Scroll(top, bottom, 0, frame.cols(), -up)));
                }
            }
        }
        return singles.stream()
                .flatMap(one -> singles.stream().map(two -> joined(one, two)))
                .mapToInt(encoder::wholeFrame)
                .min()
                .orElseThrow();
    }

    private List<Scroll> cheapest() {
        List<Search> searches = spans.stream().map(Search::new).toList();
        List<List<Scroll>> plans = new ArrayList<>(List.of(List.of()));
        for (int surcharge : SURCHARGES) {
            List<List<Group>> groups =
                    searches.stream().map(search -> search.groups(surcharge)).toList();
            groups.forEach(ofOneSpan -> plans.add(scrollsOf(ofOneSpan)));
            plans.add(scrollsOf(bestSet(groups.stream().flatMap(List::stream).toList())));
        }
        return plans.stream()
                .distinct()
                .min(Comparator.comparingInt(encoder::wholeFrame))
                .orElseThrow();
    }

    private static List<Group> bestSet(List<Group> groups) {
        if (groups.isEmpty()) {
            return List.of();
        }
        Group first = groups.get(0);
        List<Group> rest = groups.subList(1, groups.size());
        List<Group> apart =
                rest.stream().filter(other -> !other.overlaps(first)).toList();
        List<Group> with = joined(List.of(first), bestSet(apart));
        List<Group> without = apart.size() == rest.size() ? List.of() : bestSet(rest);
        return savingOf(with) >= savingOf(without) ? with : without;
    }

    private static int savingOf(List<Group> groups) {
        return groups.stream().mapToInt(Group::saving).sum();
    }

    private static List<Scroll> scrollsOf(List<Group> groups) {
        return groups.stream().flatMap(group -> group.scrolls.stream()).toList();
    }

    private static boolean overlap(Scroll one, Scroll two) {
        return one.top() < two.bottom()
                && two.top() < one.bottom()
                && one.left() < two.right()
                && two.left() < one.right();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Gosling's dynamic programme on one span, over whole runs so that each pays for its own scroll. */
    private final class Search {
        private final int rows = frame.rows();
        private final Span span;
        private final int[][] over = new int[rows][rows];
        private final int[] onBlank = new int[rows];

        Search(Span span) {
            this.span = span;
            for (int row = 0; row < rows; row++) {
                onBlank[row] = encoder.paint(row, new long[frame.cols()], span.left, span.right);
                for (int origin = 0; origin < rows; origin++) {
                    over[row][origin] = encoder.paint(row, shown.get(origin).cells(), span.left, span.right);
                }
            }
        }

        List<Group> groups(int surcharge) {
            Way[][] ways = new Way[rows + 1][rows + 1];
            ways[0][0] = new Way(0, null, null, 0);
            for (int row = 0; row <= rows; row++) {
                for (int origin = 0; origin <= rows; origin++) {
                    goOn(ways, row, origin, surcharge);
                }
            }
            return groupsOf(ways[rows][rows]);
        }

        private void goOn(Way[][] ways, int row, int origin, int surcharge) {
            Way way = ways[row][origin];
            if (origin < rows) {
                keep(ways, row, origin + 1, new Way(way.bytes, way, null, row));
            }
            if (row < rows) {
                keep(ways, row + 1, origin, new Way(way.bytes + onBlank[row], way, null, row + 1));
            }
            int bytes = way.bytes;
            for (int length = 1; Math.max(row, origin) + length <= rows; length++) {
                bytes += over[row + length - 1][origin + length - 1];
                Way rival = ways[row + length][origin + length];
                if (row == origin) {
                    keep(ways, row + length, row + length, new Way(bytes, way, null, row + length));
                } else if (rival == null || bytes < rival.bytes) {
                    Scroll scroll = new Scroll(
                            Math.min(row, origin), Math.max(row, origin) + length, span.left, span.right, origin - row);
                    int price = Math.max(1, encoder.scroll(scroll) + surcharge);
                    keep(ways, row + length, origin + length, new Way(bytes + price, way, scroll, row + length));
                }
            }
        }

        private static void keep(Way[][] ways, int row, int origin, Way way) {
            if (ways[row][origin] == null || way.bytes < ways[row][origin].bytes) {
                ways[row][origin] = way;
            }
        }

        private List<Group> groupsOf(Way last) {
            List<List<Scroll>> runs = new ArrayList<>();
            Scroll below = null;
            for (Way way = last; way != null; way = way.before) {
                if (way.scroll != null) {
                    if (below == null || !overlap(below, way.scroll)) {
                        runs.add(new ArrayList<>());
                    }
                    below = way.scroll;
                    runs.get(runs.size() - 1).add(below);
                }
            }
            return runs.stream()
                    .map(scrolls -> new Group(scrolls, saving(scrolls, last)))
                    .filter(group -> group.saving > 0)
                    .toList();
        }

        private int saving(List<Scroll> scrolls, Way last) {
            int top = scrolls.stream().mapToInt(Scroll::top).min().orElseThrow();
            int bottom = scrolls.stream().mapToInt(Scroll::bottom).max().orElseThrow();
            int saving = IntStream.range(top, bottom).map(row -> over[row][row]).sum();
            for (Way way = last; way.before != null; way = way.before) {
                saving -= way.row > top && way.row <= bottom ? way.bytes - way.before.bytes : 0;
            }
            return saving;
        }
    }
}
