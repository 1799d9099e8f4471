package dev.offpad.bench.workload;

import static dev.offpad.bench.workload.Scene.VIEW;

import dev.offpad.Style;
import dev.offpad.bench.replay.Op;
import java.util.Locale;

/** What immediate-mode programs draw: they draw every row, mostly after erasing, and say nothing of what moved. */
final class RedrawnScenes {
    private static final int AGE_WIDTH = 5;
    private static final int LIST_WIDTH = 12;
    private static final int THUMB_ROWS = 4;
    private static final int FRAMES_PER_THUMB_STEP = 8;

    private RedrawnScenes() {}

    static void log(Scene s) {
        redraw(s, (frame, row) -> s.logLine(VIEW, row, frame + row, s.cols));
    }

    static void ages(Scene s) {
        redraw(s, (frame, row) -> {
            s.style(VIEW, Scene.colored(6));
            s.print(VIEW, row, 0, String.format(Locale.ROOT, "%3ds", s.rows - row));
            s.logLine(VIEW, row, AGE_WIDTH, frame + row, s.cols - AGE_WIDTH);
        });
    }

    static void sidebar(Scene s) {
        redraw(s, (frame, row) -> {
            String entry = String.format(Locale.ROOT, " worker-%02d", row * 37 % 100);
            int belowThumb = row - frame / FRAMES_PER_THUMB_STEP % s.rows;
            s.style(VIEW, Style.PLAIN);
            s.print(VIEW, row, 0, Scene.padded(entry, LIST_WIDTH) + "│");
            s.logLine(VIEW, row, LIST_WIDTH + 1, frame + row, s.cols - LIST_WIDTH - 3);
            s.style(VIEW, Style.PLAIN);
            s.print(VIEW, row, s.cols - 2, belowThumb >= 0 && belowThumb < THUMB_ROWS ? "█" : "│");
        });
    }

    static void boxed(Scene s) {
        int width = s.cols / 5;
        s.window(VIEW, s.rows - 1, s.cols, 0, 0);
        s.call(Op.BOX, VIEW);
        for (int frame = 0; frame <= s.frames / 2; frame++) {
            for (int row = 1; row < s.rows - 2; row++) {
                s.print(VIEW, row, 1, Scene.padded(Scene.suffix(s.line(frame + row), width), width));
            }
            s.call(Op.WNOUTREFRESH, VIEW);
            s.finish(" " + frame + " lines");
        }
    }

    private static void redraw(Scene s, RowDrawer drawer) {
        s.window(VIEW, s.rows - 1, s.cols, 0, 0);
        for (int frame = 0; frame <= s.frames / 2; frame++) {
            s.call(Op.WERASE, VIEW);
            for (int row = 0; row < s.rows - 1; row++) {
                drawer.draw(frame, row);
            }
            s.call(Op.WNOUTREFRESH, VIEW);
            s.finish(" " + frame + " lines");
        }
    }

    private interface RowDrawer {
        void draw(int frame, int row);
    }
}
