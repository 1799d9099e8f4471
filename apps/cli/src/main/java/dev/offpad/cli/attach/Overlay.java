package dev.offpad.cli.attach;

import dev.offpad.Attribute;
import dev.offpad.Border;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Window;
import java.util.List;

/** What the viewer itself draws over the agent's dashboard. */
final class Overlay {
    private static final Style STALE =
            Style.PLAIN.withForeground(Color.palette(244)).with(Attribute.DIM);
    private static final Style STALE_BACKGROUND = Style.PLAIN.withBackground(Color.palette(237));
    private static final Style ALERT =
            Style.PLAIN.withForeground(Color.palette(203)).with(Attribute.BOLD);
    private static final Style NOTICE = Style.PLAIN.with(Attribute.REVERSE);
    private static final int BOX_COLS = 60;

    private final Display display;
    private final Window window;

    Overlay(Display display) {
        this.display = display;
        window = display.newWindow(display.area());
    }

    /** Dims all that is staged, and stages a box over it. On a small screen the border goes first. */
    void stageAlert(String title, List<String> lines) {
        dim();
        boolean bordered = display.rows() >= lines.size() + 2 && display.cols() >= BOX_COLS;
        window.place(display.area().centered(lines.size() + (bordered ? 2 : 1), BOX_COLS));
        window.erase();
        if (bordered) {
            window.border(window.area(), Border.ROUNDED, ALERT, title, ALERT);
        } else {
            window.printClipped(0, 0, window.cols(), title, ALERT);
        }
        int margin = bordered ? 2 : 0;
        for (int i = 0; i < lines.size() && i + 1 < window.rows(); i++) {
            window.printClipped(i + 1, margin, window.cols() - 2 * margin, lines.get(i), Style.PLAIN);
        }
        window.stage();
    }

    private void dim() {
        display.addStyle(display.area(), STALE);
        // The attribute leaves backgrounds as bright as they were.
        for (int row = 0; row < display.rows(); row++) {
            for (int col = 0; col < display.cols(); col++) {
                if (!display.styleAt(row, col).background().equals(Color.DEFAULT)) {
                    display.addStyle(new Rect(row, col, 1, 1), STALE_BACKGROUND);
                }
            }
        }
    }

    /** Stages one line at the bottom. */
    void stageNotice(String text) {
        window.place(new Rect(display.rows() - 1, 0, 1, display.cols()));
        window.erase();
        window.printClipped(0, 0, window.cols(), " " + text + " ", NOTICE);
        window.stage();
    }
}
