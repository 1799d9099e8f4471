package dev.offpad;

import dev.offpad.PlainSurface.Spot;
import dev.offpad.RandomLayout.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One pane of a {@link RandomLayout}: a list of made-up lines, and how it moves from frame to frame. */
final class MovingList {
    /** No list moves this far from where it starts. */
    static final int LENGTH = 1000;

    private static final int GUTTER = 5;
    private static final List<String> WIDE_WORDS = List.of("接続", "失敗しました", "请求超时", "사용자", "ошибка", "café", "→");
    private static final List<String> LOG_WORDS = List.of(
            "GET", "/api/orders", "200", "took", "worker", "retrying", "org.example.Service", "connection", "to");

    final Rect area;
    final Rect inside;
    final boolean boxed;

    private final Dice dice;
    private final Motion motion;
    private final Words words;
    private final Gutter gutter;
    private final int width;
    private final boolean coloured;
    private final boolean repeats;
    private final boolean highlights;
    private final List<List<Spot>> lines = new ArrayList<>();
    private int first = LENGTH / 2;
    private int frame;

    private enum Motion {
        STILL,
        FOLLOW,
        BURSTS,
        BACK,
        BROWSE,
        INSERT,
        REMOVE,
        FOLLOW_AND_INSERT,
        FOLLOW_AND_EDIT,
        SORT
    }

    private enum Words {
        RANDOM,
        LOG,
        WIDE
    }

    /** What stands before each line: its number, which moves with it; its row; or its age, which changes. */
    private enum Gutter {
        NONE,
        NUMBER,
        ROW,
        AGE
    }

    MovingList(Rect area, Dice dice) {
        this.area = area;
        this.dice = dice;
        boxed = dice.oneIn(2);
        inside = boxed ? new Rect(area.top() + 1, area.left() + 1, area.rows() - 2, area.cols() - 2) : area;
        motion = dice.pick(List.of(Motion.values()));
        words = dice.pick(List.of(Words.values()));
        gutter = dice.oneIn(3) ? Gutter.NONE : dice.pick(List.of(Gutter.values()));
        width = Math.max(8, (inside.right() - textLeft()) / dice.pick(List.of(1, 1, 2, 4, 10)));
        coloured = dice.oneIn(2);
        repeats = dice.oneIn(3);
        highlights = dice.oneIn(5);
        while (lines.size() < LENGTH) {
            lines.add(newLine());
        }
    }

    int textLeft() {
        return inside.left() + (gutter == Gutter.NONE ? 0 : GUTTER);
    }

    Page nextPage() {
        frame++;
        int place = first + dice.between(0, inside.rows() - 1);
        switch (motion) {
            case STILL -> {}
            case FOLLOW -> first++;
            case BURSTS -> first += dice.pick(List.of(0, 1, 2, 4));
            case BACK -> first--;
            case BROWSE -> first += dice.pick(List.of(-3, -1, 1, 3, inside.rows() / 2, -inside.rows()));
            case INSERT -> lines.add(place, newLine());
            case REMOVE -> lines.remove(place);
            case FOLLOW_AND_INSERT -> lines.add(place, lines.remove(first++));
            case FOLLOW_AND_EDIT -> lines.set(place, edited(lines.get(place)));
            case SORT -> IntStream.range(0, 3).forEach(turn -> moveOneLine());
        }
        first += motion == Motion.FOLLOW_AND_EDIT ? 1 : 0;
        return new Page(
                first, IntStream.range(0, inside.rows()).mapToObj(this::row).toList());
    }

    @Override
    public String toString() {
        return "%s %s gutter %s, %d wide in %s%s%s%s%s"
                .formatted(
                        motion,
                        words,
                        gutter,
                        width,
                        area,
                        boxed ? " boxed" : "",
                        coloured ? " coloured" : "",
                        repeats ? " repeating" : "",
                        highlights ? " with a bar" : "");
    }

    private void moveOneLine() {
        List<Spot> line = lines.remove(first + dice.between(0, inside.rows() - 1));
        lines.add(first + dice.between(0, inside.rows() - 1), line);
    }

    private List<Spot> row(int row) {
        List<Spot> spots = new ArrayList<>();
        int number = gutter == Gutter.NUMBER ? first + row : gutter == Gutter.ROW ? row : (frame * 7 + row * 3) % 1000;
        if (gutter != Gutter.NONE) {
            append(spots, "%3d  ".formatted(number), coloured ? Style.PLAIN.withForeground(Color.CYAN) : Style.PLAIN);
        }
        spots.addAll(lines.get(first + row));
        if (highlights && row == inside.rows() / 2) {
            spots.replaceAll(
                    spot -> new Spot(spot.text(), spot.width(), spot.style().with(Attribute.REVERSE)));
        }
        append(spots, " ".repeat(inside.cols() - widthOf(spots)), Style.PLAIN);
        return spots;
    }

    private List<Spot> newLine() {
        if (repeats && !lines.isEmpty() && dice.oneIn(3)) {
            return dice.oneIn(2) ? List.of() : lines.get(Math.max(0, lines.size() - dice.between(1, 4)));
        }
        List<Spot> line = new ArrayList<>();
        if (words == Words.LOG && width > 30) {
            append(line, "12:%02d:%02d INFO ".formatted(lines.size() / 60, lines.size() % 60), Style.PLAIN);
        }
        int length = dice.between(width / 2, width);
        while (widthOf(line) < length) {
            append(line, word(), coloured && dice.oneIn(3) ? Style.PLAIN.withForeground(dice.color()) : Style.PLAIN);
            append(line, " ", Style.PLAIN);
        }
        while (widthOf(line) > length) {
            line.remove(line.size() - 1);
        }
        return line;
    }

    private List<Spot> edited(List<Spot> line) {
        List<Spot> copy = new ArrayList<>(line);
        copy.replaceAll(spot -> dice.oneIn(5) ? new Spot("#", 1, spot.style()) : spot);
        return copy;
    }

    private String word() {
        if (words != Words.RANDOM && !dice.oneIn(3)) {
            return dice.pick(words == Words.LOG ? LOG_WORDS : WIDE_WORDS);
        }
        return Long.toString(dice.random().nextLong(1L << 5 * dice.between(2, 9)), 36);
    }

    private static void append(List<Spot> spots, String text, Style style) {
        text.codePoints()
                .mapToObj(Character::toString)
                .forEach(one -> spots.add(new Spot(one, Text.width(one), style)));
    }

    private static int widthOf(List<Spot> spots) {
        return spots.stream().mapToInt(Spot::width).sum();
    }
}
