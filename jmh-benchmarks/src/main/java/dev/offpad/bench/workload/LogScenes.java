package dev.offpad.bench.workload;

import static dev.offpad.bench.workload.Scene.VIEW;

import dev.offpad.bench.replay.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** What a log viewer draws. */
final class LogScenes {
    private static final List<String> WORDS =
            List.of("接続 失敗しました 请求超时 사용자 café naïve résumé ошибка файл e\u0301tat ✓ → 🚀 ok id=42 GET /api".split(" "));
    private static final int DEEP_ROWS_WRITTEN = 1000;

    private LogScenes() {}

    static void tail(Scene s) {
        follow(s, () -> 1, s.cols);
    }

    static void burst(Scene s) {
        follow(s, () -> s.between(1, s.rows / 2), s.cols);
    }

    static void unicode(Scene s) {
        s.withLog(lines(500, index -> {
            StringBuilder line =
                    new StringBuilder(String.format(Locale.ROOT, "12:%02d:%02d.000 w1", index / 60, index % 60));
            for (int word = 0; word < s.cols / 8; word++) {
                line.append(' ').append(WORDS.get(s.random.nextInt(WORDS.size())));
            }
            return line.toString();
        }));
        follow(s, () -> 1, s.cols / 2);
    }

    /** One line in ten differs, or no frame would change anything. */
    static void mostly(Scene s, String common) {
        tail(s.withLog(lines(2000, index -> s.random.nextInt(10) == 0 ? s.line(index) : common)));
    }

    private static List<String> lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).toList();
    }

    private static void follow(Scene s, IntSupplier linesInFrame, int width) {
        List<Integer> counts = new ArrayList<>(List.of(s.rows));
        IntStream.generate(linesInFrame).limit(s.frames).forEach(counts::add);
        s.pad(VIEW, counts.stream().mapToInt(Integer::intValue).sum(), s.cols);
        int written = 0;
        for (int count : counts) {
            for (int line = 0; line < count; line++) {
                s.logLine(VIEW, written, written + 1, width);
                written++;
            }
            s.show(written - s.rows + 1, 0, " following  " + written + " lines");
        }
    }

    static void ring(Scene s) {
        int height = 5000;
        s.filledPad(height, s.cols);
        scroll(s, height, height, s.frames / 4);
    }

    /** A ring of any height. Only its last rows are written, so that ten million of them fit in memory. */
    static void deepRing(Scene s, int height) {
        s.pad(VIEW, height, s.cols);
        for (int index = 0; index < DEEP_ROWS_WRITTEN; index++) {
            s.logLine(VIEW, height - DEEP_ROWS_WRITTEN + index, index, s.cols);
        }
        scroll(s, height, DEEP_ROWS_WRITTEN, s.frames);
    }

    private static void scroll(Scene s, int height, int written, int frames) {
        s.call(Op.SCROLLOK, VIEW, 1);
        s.show(height - s.rows + 1, 0, " following");
        for (int index = written; index < written + frames; index++) {
            s.call(Op.WSCRL, VIEW, 1);
            s.logLine(VIEW, height - 1, index, s.cols);
            s.show(height - s.rows + 1, 0, " following  " + index + " lines");
        }
    }

    /** A tail that ends on the last row of a pad of any height. */
    static void deepTail(Scene s, int height) {
        int lines = Math.min(DEEP_ROWS_WRITTEN, s.rows + s.frames);
        s.pad(VIEW, height, s.cols);
        for (int written = 1; written <= lines; written++) {
            int row = height - lines + written - 1;
            s.logLine(VIEW, row, written, s.cols);
            if (written >= s.rows) {
                s.show(row - s.rows + 2, 0, " following  " + written + " lines");
            }
        }
    }

    static void browse(Scene s) {
        int height = 2000;
        int top = height / 2;
        int step = 0;
        s.filledPad(height, s.cols);
        s.show(top, 0, " line " + top);
        for (int frame = 0; frame < s.frames; frame++) {
            if (frame % 8 == 0) {
                step = s.oneOf(1, 1, 3, 3, s.rows / 2, s.rows - 1) * s.oneOf(1, -1);
            }
            top = Math.min(Math.max(top + step, 0), height - s.rows);
            s.show(top, 0, " line " + top);
        }
    }

    static void pan(Scene s) {
        s.withLog(lines(s.rows, i -> String.join(" | ", s.line(i), s.line(i + 1), s.line(i + 2), s.line(i + 3))));
        int left = 0;
        int step = 0;
        s.filledPad(s.rows, s.cols * 2);
        s.show(0, left, " column 0");
        for (int frame = 0; frame < s.frames; frame++) {
            if (frame % 10 == 0) {
                step = s.oneOf(1, 4, 8) * (left < s.cols / 2 ? 1 : -1);
            }
            left = Math.min(Math.max(left + step, 0), s.cols);
            s.show(0, left, " column " + left);
        }
    }

    static void panes(Scene s) {
        int firstPane = 3;
        int half = s.cols / 2;
        int depth = s.frames + s.rows;
        int[] written = new int[2];
        s.pad(VIEW, depth, s.cols);
        for (int side = 0; side < written.length; side++) {
            s.call(Op.SUBPAD, firstPane + side, VIEW, depth, half, 0, side * half);
            s.call(Op.LEAVEOK, firstPane + side, 1);
        }
        for (int frame = 0; frame <= s.frames; frame++) {
            for (int side = 0; side < written.length; side++) {
                int pane = firstPane + side;
                int arrived = s.random.nextDouble() < 0.6 ? 1 : 0;
                for (int line = frame == 0 ? s.rows : arrived; line > 0; line--) {
                    s.logLine(pane, written[side], written[side] + pane * 700, half);
                    written[side]++;
                }
                int left = side * half;
                s.call(Op.PNOUTREFRESH, pane, written[side] - s.rows + 1, 0, 0, left, s.rows - 2, left + half - 1);
            }
            s.finish(" " + written[0] + " + " + written[1] + " lines");
        }
    }

    static void clock(Scene s) {
        s.filledPad(s.rows * 4, s.cols);
        s.show(s.rows, 0, " 0 ms");
        for (int frame = 0; frame < s.frames; frame++) {
            s.show(s.rows, 0, " " + frame * 16 + " ms");
        }
    }
}
