package dev.offpad;

import dev.offpad.PlainSurface.Spot;
import dev.offpad.Rehearsal.Pair;
import dev.offpad.match.Matcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * An editor's screen, redrawn whole with no hint: panes of lines that each move their own way, between a gutter and a
 * scroll bar that change. Whatever is found to have moved, the terminal must show the plain screen.
 */
class MovingLinesTest {
    private static final List<String> WORDS =
            List.of("return", "value", "(", ");", "    ", "org.example.Service", "=====", "日本語", "한", "é", "🚀");

    @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
    void besideGuttersAndSidePanes(@ForAll long seed) {
        Dice dice = new Dice(new Random(seed));
        Capabilities capabilities = Terminals.CAPABLE;
        while (dice.oneIn(2)) {
            capabilities = capabilities.without(dice.pick(List.of(Feature.values())));
        }
        int rows = dice.between(4, 24);
        int cols = dice.between(30, 120);
        Rehearsal rehearsal = new Rehearsal(rows, cols, capabilities, Matcher.Factory.STANDARD);
        Pair window = new Pair(rehearsal.display.newWindow(0, 0, 0, 0), new PlainSurface(null, rows, cols, 0, 0));
        int split = dice.between(10, cols - 10);
        List<Pane> panes = dice.oneIn(3)
                ? List.of(new Pane(dice, new Rect(0, 0, rows, cols)))
                : List.of(
                        new Pane(dice, new Rect(0, 0, rows - 1, split)),
                        new Pane(dice, new Rect(1, split, rows - 1, cols - split)));
        for (int frame = 0; frame < 15; frame++) {
            for (Pane pane : panes) {
                pane.change();
                pane.draw(window);
            }
            rehearsal.stageWindow(window);
            rehearsal.update();
        }
        rehearsal.close();
    }

    private static final class Pane {
        private final Dice dice;
        private final Rect area;
        private final boolean numbersMoveAlong;
        private final List<List<Spot>> lines = new ArrayList<>();
        private int top;
        private int firstCluster;
        private int age;

        Pane(Dice dice, Rect area) {
            this.dice = dice;
            this.area = area;
            numbersMoveAlong = dice.oneIn(2);
            while (lines.size() < 4 * area.rows()) {
                lines.add(lines.isEmpty() || !dice.oneIn(6) ? line() : dice.pick(lines));
            }
        }

        void change() {
            age += dice.between(0, 1);
            switch (dice.between(0, 7)) {
                case 0 -> lines.add(top + dice.between(0, area.rows()), line());
                case 1 -> lines.remove(top + dice.between(0, area.rows()));
                case 2 -> firstCluster = dice.between(0, 4);
                case 3 -> age = 0;
                default -> top += dice.pick(List.of(1, 1, -1, 2, -3, area.rows() / 2));
            }
            while (lines.size() < top + 2 * area.rows()) {
                lines.add(line());
            }
            top = Math.max(0, top);
        }

        void draw(Pair window) {
            for (int row = 0; row < area.rows(); row++) {
                int number = numbersMoveAlong ? top + row : Math.abs(row - age);
                List<Spot> clusters = spotsOf("%3d ".formatted(number), OnTerminal.RED);
                lines.get(top + row).stream().skip(firstCluster).forEach(clusters::add);
                clusters.addAll(spotsOf(" ".repeat(area.cols()), Style.PLAIN));
                int col = area.left();
                for (int next = 0; col < area.right() - 1; next++) {
                    boolean fits = col + clusters.get(next).width() < area.right();
                    col += put(window, area.top() + row, col, fits ? clusters.get(next) : Spot.space(Style.PLAIN));
                }
                put(window, area.top() + row, col, new Spot(row == top / 4 ? "█" : "│", 1, Style.PLAIN));
            }
        }

        private List<Spot> line() {
            List<Spot> line = new ArrayList<>();
            for (int words = dice.between(0, area.cols() / 4); words > 0; words--) {
                line.addAll(spotsOf(dice.pick(WORDS), dice.oneIn(4) ? dice.style() : Style.PLAIN));
            }
            return line;
        }

        private static int put(Pair window, int row, int col, Spot spot) {
            window.real().printClipped(row, col, spot.width(), spot.text(), spot.style());
            window.plain().write(row, col, PlainSurface.spotsOf(spot.text(), spot.width(), spot.style()));
            return spot.width();
        }

        private static List<Spot> spotsOf(String text, Style style) {
            return new ArrayList<>(text.codePoints()
                    .mapToObj(Character::toString)
                    .map(cluster -> new Spot(cluster, Text.width(cluster), style))
                    .toList());
        }
    }
}
