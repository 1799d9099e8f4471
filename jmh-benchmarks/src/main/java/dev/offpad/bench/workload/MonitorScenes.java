package dev.offpad.bench.workload;

import static dev.offpad.bench.workload.Scene.STATUS;
import static dev.offpad.bench.workload.Scene.VIEW;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import dev.offpad.bench.replay.Op;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What monitors and interactive programs draw. */
final class MonitorScenes {
    private static final String LEVELS = "▁▂▃▄▅▆▇█";
    private static final int FIRST_PANEL = 3;
    private static final int PANELS = 6;

    private MonitorScenes() {}

    static void top(Scene s) {
        s.window(VIEW, s.rows - 1, s.cols, 0, 0);
        int[] pids = s.random.ints(100, 99_999).distinct().limit(s.rows * 2L).toArray();
        double[] load = s.random.doubles(pids.length, 0, 60).toArray();
        for (int frame = 0; frame <= s.frames; frame++) {
            for (int process : s.sample(6, 0, pids.length)) {
                load[process] = Math.min(99.9, Math.abs(load[process] + s.random.nextGaussian() * 8));
            }
            List<Integer> busiest = IntStream.range(0, pids.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(process -> -load[process]))
                    .toList();
            s.call(Op.WERASE, VIEW);
            for (int row = 0; row < s.rows - 1; row++) {
                processRow(s, row, pids[busiest.get(row)], load[busiest.get(row)]);
            }
            s.call(Op.WNOUTREFRESH, VIEW);
            s.finish(" tick " + frame);
        }
    }

    private static void processRow(Scene s, int row, int pid, double load) {
        String command = s.line(pid);
        s.style(VIEW, load > 70 ? Scene.ALERT : Style.PLAIN);
        s.print(
                VIEW,
                row,
                0,
                String.format(Locale.ROOT, "%7d svc%d %5.1f%% %5dM", pid, pid % 7, load, pid * 37 % 9000));
        s.style(VIEW, Scene.colored(6));
        s.print(VIEW, row, 28, Scene.suffix(command, Math.min(70, s.cols - 30)));
    }

    /** Each panel is shown with {@code refresh}, which either stages it or sends it at once. */
    static void dashboard(Scene s, Op refresh) {
        int height = (s.rows - 1) / 2;
        int width = s.cols / 3;
        int inner = width - 4;
        String[] history = new String[PANELS];
        Arrays.fill(history, "▁".repeat(inner));
        for (int i = 0; i < PANELS; i++) {
            s.window(FIRST_PANEL + i, height, width, i / 3 * height, i % 3 * width);
            s.call(Op.BOX, FIRST_PANEL + i);
        }
        for (int frame = 0; frame <= s.frames; frame++) {
            for (int i = 0; i < PANELS; i++) {
                int panel = FIRST_PANEL + i;
                int filled = s.random.nextInt(inner);
                history[i] = history[i].substring(1) + LEVELS.charAt(s.random.nextInt(LEVELS.length()));
                s.style(panel, Scene.colored(i + 1));
                s.print(panel, 1, 2, history[i]);
                s.print(panel, 2, 2, "█".repeat(filled) + "░".repeat(inner - filled));
                s.style(panel, Style.PLAIN);
                for (int row : s.sample(3, 3, height - 1)) {
                    int value = frame * row + s.random.nextInt(50);
                    s.print(panel, row, 2, String.format(Locale.ROOT, "metric.%-4d%9d", row, value));
                }
                s.call(refresh, panel);
            }
            s.finish(" tick " + frame);
        }
    }

    static void popup(Scene s) {
        int dialog = 3;
        int height = 10;
        int width = 40;
        int row = 5;
        int col = 20;
        s.filledPad(s.rows, s.cols);
        s.window(dialog, height, width, row, col);
        s.call(Op.BOX, dialog);
        s.style(dialog, Style.of(Color.palette(15), Color.palette(4), Attribute.BOLD));
        for (int line = 1; line < height - 1; line++) {
            s.print(dialog, line, 1, Scene.padded(" option " + line, width - 2));
        }
        for (int frame = 0; frame <= s.frames; frame++) {
            row = Math.min(Math.max(row + s.between(-1, 1), 0), s.rows - 1 - height);
            col = Math.min(Math.max(col + s.between(-3, 3), 0), s.cols - width);
            s.stageView(0, 0);
            s.call(Op.MVWIN, dialog, row, col);
            s.call(Op.WNOUTREFRESH, dialog);
            s.finish(" at " + row + "," + col);
        }
    }

    static void noise(Scene s) {
        s.window(VIEW, s.rows - 1, s.cols, 0, 0);
        char[] letters = new char[4];
        for (int frame = 0; frame <= s.frames / 25; frame++) {
            for (int row = 0; row < s.rows - 1; row++) {
                s.call(Op.WMOVE, VIEW, row, 0);
                for (int run = 1; run < s.cols / letters.length; run++) {
                    for (int i = 0; i < letters.length; i++) {
                        letters[i] = (char) s.between('a', 'z');
                    }
                    Style colors = Style.of(Color.palette(s.between(16, 115)), Color.palette(s.between(116, 215)));
                    s.span(VIEW, colors, new String(letters));
                }
            }
            s.call(Op.WNOUTREFRESH, VIEW);
            s.finish(" tick " + frame);
        }
    }

    static void echo(Scene s) {
        for (char typed : openEditor(s)) {
            s.call(Op.PECHOCHAR, VIEW, typed);
            s.endFrame();
        }
    }

    static void printAndRefresh(Scene s) {
        for (char typed : openEditor(s)) {
            s.print(VIEW, String.valueOf(typed));
            refreshEditor(s);
        }
    }

    /** Shows an empty pad with a cursor, and returns what is then typed. */
    private static char[] openEditor(Scene s) {
        s.call(Op.NEWPAD, VIEW, s.rows * 4, s.cols);
        s.call(Op.CURS_SET, 1);
        s.call(Op.WNOUTREFRESH, STATUS);
        refreshEditor(s);
        String text = IntStream.range(0, 200).mapToObj(s::line).collect(Collectors.joining(" "));
        int length = Math.min(s.frames * 4, (s.rows - 2) * s.cols);
        return text.substring(0, Math.min(length, text.length())).toCharArray();
    }

    private static void refreshEditor(Scene s) {
        s.call(Op.PREFRESH, VIEW, 0, 0, 0, 0, s.rows - 2, s.cols - 1);
        s.endFrame();
    }
}
