package dev.offpad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a surface means, said as plainly as possible: an array of cells on the heap, with no shortcut of any kind. */
final class PlainSurface {
    /** The second cell of a wide character has width 0 and no text. */
    record Spot(String text, int width, Style style) {
        static Spot space(Style style) {
            return new Spot(" ", 1, style);
        }
    }

    final @Nullable PlainSurface parent;
    final List<PlainSurface> children = new ArrayList<>();
    Spot[][] cells;
    int rows;
    int cols;
    int[] touchedFrom;
    int[] touchedTo;
    int rootRow;
    int rootCol;
    int top;
    int left;
    int row;
    int col;
    int regionTop;
    int regionBottom;
    boolean scrolling;
    boolean stuck;
    Style style = Style.PLAIN;
    Style background = Style.PLAIN;

    PlainSurface(@Nullable PlainSurface parent, int rows, int cols, int row, int col) {
        this.parent = parent;
        this.rows = rows;
        this.cols = cols;
        regionBottom = rows;
        touchedFrom = new int[rows];
        touchedTo = new int[rows];
        touchRows(0, rows);
        top = row;
        left = col;
        cells = parent == null ? new Spot[rows][cols] : parent.cells;
        if (parent == null) {
            Arrays.stream(cells).forEach(line -> Arrays.fill(line, Spot.space(Style.PLAIN)));
        } else {
            parent.children.add(this);
            rootRow = parent.rootRow + row;
            rootCol = parent.rootCol + col;
            top += parent.top;
            left += parent.left;
            style = parent.style;
            background = parent.background;
        }
    }

    /** Part of a row, with the halves that its ends cut off as spaces. */
    List<Spot> read(int someRow, int from, int to) {
        List<Spot> part =
                new ArrayList<>(Arrays.asList(cells[rootRow + someRow]).subList(rootCol + from, rootCol + to));
        return blankCutEnds(part);
    }

    void write(int someRow, int from, List<Spot> spots) {
        Spot[] line = cells[rootRow + someRow];
        int start = rootCol + from;
        int end = start + spots.size();
        if (line[start].width() == 0) {
            line[start - 1] = Spot.space(line[start].style());
        }
        if (end < line.length && line[end].width() == 0) {
            line[end] = Spot.space(line[end].style());
        }
        System.arraycopy(spots.toArray(Spot[]::new), 0, line, start, spots.size());
        touch(someRow, from, from + spots.size());
    }

    void moveCursor(int newRow, int newCol) {
        row = newRow;
        col = newCol;
        stuck = false;
    }

    boolean print(List<Spot> clusters) {
        return clusters.stream().allMatch(cluster -> switch (cluster.text()) {
            case "\n" -> newLine();
            case "\r" -> {
                moveCursor(row, 0);
                yield true;
            }
            default -> set(cluster.text(), cluster.width());
        });
    }

    void insert(List<Spot> clusters) {
        List<Spot> line = new ArrayList<>();
        clusters.forEach(cluster -> line.addAll(spotsOf(cluster.text(), cluster.width(), drawn(style))));
        line.addAll(read(row, col, cols));
        write(row, col, blankCutEnds(line.subList(0, cols - col)));
        stuck = false;
    }

    void deleteCharacter() {
        List<Spot> line = read(row, 0, cols);
        int from = line.get(col).width() == 0 ? col - 1 : col;
        for (int count = line.get(from).width(); count > 0; count--) {
            line.remove(from);
            line.add(Spot.space(background));
        }
        write(row, from, line.subList(from, cols));
    }

    void clear(int someRow, int from) {
        write(someRow, from, spaces(cols - from, background));
    }

    void clearToEndOfLine() {
        if (!stuck) {
            clear(row, col);
        }
    }

    void clearToBottom() {
        clear(row, col);
        for (int below = row + 1; below < rows; below++) {
            clear(below, 0);
        }
    }

    void fill(Rect area, String text, int width) {
        List<Spot> line = new ArrayList<>();
        while (line.size() < area.cols()) {
            line.addAll(spotsOf(text, width, drawn(style)));
        }
        for (int someRow = area.top(); someRow < area.bottom(); someRow++) {
            write(someRow, area.left(), blankCutEnds(line.subList(0, area.cols())));
        }
    }

    void restyle(int someRow, int fromCol, int toCol, UnaryOperator<Style> change) {
        List<Spot> line = read(someRow, 0, cols);
        int from = line.get(fromCol).width() == 0 ? fromCol - 1 : fromCol;
        int to = line.get(toCol - 1).width() == 2 ? toCol + 1 : toCol;
        line.replaceAll(spot -> new Spot(spot.text(), spot.width(), change.apply(spot.style())));
        write(someRow, from, line.subList(from, to));
    }

    /** Backgrounds here are only ever a background colour. */
    void addStyle(int someRow, int fromCol, int toCol, Style added) {
        if (!added.equals(Style.PLAIN)) {
            restyle(someRow, fromCol, toCol, old -> sum(old, added));
        }
    }

    private static Style sum(Style old, Style added) {
        Style sum = old;
        for (Attribute attribute : Attribute.values()) {
            sum = added.has(attribute) ? sum.with(attribute) : sum;
        }
        sum = added.foreground().isDefault() ? sum : sum.withForeground(added.foreground());
        sum = added.background().isDefault() ? sum : sum.withBackground(added.background());
        sum = added.underlineColor().isDefault() ? sum : sum.withUnderlineColor(added.underlineColor());
        sum = added.underline().compareTo(Underline.STRAIGHT) > 0 ? sum.withUnderline(added.underline()) : sum;
        return added.link().isEmpty() ? sum : sum.withLink(added.link());
    }

    void setBackground(Style newBackground) {
        for (int someRow = 0; someRow < rows && !newBackground.equals(background); someRow++) {
            List<Spot> line = read(someRow, 0, cols);
            line.replaceAll(spot -> spot.style().background().equals(background.background())
                    ? new Spot(spot.text(), spot.width(), spot.style().withBackground(newBackground.background()))
                    : spot);
            write(someRow, 0, line);
        }
        background = newBackground;
    }

    void scroll(int from, int to, int lines) {
        List<List<Spot>> moved = new ArrayList<>();
        for (int source = from + lines; source < to + lines; source++) {
            moved.add(source >= from && source < to ? read(source, 0, cols) : spaces(cols, background));
        }
        for (int target = from; target < to && lines != 0; target++) {
            write(target, 0, moved.get(target - from));
        }
    }

    /** Copies from a source's cell on into an area of this surface. */
    void copy(PlainSurface source, int sourceRow, int sourceCol, Rect area, boolean overlay) {
        List<List<Spot>> taken = new ArrayList<>();
        List<List<Spot>> before = new ArrayList<>();
        for (int next = 0; next < area.rows(); next++) {
            taken.add(source.read(sourceRow + next, sourceCol, sourceCol + area.cols()));
            before.add(List.of(cells[rootRow + area.top() + next]));
        }
        int[] oldFrom = touchedFrom.clone();
        int[] oldTo = touchedTo.clone();
        boolean changed = false;
        for (int next = 0; next < area.rows(); next++) {
            int at = area.left();
            for (Spot spot : taken.get(next)) {
                if (spot.width() > 0 && !(overlay && spot.text().equals(" "))) {
                    Style copied = overlay ? drawn(spot.style()) : spot.style();
                    write(area.top() + next, at, spotsOf(spot.text(), spot.width(), copied));
                }
                at++;
            }
            changed |= !before.get(next).equals(List.of(cells[rootRow + area.top() + next]));
        }
        touchedFrom = oldFrom;
        touchedTo = oldTo;
        if (changed) {
            touchRows(area.top(), area.bottom());
        }
    }

    PlainSurface duplicate() {
        PlainSurface copy = new PlainSurface(null, rows, cols, top, left);
        copy.cells = cellsAtSize(rows, cols);
        copy.touchedFrom = touchedFrom.clone();
        copy.touchedTo = touchedTo.clone();
        copy.moveCursor(row, col);
        copy.stuck = stuck;
        copy.regionTop = regionTop;
        copy.regionBottom = regionBottom;
        copy.scrolling = scrolling;
        copy.style = style;
        copy.background = background;
        return copy;
    }

    void resize(int newRows, int newCols) {
        cells = parent == null ? cellsAtSize(newRows, newCols) : parent.cells;
        regionTop = Math.min(regionTop, newRows - 1);
        regionBottom = regionBottom == rows ? newRows : Math.min(regionBottom, newRows);
        moveCursor(Math.min(row, newRows - 1), Math.min(col, newCols - 1));
        rows = newRows;
        cols = newCols;
        touchedFrom = new int[rows];
        touchedTo = new int[rows];
        touchRows(0, rows);
        for (PlainSurface child : children) {
            child.rootRow = Math.min(child.rootRow, rootRow + rows - 1);
            child.rootCol = Math.min(child.rootCol, rootCol + cols - 1);
            child.resize(
                    Math.min(child.rows, rootRow + rows - child.rootRow),
                    Math.min(child.cols, rootCol + cols - child.rootCol));
        }
    }

    void moveBy(int down, int right) {
        rootRow += down;
        rootCol += right;
        touchRows(0, rows);
        children.forEach(child -> child.moveBy(down, right));
    }

    void touch(int someRow, int from, int to) {
        if (from < to) {
            touchedFrom[someRow] = touchedTo[someRow] == 0 ? from : Math.min(touchedFrom[someRow], from);
            touchedTo[someRow] = Math.max(touchedTo[someRow], to);
        }
    }

    void touchRows(int from, int to) {
        Arrays.fill(touchedFrom, from, to, 0);
        Arrays.fill(touchedTo, from, to, cols);
    }

    void untouchRows(int from, int to) {
        Arrays.fill(touchedTo, from, to, 0);
    }

    void syncUp() {
        for (PlainSurface ancestor = parent; ancestor != null; ancestor = ancestor.parent) {
            ancestor.touchAsIn(this);
        }
    }

    void syncDown() {
        for (PlainSurface ancestor = parent; ancestor != null; ancestor = ancestor.parent) {
            touchAsIn(ancestor);
        }
    }

    private Spot[][] cellsAtSize(int newRows, int newCols) {
        Spot[][] copy = new Spot[newRows][];
        for (int someRow = 0; someRow < newRows; someRow++) {
            List<Spot> line = someRow < rows ? read(someRow, 0, Math.min(cols, newCols)) : new ArrayList<>();
            line.addAll(spaces(newCols - line.size(), background));
            copy[someRow] = line.toArray(Spot[]::new);
        }
        return copy;
    }

    private void touchAsIn(PlainSurface other) {
        int right = other.rootCol - rootCol;
        for (int someRow = 0; someRow < rows; someRow++) {
            int theirs = someRow + rootRow - other.rootRow;
            if (theirs >= 0 && theirs < other.rows && other.touchedTo[theirs] > 0) {
                int from = Math.max(0, other.touchedFrom[theirs] + right);
                touch(someRow, from, Math.min(cols, other.touchedTo[theirs] + right));
            }
        }
    }

    private boolean set(String text, int width) {
        if (width > cols || (col + width > cols && !set(" ", 1))) {
            return false;
        }
        write(row, col, spotsOf(text, width, drawn(style)));
        stuck = col + width == cols;
        col = Math.min(col + width, cols - 1);
        return !stuck || feedLine();
    }

    private boolean newLine() {
        clearToEndOfLine();
        return feedLine();
    }

    private boolean feedLine() {
        if (row != regionBottom - 1) {
            moveCursor(Math.min(row + 1, rows - 1), 0);
            return true;
        }
        if (scrolling) {
            scroll(regionTop, regionBottom, 1);
            moveCursor(row, 0);
        }
        return scrolling;
    }

    Style drawn(Style asked) {
        return asked.background().isDefault() ? asked.withBackground(background.background()) : asked;
    }

    static List<Spot> spotsOf(String text, int width, Style style) {
        return List.of(new Spot(text, width, style), new Spot("", 0, style)).subList(0, width);
    }

    private static List<Spot> spaces(int count, Style style) {
        return Collections.nCopies(count, Spot.space(style));
    }

    private static List<Spot> blankCutEnds(List<Spot> part) {
        int last = part.size() - 1;
        if (part.get(0).width() == 0) {
            part.set(0, Spot.space(part.get(0).style()));
        }
        if (part.get(last).width() == 2) {
            part.set(last, Spot.space(part.get(last).style()));
        }
        return part;
    }
}
