package dev.offpad.bench.scrollback;

import dev.offpad.Attribute;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Scrollback;
import dev.offpad.Style;
import dev.offpad.Window;
import dev.offpad.bench.replay.Player;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Script;
import dev.offpad.bench.workload.Workload;
import java.io.OutputStream;
import java.util.stream.IntStream;

/**
 * The {@code tail} workload twice: as its calls on a pad, and as coloured text appended to a scrollback. The text is
 * read off the workload's own screens, so both show the same.
 */
final class FollowedFrames implements AutoCloseable {
    private static final Style STATUS = Style.PLAIN.with(Attribute.REVERSE);

    private final Script script;
    private final Display withPad;
    private final Display withScrollback;
    private final Player player;
    private final Rect area;
    private final String[] firstLines;
    private final String[] lines;
    private final String[] statuses;

    FollowedFrames(Inputs inputs, OutputStream out) {
        int rows = inputs.size().rows();
        int cols = inputs.size().cols();
        script = Workload.TAIL.script(inputs);
        withPad = Display.on(out, rows, cols, script.terminal());
        withScrollback = Display.on(out, rows, cols, script.terminal());
        withScrollback.setCursorVisible(false);
        player = new Player(script.trace(), withPad);
        area = new Rect(0, 0, rows - 1, cols);
        player.play(0, script.startOf(0));
        firstLines = IntStream.range(0, area.rows()).mapToObj(this::coloured).toArray(String[]::new);
        lines = new String[script.frames()];
        statuses = new String[script.frames()];
        for (int frame = 0; frame < script.frames(); frame++) {
            player.play(script.startOf(frame), script.startOf(frame + 1));
            lines[frame] = coloured(area.rows() - 1);
            statuses[frame] = withPad.text(rows - 1).substring(0, widthOf(rows - 1));
        }
    }

    int frames() {
        return script.frames();
    }

    /** The nanoseconds of one pass, after the first screen. */
    long playOnPad() {
        player.closeSurfaces();
        player.play(0, script.startOf(0));
        long began = System.nanoTime();
        player.play(script.startOf(0), script.startOf(script.frames()));
        return System.nanoTime() - began;
    }

    long playOnScrollback() {
        try (Scrollback log = withScrollback.newScrollback(1_000_000);
                Window status = withScrollback.newWindow(1, 0, area.rows(), 0)) {
            status.setLeaveCursor(true);
            status.setStyle(STATUS);
            for (String line : firstLines) {
                log.appendLine(line);
            }
            show(log, status, statuses[0]);
            long began = System.nanoTime();
            for (int frame = 0; frame < lines.length; frame++) {
                log.appendLine(lines[frame]);
                show(log, status, statuses[frame]);
            }
            return System.nanoTime() - began;
        }
    }

    boolean endOnTheSameScreen() {
        return IntStream.range(0, withPad.rows() * withPad.cols()).allMatch(cell -> {
            int row = cell / withPad.cols();
            int col = cell % withPad.cols();
            return withPad.textAt(row, col).equals(withScrollback.textAt(row, col))
                    && withPad.styleAt(row, col).equals(withScrollback.styleAt(row, col));
        });
    }

    @Override
    public void close() {
        withPad.close();
        withScrollback.close();
    }

    private void show(Scrollback log, Window status, String text) {
        log.stage(area);
        status.print(0, 0, text);
        status.refresh();
    }

    /** A row of ASCII in palette colours, some of them bold. */
    private String coloured(int row) {
        StringBuilder text = new StringBuilder();
        Style last = Style.PLAIN;
        for (int col = 0, end = widthOf(row); col < end; col++) {
            Style style = withPad.styleAt(row, col);
            text.append(style.equals(last) ? "" : sequenceFor(style)).append(withPad.textAt(row, col));
            last = style;
        }
        return last.equals(Style.PLAIN) ? text.toString() : text + sequenceFor(Style.PLAIN);
    }

    private static String sequenceFor(Style style) {
        return "\033[0" + (style.has(Attribute.BOLD) ? ";1" : "")
                + (style.foreground().isDefault()
                        ? ""
                        : ";38;5;" + style.foreground().paletteIndex()) + "m";
    }

    /** Without the plain blanks at its end. */
    private int widthOf(int row) {
        int end = withPad.cols();
        while (end > 0
                && withPad.textAt(row, end - 1).equals(" ")
                && withPad.styleAt(row, end - 1).equals(Style.PLAIN)) {
            end--;
        }
        return end;
    }
}
