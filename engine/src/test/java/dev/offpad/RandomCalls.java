package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.PlainSurface.Spot;
import dev.offpad.Rehearsal.Pair;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes the same random calls on surfaces and on their plain doubles. Pads mostly move by small steps and lines repeat,
 * so that scrolling, shifting and matching all get their turn.
 */
final class RandomCalls {
    static final List<String> DISPUTED = List.of("👨‍👩‍👧", "🇩🇪", "👍🏽", "❤️", "☝🏽");

    private static final List<String> WIDE = List.of("日", "本", "한", "🚀");
    private static final List<String> NARROW = List.of("é", "e\u0301", "─", "█", "ж", "⣿", "→");
    private static final List<String> WORDS =
            List.of("error", " ", "      ", "=========", "0123456789", "org.example.Service", "ok", "ababababab");

    private final Random random;
    private final Dice dice;
    private final RandomCopies copies;
    private final RandomPressure pressure;
    private final Rehearsal rehearsal;
    private final Display display;
    private final List<Pair> open = new ArrayList<>();
    private final Map<Surface, Placement> placements = new IdentityHashMap<>();
    private final int unusualPercent;

    private record Placement(int padRow, int padCol, Rect area) {}

    RandomCalls(Random random, Rehearsal rehearsal) {
        this.random = random;
        this.rehearsal = rehearsal;
        display = rehearsal.display;
        dice = new Dice(random);
        copies = new RandomCopies(dice, display, open);
        pressure = new RandomPressure(dice, display, open);
        unusualPercent = dice.pick(List.of(0, 5, 40));
    }

    void run(int steps) {
        for (int step = 0; step < steps; step++) {
            if (open.size() < 2) {
                create();
            }
            Pair pair = dice.pick(open);
            int kind = random.nextInt(100);
            if (kind < 48) {
                draw(pair);
            } else if (kind < 58) {
                rearrange(pair);
            } else if (kind < 60) {
                copies.remake(pair);
            } else if (kind < 63) {
                press(pair);
            } else {
                show(pair);
            }
        }
        rehearsal.update();
        open.forEach(Rehearsal::checkContents);
        rehearsal.close();
    }

    /** How many calls a tight budget has refused. */
    int refusals() {
        return pressure.refusals();
    }

    private void draw(Pair pair) {
        int kind = random.nextInt(10);
        if (kind < 5) {
            print(pair.real(), pair.plain());
        } else if (kind < 9) {
            edit(pair.real(), pair.plain());
        } else {
            copies.copyInto(pair);
        }
    }

    private void press(Pair pair) {
        if (dice.oneIn(12)) {
            pressure.forceSweep();
        } else if (dice.oneIn(2)) {
            pressure.squeezeWhole(() -> copies.remake(pair));
        } else {
            // A surface that has no memory yet is the likeliest to be refused.
            Pair drawn = dice.oneIn(2) ? pair : createBlank();
            pressure.squeezeDrawing(drawn, () -> {
                for (int calls = 0; calls < 8; calls++) {
                    draw(drawn);
                }
            });
        }
    }

    private void create() {
        Pair pair = createBlank();
        for (int row = 0; row < pair.plain().rows; row += dice.between(1, 2)) {
            moveCursor(pair.real(), pair.plain(), row, 0);
            printAtCursor(pair.real(), pair.plain(), dice.between(2, 8));
        }
    }

    private Pair createBlank() {
        Surface real;
        if (random.nextBoolean()) {
            real = display.newPad(
                    dice.between(1, display.rows() * 3), display.cols() + dice.between(0, display.cols()));
        } else {
            Rect place = random.nextBoolean() ? display.area() : dice.within(display.rows(), display.cols());
            real = display.newWindow(place.rows(), place.cols(), place.top(), place.left());
        }
        PlainSurface plain = new PlainSurface(null, real.rows(), real.cols(), real.top(), real.left());
        open.add(new Pair(real, plain));
        return open.get(open.size() - 1);
    }

    private void print(Surface real, PlainSurface plain) {
        if (random.nextBoolean()) {
            moveCursor(real, plain, random.nextInt(plain.rows), random.nextInt(plain.cols));
        }
        if (random.nextInt(8) == 0) {
            String control = dice.pick(List.of("\n", "\r"));
            assertThat(real.print(control)).isEqualTo(plain.print(List.of(new Spot(control, 0, Style.PLAIN))));
        }
        printAtCursor(real, plain, dice.between(1, 4));
    }

    private void printAtCursor(Surface real, PlainSurface plain, int words) {
        if (random.nextInt(3) == 0) {
            plain.style = dice.decoratedStyle();
            real.setStyle(plain.style);
        }
        if (dice.oneIn(4)) {
            String single = dice.pick(List.of("x", " ", "▀", "⣿", "ж"));
            assertThat(real.print(single.charAt(0))).isEqualTo(plain.print(List.of(new Spot(single, 1, Style.PLAIN))));
        }
        List<Spot> clusters = clusters(words, plain);
        String text = textOf(clusters);
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        boolean hadRoom = random.nextBoolean() ? real.print(text) : real.printUtf8(utf8, 0, utf8.length);
        assertThat(hadRoom).as("room for %s", text).isEqualTo(plain.print(clusters));
    }

    private void edit(Surface real, PlainSurface plain) {
        Rect area = dice.within(plain.rows, plain.cols);
        int lines = dice.between(-3, 3);
        moveCursor(real, plain, area.top(), area.left());
        switch (random.nextInt(14)) {
            case 0 -> {
                real.clearToEndOfLine();
                plain.clearToEndOfLine();
            }
            case 1 -> {
                real.clearToBottom();
                plain.clearToBottom();
            }
            case 2, 3 -> {
                real.deleteCharacter();
                plain.deleteCharacter();
            }
            case 4, 5 -> {
                List<Spot> clusters = clusters(1, plain);
                real.insert(textOf(clusters));
                plain.insert(clusters);
            }
            case 6 -> {
                real.insertLines(Math.abs(lines));
                plain.scroll(plain.row, plain.rows, -Math.abs(lines));
            }
            case 7 -> {
                real.deleteLines(Math.abs(lines));
                plain.scroll(plain.row, plain.rows, Math.abs(lines));
            }
            case 8 -> {
                String text = dice.pick(List.of(" ", "#", "█", "日"));
                real.fill(area, text.codePointAt(0));
                plain.fill(area, text, WIDE.contains(text) ? 2 : 1);
            }
            case 9 -> {
                Style style = dice.decoratedStyle();
                if (dice.oneIn(2)) {
                    real.restyle(area.top(), area.left(), area.cols(), style);
                    plain.restyle(area.top(), area.left(), area.right(), old -> plain.drawn(style));
                } else {
                    real.addStyle(area.top(), area.left(), area.cols(), style);
                    plain.addStyle(area.top(), area.left(), area.right(), style);
                }
            }
            default -> {
                real.setScrolling(true);
                plain.scrolling = true;
                real.scroll(lines);
                plain.scroll(plain.regionTop, plain.regionBottom, lines);
            }
        }
    }

    private void rearrange(Pair pair) {
        Surface real = pair.real();
        PlainSurface plain = pair.plain();
        Rect part = dice.within(plain.rows, plain.cols);
        switch (random.nextInt(12)) {
            case 0 -> create();
            case 1, 2, 3 -> derive(real, plain, part);
            case 4, 5 -> move(real, plain, plain.parent);
            case 6 -> {
                if (plain.children.isEmpty()) {
                    real.close();
                    open.remove(pair);
                    open.forEach(other -> other.plain().children.remove(plain));
                }
            }
            case 7 -> {
                if (part.rows() > 1) {
                    real.setScrollRegion(part.top(), part.bottom() - 1);
                    plain.regionTop = part.top();
                    plain.regionBottom = part.bottom();
                }
            }
            case 8 -> {
                Style background = Style.PLAIN.withBackground(dice.color());
                real.setBackground(background);
                plain.setBackground(background);
            }
            case 9 -> {
                real.erase();
                plain.moveCursor(0, 0);
                plain.clearToBottom();
            }
            case 10 -> {
                real.syncUp();
                plain.syncUp();
            }
            default -> changeDisplay();
        }
    }

    private void derive(Surface real, PlainSurface plain, Rect part) {
        Surface child = real instanceof Pad pad
                ? pad.subpad(part.rows(), part.cols(), part.top(), part.left())
                : ((Window) real).derive(part.rows(), part.cols(), part.top(), part.left());
        open.add(new Pair(child, new PlainSurface(plain, part.rows(), part.cols(), part.top(), part.left())));
    }

    private void move(Surface real, PlainSurface plain, @Nullable PlainSurface parent) {
        if (parent != null) {
            int row = dice.between(0, parent.rows - plain.rows);
            int col = dice.between(0, parent.cols - plain.cols);
            real.moveInParent(row, col);
            plain.syncUp();
            plain.moveBy(parent.rootRow + row - plain.rootRow, parent.rootCol + col - plain.rootCol);
        } else if (real instanceof Window window && plain.rows <= display.rows() && plain.cols <= display.cols()) {
            plain.top = clamp(plain.top + dice.between(-1, 1), display.rows() - plain.rows);
            plain.left = clamp(plain.left + dice.between(-6, 6), display.cols() - plain.cols);
            plain.touchRows(0, plain.rows);
            window.moveTo(plain.top, plain.left);
        }
    }

    private void changeDisplay() {
        switch (random.nextInt(6)) {
            case 0 -> display.repaint();
            case 2, 3 -> rehearsal.scribble(random.nextInt(display.rows()));
            case 1 -> {
                rehearsal.resize(dice.between(1, display.rows() + 2), dice.between(1, display.cols() + 20));
                open.forEach(pair -> pair.plain().touchRows(0, pair.plain().rows));
                placements.clear();
            }
            default -> display.setCursorVisible(random.nextBoolean());
        }
    }

    private void show(Pair pair) {
        PlainSurface plain = pair.plain();
        if (pair.real() instanceof Window) {
            rehearsal.stageWindow(pair);
        } else {
            Placement last = placements.get(pair.real());
            if (last == null || random.nextInt(12) == 0) {
                Rect area = dice.within(display.rows(), display.cols());
                Rect wide = new Rect(area.top(), 0, area.rows(), display.cols());
                last = new Placement(0, 0, dice.pick(List.of(area, wide, display.area())));
            }
            int padRow = clamp(last.padRow() + dice.pick(List.of(0, 0, 0, 1, 1, -1, 3, -2)), plain.rows - 1);
            int padCol = clamp(last.padCol() + dice.pick(List.of(0, 0, 0, 0, 0, 0, 1, -1, 6, -6)), plain.cols - 1);
            placements.put(pair.real(), new Placement(padRow, padCol, last.area()));
            rehearsal.stagePad(pair, padRow, padCol, last.area());
        }
        if (random.nextInt(4) > 0) {
            rehearsal.update();
        }
    }

    private static void moveCursor(Surface real, PlainSurface plain, int row, int col) {
        real.moveCursor(row, col);
        plain.moveCursor(row, col);
    }

    private List<Spot> clusters(int words, PlainSurface plain) {
        List<Spot> clusters = new ArrayList<>();
        for (int word = 0; word < words; word++) {
            dice.pick(WORDS)
                    .chars()
                    .forEach(ascii -> clusters.add(new Spot(Character.toString(ascii), 1, Style.PLAIN)));
            while (random.nextInt(100) < unusualPercent) {
                List<String> kind = plain.cols == 1 ? NARROW : dice.pick(List.of(WIDE, WIDE, NARROW, DISPUTED));
                clusters.add(
                        random.nextInt(clusters.size()),
                        new Spot(dice.pick(kind), kind == NARROW ? 1 : 2, Style.PLAIN));
            }
        }
        return clusters;
    }

    private static String textOf(List<Spot> clusters) {
        return clusters.stream().map(Spot::text).collect(Collectors.joining());
    }

    private static int clamp(int value, int highest) {
        return Math.max(0, Math.min(value, highest));
    }
}
