package dev.offpad.bench.contender;

import dev.offpad.CellSink;
import dev.offpad.Display;
import dev.offpad.Style;
import dev.offpad.bench.contender.Picture.Cursor;
import dev.offpad.bench.contender.Picture.Edit;
import dev.offpad.bench.contender.Picture.Run;
import dev.offpad.bench.replay.Player;
import dev.offpad.bench.workload.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Works out a script's pictures ahead of any timing, by playing it into a grid of cells. */
public final class Pictures implements CellSink {
    private final int rows;
    private final int cols;
    private final Row blank;
    private final Row[] grid;
    private List<Row> before;
    private Cursor cursor = new Cursor(0, 0, false);

    private Pictures(int rows, int cols) {
        this.rows = rows;
        this.cols = cols;
        blank = new Row(new String[cols], new Style[cols]);
        Arrays.fill(blank.texts, " ");
        Arrays.fill(blank.styles, Style.PLAIN);
        before = Collections.nCopies(rows, blank);
        grid = before.toArray(new Row[0]);
    }

    /** The first screen, and then one picture for each frame. */
    public static List<Picture> of(Script script) {
        return of(script, true);
    }

    /** Without {@code scrolls}, every change is an edit in place. */
    static List<Picture> of(Script script, boolean scrolls) {
        Pictures sink = new Pictures(script.trace().rows(), script.trace().cols());
        List<Picture> pictures = new ArrayList<>();
        try (Display display = Display.on(sink, sink.rows, sink.cols)) {
            Player player = new Player(script.trace(), display);
            for (int frame = 0; frame <= script.frames(); frame++) {
                player.play(frame == 0 ? 0 : script.startOf(frame - 1), script.startOf(frame));
                pictures.add(sink.take(scrolls));
            }
        }
        return pictures;
    }

    @Override
    public void clear() {
        Arrays.fill(grid, blank);
    }

    @Override
    public void put(int row, int col, String text, int width, Style style) {
        if (grid[row] == blank || grid[row] == before.get(row)) {
            grid[row] = new Row(grid[row].texts.clone(), grid[row].styles.clone());
        }
        for (int i = 0; i < width; i++) {
            grid[row].texts[col + i] = i == 0 ? text : "";
            grid[row].styles[col + i] = style;
        }
    }

    @Override
    public void bell() {}

    @Override
    public void endFrame(int cursorRow, int cursorCol, boolean cursorVisible) {
        cursor = new Cursor(cursorRow, cursorCol, cursorVisible);
    }

    private Picture take(boolean scrolls) {
        int scroll = scrolls ? findScroll() : 0;
        List<List<Run>> whole = new ArrayList<>();
        List<Edit> edits = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            Row old = afterScroll(row, scroll);
            int from = grid[row].firstDifference(old);
            if (from == cols) {
                grid[row] = old;
            }
            for (Run run : grid[row].runs(from, grid[row].endOfDifferences(old))) {
                edits.add(new Edit(row, run));
            }
            whole.add(grid[row].whole(blank));
        }
        before = List.of(grid);
        return new Picture(whole, scroll, edits, cursor);
    }

    private Row afterScroll(int row, int scroll) {
        if (row == rows - 1) {
            return before.get(row);
        }
        return row + scroll >= 0 && row + scroll < rows - 1 ? before.get(row + scroll) : blank;
    }

    /** Only a move of the whole view counts: that is what a program knows about, and can tell its library. */
    private int findScroll() {
        for (int distance = 0; distance < rows - 1; distance++) {
            if (movedBy(distance)) {
                return distance;
            }
            if (movedBy(-distance)) {
                return -distance;
            }
        }
        return 0;
    }

    private boolean movedBy(int scroll) {
        for (int row = Math.max(0, -scroll); row < rows - 1 - Math.max(0, scroll); row++) {
            if (grid[row].firstDifference(before.get(row + scroll)) < cols) {
                return false;
            }
        }
        return true;
    }

    /** A wide character's second cell holds "". A row no longer changes once it is part of a picture. */
    private static final class Row {
        private final String[] texts;
        private final Style[] styles;
        private List<Run> whole = List.of();

        Row(String[] texts, Style[] styles) {
            this.texts = texts;
            this.styles = styles;
        }

        List<Run> whole(Row blank) {
            if (whole.isEmpty()) {
                whole = runs(0, endOfDifferences(blank));
            }
            return whole;
        }

        int firstDifference(Row other) {
            int col = 0;
            while (col < texts.length && sameCell(other, col)) {
                col++;
            }
            return col;
        }

        int endOfDifferences(Row other) {
            int end = texts.length;
            while (end > 0 && sameCell(other, end - 1)) {
                end--;
            }
            return end;
        }

        private boolean sameCell(Row other, int col) {
            return texts[col].equals(other.texts[col]) && styles[col].equals(other.styles[col]);
        }

        List<Run> runs(int from, int to) {
            List<Run> runs = new ArrayList<>();
            int col = from;
            while (col < to) {
                int start = col;
                StringBuilder text = new StringBuilder();
                while (col < to && styles[col].equals(styles[start])) {
                    text.append(texts[col++]);
                }
                runs.add(new Run(start, text.toString(), styles[start]));
            }
            return runs;
        }
    }
}
