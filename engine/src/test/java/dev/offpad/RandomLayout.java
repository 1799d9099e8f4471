package dev.offpad;

import dev.offpad.PlainSurface.Spot;
import dev.offpad.encode.Oracle.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A screen of one to four lists that each move their own way, and what they show in each frame. */
final class RandomLayout {
    private static final int NARROWEST = 16;
    private static final int LOWEST = 6;

    final int rows;
    final int cols;
    final List<MovingList> panes = new ArrayList<>();

    /** For each frame, the page of each pane. */
    final List<List<Page>> frames = new ArrayList<>();

    /** The rows in view, each as wide as its pane's inside, and how far down its list the first one is. */
    record Page(int first, List<List<Spot>> rows) {}

    RandomLayout(long seed, int frameCount) {
        Dice dice = new Dice(new Random(seed * 0x9e3779b97f4a7c15L));
        rows = dice.between(2 * LOWEST, 32);
        cols = dice.between(60, 160);
        List<Rect> areas = new ArrayList<>(List.of(new Rect(0, 0, rows, cols)));
        for (int splits = dice.between(0, 3); splits > 0; splits--) {
            areas.sort(Comparator.comparingInt(area -> -area.rows() * area.cols()));
            areas.addAll(split(areas.remove(0), dice));
        }
        areas.forEach(area -> panes.add(new MovingList(area, dice)));
        while (frames.size() <= frameCount) {
            frames.add(panes.stream().map(MovingList::nextPage).toList());
        }
    }

    /** The columns that margins could usefully enclose: from where any pane or its text begins, to where any ends. */
    List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        for (MovingList first : panes) {
            spans.add(new Span(first.textLeft(), first.inside.right()));
            for (MovingList last : panes) {
                if (last.inside.right() >= first.inside.right()) {
                    spans.add(new Span(first.inside.left(), last.inside.right()));
                }
            }
        }
        return spans;
    }

    @Override
    public String toString() {
        return rows + "x" + cols + ": " + panes.stream().map(Object::toString).collect(Collectors.joining(" + "));
    }

    private static List<Rect> split(Rect area, Dice dice) {
        if (area.rows() >= 2 * LOWEST && (dice.oneIn(2) || area.cols() < 2 * NARROWEST)) {
            int upper = dice.between(LOWEST, area.rows() - LOWEST);
            return List.of(
                    new Rect(area.top(), area.left(), upper, area.cols()),
                    new Rect(area.top() + upper, area.left(), area.rows() - upper, area.cols()));
        }
        if (area.cols() < 2 * NARROWEST) {
            return List.of(area);
        }
        int left = dice.between(NARROWEST, area.cols() - NARROWEST);
        return List.of(
                new Rect(area.top(), area.left(), area.rows(), left),
                new Rect(area.top(), area.left() + left, area.rows(), area.cols() - left));
    }
}
