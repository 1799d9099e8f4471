package dev.offpad;

import dev.offpad.cell.CellTables;
import dev.offpad.draw.View;
import dev.offpad.draw.Workspace;
import dev.offpad.driver.DeferredPresenter;
import dev.offpad.encode.AnsiBackend;
import dev.offpad.encode.Backend;
import dev.offpad.match.Matcher;
import dev.offpad.memory.Budget;
import dev.offpad.scrollback.ChunkPool;
import dev.offpad.stage.Frame;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One terminal's screen, and the pads and windows that are drawn for it: curses' {@code SCREEN}.
 *
 * <p>Draw on surfaces, stage those that are to show, back to front, then {@link #update}. A display opens no terminal
 * and sets no tty mode; it only writes. It and its surfaces take no locks, so use them from one thread at a time.
 *
 * <p>Throughout this API, misuse throws {@link IllegalArgumentException} or {@link IllegalStateException} and changes
 * nothing. Using anything that is closed is misuse, but a closed display still tells its size and counters. No argument
 * may be null: that is a {@link NullPointerException}.
 */
public final class Display implements AutoCloseable {
    /** The most rows, and the most columns, that a screen may have. */
    public static final int MAX_SCREEN_SIZE = 4096;

    private static final long DEFAULT_BUDGET = 1L << 30;

    private final Budget budget = new Budget(DEFAULT_BUDGET, new Refusal());
    private final CellTables tables = new CellTables(budget, new Roots());
    private final Workspace workspace = new Workspace(budget, tables);

    /** A map, because its {@code forEach} makes no garbage. */
    private final Map<Surface, View> surfaces = new LinkedHashMap<>();

    private final Set<Scrollback> scrollbacks = new LinkedHashSet<>();

    @SuppressWarnings("NullAway.Init") // Each factory connects one before it returns.
    private Backend backend;

    private @Nullable ChunkPool chunks;
    private Capabilities capabilities;
    private Frame frame;
    private Rect area;
    private boolean cursorVisible = true;
    private boolean bell;
    private boolean closed;

    private Display(int rows, int cols, Capabilities capabilities) {
        area = screenOf(rows, cols);
        frame = new Frame(rows, cols);
        this.capabilities = capabilities;
    }

    /**
     * A display that sends UTF-8 and control sequences to a stream, as {@code newterm} makes. Each frame is one
     * {@code write} and one {@code flush}, and the first clears the screen. The stream stays the caller's to close.
     */
    public static Display on(OutputStream out, int rows, int cols, Capabilities capabilities) {
        return on(out, rows, cols, capabilities, Matcher.Factory.STANDARD);
    }

    /**
     * A display on a terminal that takes method calls. Its frames make garbage and send no bytes, and its capabilities
     * have no effect: the sink gets styles as drawn.
     */
    public static Display on(CellSink sink, int rows, int cols) {
        Objects.requireNonNull(sink, "sink");
        Display display = new Display(rows, cols, Capabilities.of(ColorDepth.RGB));
        return display.connect(new CellBackend(sink, display.tables));
    }

    /**
     * For offpad's own modules, and no part of the API: a display whose frames wait in the presenter.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know that methods may be hidden.
    public static Display presentedBy(DeferredPresenter presenter, int rows, int cols, Capabilities capabilities) {
        Display display = new Display(rows, cols, capabilities);
        return display.connect(presenter.connect(capabilities.repertoire(), display.tables));
    }

    static Display on(OutputStream out, int rows, int cols, Capabilities capabilities, Matcher.Factory matchers) {
        Objects.requireNonNull(out, "out");
        Display display = new Display(rows, cols, capabilities);
        return display.connect(new AnsiBackend(out, capabilities.repertoire(), display.tables, matchers));
    }

    /** The screen's height: {@code LINES}. */
    public int rows() {
        return area.rows();
    }

    /** The screen's width: {@code COLS}. */
    public int cols() {
        return area.cols();
    }

    /** The whole screen. */
    public Rect area() {
        return area;
    }

    /**
     * Takes up a new screen size, as {@code resizeterm} does. The screen starts blank and every window counts as
     * touched, so stage again what is to show. Surfaces keep their sizes and places.
     */
    public void resize(int rows, int cols) {
        checkOpen();
        Rect screen = screenOf(rows, cols);
        frame = new Frame(rows, cols);
        area = screen;
        surfaces.keySet().forEach(Surface::touch);
    }

    /** What this display takes the terminal to be able to do. */
    public Capabilities capabilities() {
        return capabilities;
    }

    /**
     * Changes what later frames may use. Unless that only adds features, the next frame repaints. So it does if links
     * or underlines that have been drawn can now be shown.
     */
    public void setCapabilities(Capabilities capabilities) {
        checkOpen();
        if (!capabilities.onlyAddsTo(this.capabilities)
                || (tables.hasHeldDecoration() && !capabilities.showsTheDecorationsOf(this.capabilities))) {
            backend.forget();
        }
        this.capabilities = capabilities;
        backend.setRepertoire(capabilities.repertoire());
    }

    /**
     * A blank pad: {@code newpad}. A size of zero means the screen's. It may have any number of rows, as only those
     * that are written take memory, and up to {@link Surface#MAX_COLS} columns.
     */
    public Pad newPad(int rows, int cols) {
        checkOpen();
        int height = rows == 0 ? rows() : rows;
        int width = cols == 0 ? cols() : cols;
        Checks.surfaceSize(true, height, width);
        return adopt(new Pad(this, View.root(workspace, true, height, width), 0, 0));
    }

    /**
     * A blank window whose first cell is at {@code top} and {@code left} on the screen: {@code newwin}. A size of zero
     * reaches to the screen's edge. What lies past that edge does not show.
     */
    public Window newWindow(int rows, int cols, int top, int left) {
        checkOpen();
        Checks.inRange("top", top, 0, Window.MAX_ROWS);
        Checks.inRange("left", left, 0, Surface.MAX_COLS);
        int height = rows == 0 ? rows() - top : rows;
        int width = cols == 0 ? cols() - left : cols;
        Checks.surfaceSize(false, height, width);
        return adopt(new Window(this, View.root(workspace, false, height, width), top, left));
    }

    /** A blank window in an area of the screen. If the area is empty, so is the window: see {@link Window#place}. */
    public Window newWindow(Rect place) {
        Window window = newWindow(Math.max(1, place.rows()), Math.max(1, place.cols()), place.top(), place.left());
        window.place(place);
        return window;
    }

    /** An empty scrollback that keeps its last {@code maxLines} lines, or as many as the memory budget allows. */
    public Scrollback newScrollback(int maxLines) {
        return newScrollback(maxLines, Long.MAX_VALUE);
    }

    /**
     * An empty scrollback that also drops old lines to stay within {@code maxBytes} of text, counted as UTF-8 with a
     * byte for each line's end and a few for each change of style. It keeps the newest line whatever its size.
     */
    public Scrollback newScrollback(int maxLines, long maxBytes) {
        checkOpen();
        return adopt(Scrollback.empty(this, chunks(), maxLines, maxBytes));
    }

    /**
     * A scrollback that shows the very lines of another, with a place, width, highlights and selection of its own. The
     * other may belong to any display on any thread. Either takes appends, and the lines stay until all that show them
     * are closed. They go on counting in the budget of the display where they began.
     */
    public Scrollback newScrollback(Scrollback shared) {
        checkOpen();
        return adopt(shared.sharedWith(this));
    }

    /**
     * Reads what {@link Surface#save} wrote, and no byte more: {@code getwin}. A pad comes back as a {@link Pad} and a
     * window as a {@link Window}, with cells of its own.
     *
     * @throws IOException also if the snapshot is cut short, damaged or of a newer version; the message says which
     */
    public Surface load(InputStream in) throws IOException {
        checkOpen();
        return Snapshots.load(this, in);
    }

    /**
     * Does to all that is staged in an area what {@link Surface#addStyle(Rect, Style)} does to a surface, as to dim
     * what lies behind a popup. No surface changes. Like anything else that is staged over them, the style goes when a
     * pad or a scrollback is next staged, and when a window is {@linkplain Surface#touch touched} and staged.
     */
    public void addStyle(Rect part, Style added) {
        checkOpen();
        frame.addStyle(
                workspace,
                Math.max(0, part.top()),
                Math.min(part.bottom(), rows()),
                Math.max(0, part.left()),
                Math.min(part.right(), cols()),
                added.packOver(Style.PLAIN, tables));
    }

    /**
     * Makes the terminal show what is staged: {@code doupdate}. If it already does, nothing is written.
     *
     * @throws UncheckedIOException if the write fails; the next update then repaints
     */
    public void update() {
        checkOpen();
        try {
            backend.present(frame, cursorVisible, bell);
            bell = false;
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write to the terminal: " + failure.getMessage(), failure);
        }
    }

    /**
     * Makes the next update clear the screen and send everything, as {@code clearok} does. Call it when something else
     * has written to the terminal.
     */
    public void repaint() {
        checkOpen();
        backend.forget();
    }

    /**
     * Says whether other code may move the terminal's cursor or change its colours between updates, which at first none
     * may. If so, each frame takes a few more bytes to set both anew, and leaves no scroll region set. The next update
     * repaints.
     */
    public void setTerminalShared(boolean shared) {
        checkOpen();
        backend.setShared(shared);
        backend.forget();
    }

    /** Like {@link #repaint}, but only for rows of the screen, as far as the bottom at most. */
    public void repaintLines(int row, int count) {
        checkOpen();
        Checks.inRange("the row", row, 0, rows() - 1);
        if (Checks.inRange("the count", count, 0, Integer.MAX_VALUE) > 0) {
            backend.forgetRows(row, row + Math.min(count, rows() - row));
        }
    }

    /** Shows or hides the cursor from the next update on: {@code curs_set}. It shows at first. */
    public void setCursorVisible(boolean visible) {
        checkOpen();
        cursorVisible = visible;
    }

    /** Rings the bell with the next update: {@code beep}. */
    public void bell() {
        checkOpen();
        bell = true;
    }

    /**
     * The text of a row of the screen as it is staged, trailing spaces included: {@code winstr} on {@code newscr}.
     * After an update it is what the terminal shows, so a test needs none.
     */
    public String text(int row) {
        return staged().text(row);
    }

    /** The cluster in a cell of the staged screen, or an empty string for the second cell of a wide one. */
    public String textAt(int row, int col) {
        return staged().textAt(row, col);
    }

    /** The style of a cell of the staged screen, as it was drawn, whatever colours the terminal has. */
    public Style styleAt(int row, int col) {
        return staged().styleAt(row, col);
    }

    /**
     * The staged screen as text, for a test to compare with a golden file. First come the rows between bars, then each
     * run of cells that is not plain, by its row and its first and last columns, and last the cursor if it shows. Each
     * line ends in {@code \n}.
     *
     * <pre>
     * |disk full   |
     * |>           |
     * 0:5-8 palette 1 on default [BOLD]
     * cursor 1:2
     * </pre>
     */
    public String dump() {
        return staged().dump(cursorVisible);
    }

    /** The row that staging has given the screen's cursor: {@code getsyx}. */
    public int cursorRow() {
        return staged().frame().cursorRow();
    }

    /** The column that goes with {@link #cursorRow}. */
    public int cursorCol() {
        return staged().frame().cursorCol();
    }

    /** How many frames have changed anything on the terminal. Paced, one frame may stand for many updates. */
    public long frames() {
        return backend.framesSent();
    }

    /** How many bytes have been written. */
    public long bytesSent() {
        return backend.bytesSent();
    }

    /**
     * How many bytes the open surfaces and scrollbacks hold off the heap. Tables of more than a few thousand distinct
     * clusters or pairs of colours count too, though they lie on the heap.
     */
    public long offHeapBytes() {
        return budget.used();
    }

    /** The most that {@link #offHeapBytes} may grow to: 1 GiB at first. */
    public long memoryBudget() {
        return budget.limit();
    }

    /**
     * Sets the limit past which drawing throws {@link MemoryBudgetException}. What is already drawn stays, but if more
     * is in use, scrollbacks drop their oldest lines to fit.
     */
    public void setMemoryBudget(long bytes) {
        checkOpen();
        if (bytes < 0) {
            throw new IllegalArgumentException("a memory budget cannot be negative: " + bytes);
        }
        budget.setLimit(bytes);
        if (chunks != null) {
            chunks.fitBudget();
        }
    }

    /**
     * Closes every surface, and undoes the attributes, margins and cursor hiding that frames have left set on the
     * terminal: {@code endwin} and {@code delscreen}. The picture stays, with the cursor at the start of its last row.
     * A terminal that is gone is no error, and neither is closing twice.
     */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        List.copyOf(scrollbacks).forEach(Scrollback::close);
        List.copyOf(surfaces.keySet()).forEach(Surface::release);
        frame = new Frame(1, 1);
        try {
            backend.release();
        } catch (IOException gone) {
            // There is no terminal left to restore.
        }
        tables.leaveBudget();
    }

    Frame frame() {
        return frame;
    }

    CellTables tables() {
        return tables;
    }

    Collection<View> views() {
        return surfaces.values();
    }

    <S extends Surface> S adopt(S surface) {
        surfaces.put(surface, surface.view());
        return surface;
    }

    ChunkPool chunks() {
        if (chunks == null) {
            chunks = new ChunkPool(budget);
        }
        return chunks;
    }

    void disown(Scrollback scrollback) {
        scrollbacks.remove(scrollback);
    }

    void disown(Surface surface) {
        surfaces.remove(surface);
    }

    private Scrollback adopt(Scrollback scrollback) {
        scrollbacks.add(scrollback);
        return scrollback;
    }

    private StagedCells staged() {
        checkOpen();
        return new StagedCells(frame, tables);
    }

    private Display connect(Backend connected) {
        backend = connected;
        return this;
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("the display is closed");
        }
    }

    private static Rect screenOf(int rows, int cols) {
        Checks.inRange("the screen's rows", rows, 1, MAX_SCREEN_SIZE);
        Checks.inRange("the screen's columns", cols, 1, MAX_SCREEN_SIZE);
        return new Rect(0, 0, rows, cols);
    }

    // These two are classes because a JVM's first lambda takes longer than all else before the first frame.
    private final class Roots implements Runnable {
        @Override
        public void run() {
            surfaces.forEach((surface, view) -> view.markCells());
            workspace.storage().markCells();
            frame.lines().markCells(tables);
            backend.markCells(tables);
        }
    }

    private static final class Refusal implements Function<String, RuntimeException> {
        @Override
        public RuntimeException apply(String reason) {
            return new MemoryBudgetException(reason);
        }
    }
}
