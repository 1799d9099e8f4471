package dev.offpad.examples;

import static dev.offpad.Rect.share;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import dev.offpad.Attribute;
import dev.offpad.Border;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Text;
import dev.offpad.Underline;
import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A table of 100,000 made-up jobs to sort and filter, with panes and a popup. */
public final class Top {
    private static final Style LINES = Style.PLAIN.withForeground(Color.palette(244));
    private static final Style BOLD = Style.PLAIN.with(Attribute.BOLD);
    private static final Style DIM = Style.PLAIN.with(Attribute.DIM);
    private static final Style NAME = Style.PLAIN.withForeground(Color.CYAN);
    private static final Style BUSY = Style.PLAIN.withForeground(Color.RED);
    private static final Style BAR = BOLD.withBackground(Color.palette(25));
    private static final Style SORTED = Style.PLAIN.withUnderline(Underline.DOTTED);
    private static final Style STUCK =
            Style.PLAIN.withUnderline(Underline.CURLY).withUnderlineColor(Color.RED);

    private static final List<String> SERVICES = List.of("auth", "billing", "mailer", "queue", "search", "stock");
    private static final List<String> HEADINGS = List.of("ID", "NAME", "CPU %", "MiB", "STATE");
    private static final int SCROLL_BAR = HEADINGS.size();
    private static final List<Comparator<Job>> ORDERS = List.of(
            comparingInt(Job::id),
            comparing(Job::name),
            comparingInt(Job::cpu).reversed(),
            comparingInt(Job::memory).reversed(),
            comparing(Job::state).reversed());
    private static final List<String> KEYS = List.of(
            "↑ ↓ PgUp PgDn  select, or click",
            "← →            sort, or click a heading",
            "r              reverse the order",
            "/              filter by name",
            "q              quit");

    private record Job(int id, String name, int cpu, int memory, String state, Style link) {}

    private final Display display;
    private final Window frame;
    private final Window table;
    private final Window details;
    private final Window prompt;
    private final Window popup;
    private final List<Job> jobs;
    private final StringBuilder filter = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private List<Job> shown = List.of();
    private List<Rect> columns = List.of();
    private List<Rect> headings = List.of();
    private int sortColumn = 2;
    private int selected;
    private int first;
    private boolean reversed;
    private boolean typing;
    private boolean helping;
    private boolean draggingBar;

    Top(Display display) {
        this.display = display;
        frame = display.newWindow(display.area());
        table = display.newWindow(display.area());
        details = display.newWindow(display.area());
        prompt = display.newWindow(display.area());
        popup = display.newWindow(display.area());
        Random random = new Random(1);
        jobs = IntStream.rangeClosed(1, 100_000).mapToObj(id -> job(id, random)).toList();
        query();
        layOut();
    }

    public static void main(String[] arguments) throws IOException {
        try (LanternaDisplay terminal = LanternaDisplay.open()) {
            terminal.setMouseReporting(true);
            Top top = new Top(terminal.display());
            do {
                top.draw();
            } while (top.handle(terminal.poll()));
        }
    }

    private static Job job(int id, Random random) {
        String name = SERVICES.get(random.nextInt(SERVICES.size())) + "-" + random.nextInt(1000);
        int cpu = (int) Math.min(800, 30 * random.nextExponential());
        String state = random.nextInt(9) == 0 ? "stuck" : "running";
        return new Job(id, name, cpu, random.nextInt(4096), state, NAME.withLink("https://example.org/jobs/" + id));
    }

    /** Only this makes rectangles, so a frame makes no garbage. Any of them may be empty on a small screen. */
    private void layOut() {
        List<Rect> rows = display.area().splitRows(share(1), display.rows() > 1 ? 1 : 0);
        List<Rect> panes = rows.get(0).splitCols(share(1), display.cols() < 72 ? 0 : 24);
        Rect side = panes.get(1);
        int margin = rows.get(0).rows() < 4 || display.cols() < 12 ? 0 : 1;
        // One column wider, so that the two panes share an edge.
        Rect main = new Rect(0, 0, side.rows(), side.left() + 1).intersect(rows.get(0));
        frame.place(rows.get(0));
        frame.erase();
        if (margin > 0) {
            frame.border(main, Border.ROUNDED, LINES, "jobs", BOLD);
            frame.border(side, Border.ROUNDED, LINES, "selected", BOLD);
        }
        table.place(main.inset(margin, margin));
        details.place(side.inset(1, 2));
        prompt.place(rows.get(1));
        popup.place(display.area().centered(KEYS.size() + 2, 44));
        int[] widths = display.cols() < 48 ? new int[] {0, share(1), 0, 0, 0, 1} : new int[] {8, share(1), 7, 7, 9, 1};
        columns = table.area().splitCols(widths);
        headings = table.area().splitRows(1).get(0).splitCols(widths);
    }

    /** Returns false when it is time to end. */
    boolean handle(Event event) {
        if (event instanceof Event.Resize) {
            layOut();
        } else if (event instanceof Event.Mouse mouse) {
            point(mouse);
        } else if (event instanceof Event.Key key) {
            if (key.is('q') && !typing) {
                return false;
            }
            press(key);
        }
        return !(event instanceof Event.HangUp);
    }

    private void press(Event.Key key) {
        if (helping) {
            helping = false;
            return;
        }
        switch (key.code()) {
            case UP -> selected--;
            case DOWN -> selected++;
            case PAGE_UP -> selected -= pageRows();
            case PAGE_DOWN -> selected += pageRows();
            case HOME -> selected = 0;
            case END -> selected = shown.size();
            case LEFT -> sortBy(Math.floorMod(sortColumn - 1, HEADINGS.size()));
            case RIGHT -> sortBy((sortColumn + 1) % HEADINGS.size());
            case ENTER -> typing = false;
            case ESCAPE -> {
                typing = false;
                filter.setLength(0);
                query();
            }
            default -> type(key);
        }
    }

    private void type(Event.Key key) {
        if (typing && key.code() == KeyCode.BACKSPACE) {
            filter.setLength(Text.clusterStart(filter, 0, filter.length()));
            query();
        } else if (typing && key.is(key.codePoint())) {
            filter.appendCodePoint(key.codePoint());
            query();
        } else if (key.is('r')) {
            sortBy(sortColumn);
        } else if (!typing) {
            typing = key.is('/');
            helping = key.is('?');
        }
    }

    private void point(Event.Mouse mouse) {
        switch (mouse.action()) {
            case WHEEL_UP -> selected -= 3;
            case WHEEL_DOWN -> selected += 3;
            case PRESS -> click(table.rowAt(mouse.row()), table.colAt(mouse.col()), mouse.button());
            case RELEASE -> draggingBar = false;
            default -> {}
        }
        if (draggingBar) {
            selected = (mouse.row() - table.top() - 1) * shown.size() / Math.max(1, pageRows() - 1);
        }
    }

    private void click(int row, int col, int button) {
        if (helping || button > 1) {
            helping = !helping;
        } else if (columns.get(SCROLL_BAR).contains(row, col)) {
            draggingBar = true;
        } else if (row > 0 && col >= 0) {
            selected = first + row - 1;
        } else {
            IntStream.range(0, HEADINGS.size())
                    .filter(column -> headings.get(column).contains(row, col))
                    .forEach(this::sortBy);
        }
    }

    private void sortBy(int column) {
        reversed = column == sortColumn && !reversed;
        sortColumn = column;
        query();
    }

    private void query() {
        Comparator<Job> order = ORDERS.get(sortColumn);
        String wanted = filter.toString();
        shown = jobs.stream()
                .filter(job -> job.name().contains(wanted))
                .sorted(reversed ? order.reversed() : order)
                .toList();
        selected = 0;
    }

    private int pageRows() {
        return Math.max(1, table.rows() - 1);
    }

    void draw() {
        selected = Math.max(0, Math.min(selected, shown.size() - 1));
        first = Math.max(selected - pageRows() + 1, Math.min(first, selected));
        first = Math.max(0, Math.min(first, shown.size() - pageRows()));
        // The borders are drawn once, but may have been dimmed or covered since.
        frame.touch();
        frame.stage();
        drawTable();
        drawDetails();
        drawPrompt();
        if (helping) {
            display.addStyle(display.area(), DIM);
            drawPopup();
        }
        display.setCursorVisible(typing);
        display.update();
    }

    private void drawTable() {
        table.erase();
        for (int column = 0; column < HEADINGS.size(); column++) {
            cell(0, column, HEADINGS.get(column), BOLD);
        }
        table.addStyle(headings.get(sortColumn), SORTED);
        for (int row = 1; row < table.rows() && first + row <= shown.size(); row++) {
            Job job = shown.get(first + row - 1);
            cell(row, 0, text().append(job.id()), LINES);
            cell(row, 1, job.name(), job.link());
            cell(row, 2, text().append(job.cpu()), job.cpu() >= 100 ? BUSY : Style.PLAIN);
            cell(row, 3, text().append(job.memory()), Style.PLAIN);
            cell(row, 4, job.state(), job.state().equals("stuck") ? STUCK : Style.PLAIN);
            if (first + row - 1 == selected) {
                table.addStyle(row, 0, columns.get(SCROLL_BAR).left(), BAR);
            }
        }
        int thumb = 1 + selected * (pageRows() - 1) / Math.max(1, shown.size() - 1);
        for (int row = 1; row < table.rows(); row++) {
            cell(row, SCROLL_BAR, row == thumb ? "█" : "░", LINES);
        }
        table.stage();
    }

    /** Numbers stand at the right of their columns. */
    private void cell(int row, int column, CharSequence value, Style style) {
        Rect place = columns.get(column);
        if (!place.isEmpty()) {
            int indent = column == 0 || column == 2 || column == 3 ? place.cols() - 2 - value.length() : 0;
            table.printClipped(row, place.left() + Math.max(0, indent), place.cols(), value, style);
        }
    }

    private void drawDetails() {
        details.erase();
        if (!shown.isEmpty()) {
            Job job = shown.get(selected);
            line(details, 0, 0, job.name(), job.link());
            line(details, 1, 0, text().append("is ").append(job.state()), Style.PLAIN);
            line(details, 2, 0, text().append("in ").append(job.memory()).append(" MiB"), Style.PLAIN);
            line(details, 4, 0, text().append(selected + 1).append(" of ").append(shown.size()), LINES);
        }
        details.stage();
    }

    private void drawPrompt() {
        prompt.erase();
        if (typing || !filter.isEmpty()) {
            text().append('/').append(filter);
            int end = prompt.printClippedAtStart(0, 0, Math.max(0, prompt.cols() - 1), text, BOLD);
            prompt.moveCursor(0, end);
            line(prompt, 0, end + 2, text().append(shown.size()).append(" match · Esc clears"), LINES);
        } else {
            line(prompt, 0, 0, " / filter · ? keys · q quit", LINES);
        }
        prompt.stage();
    }

    private void drawPopup() {
        popup.erase();
        for (int key = 0; key < KEYS.size(); key++) {
            line(popup, key + 1, 2, KEYS.get(key), Style.PLAIN);
        }
        popup.border(popup.area(), Border.DOUBLE, NAME, "keys", BOLD);
        popup.stage();
    }

    private static void line(Window window, int row, int col, CharSequence value, Style style) {
        if (window.area().contains(row, col)) {
            window.printClipped(row, col, window.cols(), value, style);
        }
    }

    private StringBuilder text() {
        text.setLength(0);
        return text;
    }
}
