package dev.offpad.cli.demo;

import dev.offpad.Display;
import dev.offpad.Style;
import dev.offpad.Window;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Everything on the demo's screen. But for the charts, it depends only on how many times it has advanced. */
final class Scene {
    private static final int LINES_AT_START = 200;
    private static final long NEVER = -1;
    private static final List<String> KEYS =
            List.of("q", "quit", "space", "pause", "←↑↓→", "move", "f", "full speed", "w", "window");

    private final Display display;
    private final Meter meter;
    private final Log log;
    private final List<Chart> charts;

    /** Lies under everything else, and holds the borders and charts. */
    private final Window backdrop;

    private Layout layout;
    private @Nullable Card card;
    private long frame;
    private long samplesDrawn = NEVER;
    private int linesBack;
    private int firstCol;
    private boolean paused;
    private boolean cardHidden;

    Scene(Display display, Meter meter) {
        this.display = display;
        this.meter = meter;
        log = new Log(display);
        backdrop = display.newWindow(display.area());
        layout = Layout.of(display.area());
        charts = List.of(
                new Chart("frames/s", "", meter.rate(), 0x1F8F6F, 0x7FE8A0),
                new Chart("time/frame", " µs", meter.micros(), 0x2F5FCF, 0x6FD3FF),
                new Chart("bytes/frame", "", meter.bytes(), 0x7F4FCF, 0xFF8FD0));
        display.setCursorVisible(false);
        for (int i = 0; i < LINES_AT_START; i++) {
            log.append();
        }
        layOut();
    }

    /** Fits the scene to the display's size. */
    void layOut() {
        layout = Layout.of(display.area());
        if (card != null) {
            card.close();
        }
        card = Card.fitsIn(layout.viewport()) ? new Card(display, layout.viewport()) : null;
        backdrop.place(display.area());
        scrollBack(0);
        pan(0);
        drawBackdrop();
    }

    /** Adds a frame's lines: one, or two while the traffic swells. */
    void advance() {
        frame++;
        linesBack = 0;
        log.append();
        if (Math.sin((double) frame / 40) > 0.3) {
            log.append();
        }
    }

    void draw() {
        if (layout.framed() && samplesDrawn != meter.rate().count()) {
            samplesDrawn = meter.rate().count();
            for (int i = 0; i < layout.charts().size(); i++) {
                charts.get(i).draw(backdrop, layout.charts().get(i));
            }
            drawFooter();
        }
        // On a screen wider than the pad, only the backdrop can cover the window's trail.
        if (layout.viewport().cols() > Log.COLS) {
            backdrop.touchLines(layout.viewport().top(), layout.viewport().rows());
        }
        backdrop.stage();
        log.stage(linesBack, firstCol, layout.viewport());
        log.stageExcerpt(firstCol, layout.excerpt());
        if (card != null && !cardHidden) {
            card.stage(frame);
        }
        display.update();
    }

    void scrollBack(int lines) {
        linesBack = clamp(linesBack + lines, log.keptLines() - layout.viewport().rows());
    }

    void pan(int cols) {
        firstCol = clamp(firstCol + cols, Log.COLS - layout.viewport().cols());
    }

    void toggleWindow() {
        cardHidden = !cardHidden;
    }

    void showPaused(boolean isPaused) {
        paused = isPaused;
        drawBackdrop();
    }

    private void drawBackdrop() {
        backdrop.erase();
        samplesDrawn = NEVER;
        if (!layout.framed()) {
            return;
        }
        int col = 2 + backdrop.printClipped(0, 1, display.cols(), " offpad ", Theme.BADGE);
        col += backdrop.printClipped(0, col, display.cols(), "curses' pads and windows for the JVM", Theme.FAINT);
        Decor.spectrum(backdrop, 0, col + 1, display.cols() - 1);
        if (paused) {
            backdrop.print(0, display.cols() - 9, " paused ", Theme.PAUSED);
        }
        String size = String.format(Locale.ROOT, "%,d × %d cells, off the heap", Log.ROWS, Log.COLS);
        Decor.panel(backdrop, layout.log(), Theme.BORDER, "pad", size);
        if (!layout.subpad().isEmpty()) {
            String note = "the same cells, around the latest error";
            Decor.panel(backdrop, layout.subpad(), Theme.BORDER, "subpad", note);
        }
    }

    private void drawFooter() {
        int row = display.rows() - 1;
        int limit = display.cols() - 1;
        backdrop.moveCursor(row, 0);
        backdrop.clearToEndOfLine();
        int col = 1;
        for (int i = 0; i < KEYS.size() && col < limit; i++) {
            boolean isKey = i % 2 == 0;
            col += backdrop.printClipped(row, col, limit - col, KEYS.get(i), isKey ? Theme.BLUE : Theme.FAINT);
            col += isKey ? 1 : 2;
        }
        String count = String.format(Locale.ROOT, "%,d lines", log.lines());
        if (col + count.length() <= limit) {
            backdrop.print(row, limit - count.length(), count, Style.PLAIN);
        }
    }

    private static int clamp(int value, int max) {
        return Math.max(0, Math.min(max, value));
    }
}
