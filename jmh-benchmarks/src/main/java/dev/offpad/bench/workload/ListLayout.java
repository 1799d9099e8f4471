package dev.offpad.bench.workload;

import dev.offpad.Rect;
import dev.offpad.bench.replay.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A screen that nobody designed: one or two lists, of which the sizes, the borders, the movement and the way of drawing
 * all come from a seed.
 */
public final class ListLayout {
    private static final int FRAMES = 60;
    private static final int SMALLEST_PANE_ROWS = 7;
    private static final int SMALLEST_PANE_COLS = 20;
    private static final List<Size> SCREENS =
            List.of(new Size(24, 80), new Size(40, 132), new Size(50, 200), new Size(70, 280));

    private enum Movement {
        STILL,
        FOLLOWS,
        FOLLOWS_IN_BURSTS,
        GOES_BACK,
        IS_BROWSED,
        GAINS_A_LINE,
        LOSES_A_LINE
    }

    private enum Drawing {
        AFTER_ERASING,
        WHOLE_ROWS,
        TEXT_ALONE,
        CHANGES_ALONE
    }

    private ListLayout() {}

    public static Script script(String log, long seed, boolean margins) {
        Random chance = new Random(new Random(seed).nextLong());
        Scene scene =
                new Scene(new Inputs(SCREENS.get(chance.nextInt(SCREENS.size())), log, chance.nextLong(), FRAMES));
        List<Pane> panes = new ArrayList<>();
        for (Rect area : areas(scene)) {
            panes.add(new Pane(scene, Scene.STATUS + 1 + panes.size(), area));
        }
        for (int frame = 0; frame <= FRAMES; frame++) {
            panes.forEach(Pane::moveAndDraw);
            scene.call(Op.DOUPDATE);
            scene.endFrame();
        }
        return (margins ? scene.withMargins() : scene).script();
    }

    private static List<Rect> areas(Scene s) {
        int upper = s.between(SMALLEST_PANE_ROWS, s.rows - SMALLEST_PANE_ROWS);
        int left = s.between(SMALLEST_PANE_COLS, s.cols - SMALLEST_PANE_COLS);
        return switch (s.between(0, 2)) {
            case 0 -> List.of(new Rect(0, 0, s.rows, s.cols));
            case 1 -> List.of(new Rect(0, 0, upper, s.cols), new Rect(upper, 0, s.rows - upper, s.cols));
            default -> List.of(new Rect(0, 0, s.rows, left), new Rect(0, left, s.rows, s.cols - left));
        };
    }

    private static final class Pane {
        private static final int ITEMS = 1000;

        private final Scene s;
        private final int window;
        private final int border;
        private final int room;
        private final int width;
        private final Movement movement;
        private final Drawing drawing;
        private final List<Integer> items = new ArrayList<>();
        private final String[] drawn;
        private int first = ITEMS / 2;

        Pane(Scene s, int window, Rect area) {
            this.s = s;
            this.window = window;
            border = s.between(0, 1);
            room = area.cols() - 2;
            width = Math.max(8, room / s.oneOf(1, 2, 4, 10));
            movement = oneOf(List.of(Movement.values()));
            drawing = oneOf(List.of(Drawing.values()));
            s.random.ints(ITEMS, 0, 10_000).forEach(items::add);
            drawn = new String[area.rows() - 2 * border];
            Arrays.fill(drawn, " ".repeat(width));
            s.window(window, area.rows(), area.cols(), area.top(), area.left());
            drawBorder();
        }

        void moveAndDraw() {
            int place = first + s.random.nextInt(drawn.length);
            switch (movement) {
                case STILL -> {}
                case FOLLOWS -> first++;
                case FOLLOWS_IN_BURSTS -> first += s.between(0, 4);
                case GOES_BACK -> first--;
                case IS_BROWSED -> first += s.between(-3, 3);
                case GAINS_A_LINE -> items.add(place, s.random.nextInt(10_000));
                case LOSES_A_LINE -> items.remove(place);
            }
            if (drawing == Drawing.AFTER_ERASING) {
                s.call(Op.WERASE, window);
                drawBorder();
            }
            for (int row = 0; row < drawn.length; row++) {
                drawRow(row, text(items.get(first + row)));
            }
            s.call(Op.WNOUTREFRESH, window);
        }

        private <T> T oneOf(List<T> choices) {
            return choices.get(s.random.nextInt(choices.size()));
        }

        private void drawBorder() {
            if (border > 0) {
                s.call(Op.BOX, window);
            }
        }

        /** The ends of a log's lines differ more than their starts. */
        private String text(int item) {
            String line = String.format(Locale.ROOT, "%04d %s", item, Scene.suffix(s.line(item), width - 5));
            return Scene.padded(line, width);
        }

        private void drawRow(int row, String text) {
            int from = 0;
            int to = width;
            while (drawing == Drawing.CHANGES_ALONE && from < to && text.charAt(from) == drawn[row].charAt(from)) {
                from++;
            }
            while (drawing == Drawing.CHANGES_ALONE && from < to && text.charAt(to - 1) == drawn[row].charAt(to - 1)) {
                to--;
            }
            drawn[row] = text;
            if (from < to) {
                String written = drawing == Drawing.WHOLE_ROWS ? Scene.padded(text, room) : text.substring(from, to);
                s.print(window, row + border, 1 + from, written);
            }
        }
    }
}
