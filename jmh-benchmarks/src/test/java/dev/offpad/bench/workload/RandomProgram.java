package dev.offpad.bench.workload;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import dev.offpad.bench.replay.Op;
import java.util.List;

/** Seeded drawing, scrolling and moving, with the text and the styles that terminals have got wrong. */
public final class RandomProgram {
    private static final List<String> WORDS = List.of(
            "paid 1000000000 EUR",
            "7777777777777777777777",
            "0.000000000001",
            "================",
            "              ",
            "   ",
            "error",
            "org.example.Service",
            "日本語",
            "한글",
            "🚀",
            "e\u0301tat",
            "───",
            "█▌");
    private static final List<Attribute> ATTRIBUTES =
            List.of(Attribute.BOLD, Attribute.ITALIC, Attribute.ITALIC, Attribute.UNDERLINE, Attribute.REVERSE);
    private static final int PANE = 3;
    private static final int PANE_ROWS = 7;

    private final Scene s;
    private final List<String> foreign;
    private final int padRows;
    private final int paneCols;
    private int top;
    private int left;

    private RandomProgram(Scene scene, List<String> foreign) {
        this.foreign = foreign;
        s = scene;
        padRows = s.rows * 3;
        paneCols = s.oneOf(s.cols, s.cols / 2);
    }

    /** One word in five is one of {@code foreign}. */
    public static Script script(Inputs inputs, List<String> foreign) {
        Scene scene = new Scene(inputs);
        new RandomProgram(scene, foreign).run();
        return scene.script();
    }

    private void run() {
        s.pad(Scene.VIEW, padRows, s.cols * 2);
        s.window(PANE, PANE_ROWS, paneCols, 2, 0);
        s.call(Op.SCROLLOK, Scene.VIEW, 1);
        s.call(Op.SCROLLOK, PANE, 1);
        for (int row = 0; row < padRows; row++) {
            s.call(Op.WMOVE, Scene.VIEW, row, 0);
            printWords(Scene.VIEW, s.between(0, 9));
        }
        for (int frame = 0; frame <= s.frames; frame++) {
            for (int edits = s.between(0, 3); edits > 0; edits--) {
                edit(Scene.VIEW, top + s.random.nextInt(s.rows - 1), s.random.nextInt(s.cols));
                edit(PANE, s.random.nextInt(PANE_ROWS), s.random.nextInt(paneCols));
            }
            top = Math.max(0, Math.min(padRows - s.rows, top + s.oneOf(0, 0, 1, 1, -1, 3, -2, 9)));
            left = Math.max(0, Math.min(s.cols, left + s.oneOf(0, 0, 0, 0, 0, 1, -1, 5, -6)));
            s.stageView(top, left);
            if (s.random.nextInt(4) == 0) {
                s.call(Op.MVWIN, PANE, s.between(0, s.rows - 1 - PANE_ROWS), s.between(0, s.cols - paneCols));
            }
            s.call(Op.TOUCHWIN, PANE);
            s.call(Op.WNOUTREFRESH, PANE);
            s.finish(" frame " + frame);
        }
    }

    private void edit(int surface, int row, int col) {
        s.call(Op.WMOVE, surface, row, col);
        switch (s.random.nextInt(9)) {
            case 0 -> s.call(Op.WCLRTOEOL, surface);
            case 1 -> s.call(Op.WDELCH, surface);
            case 2 -> s.call(Op.WINSDELLN, surface, s.between(-3, 3));
            case 3 -> s.call(Op.WSCRL, surface, s.between(-2, 2));
            default -> printWords(surface, s.between(1, 4));
        }
    }

    private void printWords(int surface, int count) {
        for (int word = 0; word < count; word++) {
            Style style = Style.of(color(), color());
            while (s.random.nextInt(3) == 0) {
                style = style.with(pick(ATTRIBUTES));
            }
            s.span(surface, style, pick(s.random.nextInt(5) == 0 ? foreign : WORDS) + " ");
        }
    }

    private Color color() {
        return switch (s.random.nextInt(6)) {
            case 0 -> Color.palette(s.random.nextInt(16));
            case 1 -> Color.palette(s.between(16, 255));
            case 2 -> Color.rgb(s.random.nextInt(1 << 24));
            default -> Color.DEFAULT;
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(s.random.nextInt(choices.size()));
    }
}
