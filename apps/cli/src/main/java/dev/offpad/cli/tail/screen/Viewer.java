package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The loop of the full-screen tailer. One thread reads keys, searches and draws. Searches run in short slices between
 * keys, and with nothing to do it sleeps until a key or a source wakes it.
 */
public final class Viewer {
    /** How often the terminal is to be sent a frame, and so how often a changing log is worth drawing. */
    public static final int FRAMES_PER_SECOND = 60;

    private static final long FRAME_NANOS = TimeUnit.SECONDS.toNanos(1) / FRAMES_PER_SECOND;
    private static final int KEYS_PER_FRAME = 8;
    private static final Duration SLICE = Duration.ofMillis(8);
    private static final Duration SLICE_AFTER_KEY = Duration.ofMillis(2);
    private static final Duration RETRY = Duration.ofMillis(250);

    private final LanternaDisplay terminal;
    private final Controls controls;
    private final Screen screen;
    private final AtomicBoolean sourceChanged = new AtomicBoolean();
    private long lastCaughtUp;
    private boolean userWaits;
    private boolean workDone;
    private boolean mouse;
    private boolean hungUp;

    /**
     * How the panes start out.
     *
     * @param entries whether a filter selects whole entries
     * @param lastLines how many of each log's last lines to start at; negative for as many as fit
     */
    public record Options(@Nullable Query filter, boolean entries, long lastLines, boolean wrap, boolean mouse) {
        public static final Options DEFAULTS = new Options(null, false, -1, false, true);
    }

    public Viewer(LanternaDisplay terminal, List<Source> sources, Options options) {
        List<Pane> panes = new ArrayList<>();
        for (Source source : sources) {
            panes.add(new Pane(source, options));
        }
        this.terminal = terminal;
        this.controls = new Controls(panes, options.mouse());
        this.screen = new Screen(terminal.display(), controls, this::onSourceChange);
    }

    /** Returns when the user quits or the terminal is gone. */
    public void run() throws IOException {
        catchUp();
        draw();
        while (!controls.hasQuit() && !hungUp) {
            if (userWaits) {
                // The answer to a key does not wait for the page to be read anew; that is the next frame's.
                draw();
            }
            if (isStale() && nanosToCatchUp() == 0) {
                catchUp();
                draw();
            } else if (isBusy()) {
                work(SLICE);
                workDone = true;
            }
            handleAll(nextEvent());
        }
    }

    /** Keys that came together share a frame: one for the first would make the second wait for the next. */
    private void handleAll(Event first) throws IOException {
        boolean wasInput = handle(first);
        for (int i = 1; wasInput && i < KEYS_PER_FRAME && !controls.hasQuit(); i++) {
            wasInput = handle(terminal.poll(Duration.ZERO));
        }
    }

    private long nanosToCatchUp() {
        return Math.max(0, lastCaughtUp + FRAME_NANOS - System.nanoTime());
    }

    private void onSourceChange() {
        if (!sourceChanged.getAndSet(true)) {
            terminal.wake();
        }
    }

    private boolean isStale() {
        return workDone || sourceChanged.get();
    }

    private boolean isBusy() {
        return anyVisible(Pane::isBusy);
    }

    private boolean anyVisible(Predicate<Pane> test) {
        for (Pane pane : screen.visiblePanes()) {
            if (test.test(pane)) {
                return true;
            }
        }
        return false;
    }

    private Event nextEvent() throws IOException {
        if (isBusy()) {
            return terminal.poll(Duration.ZERO);
        }
        if (isStale()) {
            return terminal.poll(Duration.ofNanos(nanosToCatchUp()));
        }
        if (anyVisible(Pane::wantsRetry)) {
            workDone = true;
            return terminal.poll(RETRY);
        }
        return terminal.poll();
    }

    /** Returns whether it was the user's doing. */
    private boolean handle(Event event) {
        if (event instanceof Event.Key key) {
            controls.press(key);
        } else if (event instanceof Event.Paste paste) {
            controls.paste(paste.text());
        } else if (event instanceof Event.Mouse pointer) {
            controls.point(pointer.action(), screen.paneAt(pointer.row()));
        } else if (event instanceof Event.Resize) {
            screen.layOut();
        } else {
            hungUp |= event instanceof Event.HangUp;
            return false;
        }
        screen.showFocus();
        // Keys that arrive together each act on the page that the one before left.
        work(SLICE_AFTER_KEY);
        userWaits = true;
        return true;
    }

    private void work(Duration slice) {
        Budget budget = Budget.of(slice);
        for (Pane pane : screen.visiblePanes()) {
            pane.work(budget);
        }
    }

    private void catchUp() {
        lastCaughtUp = System.nanoTime();
        sourceChanged.set(false);
        screen.visiblePanes().forEach(Pane::takeSnapshot);
        work(SLICE_AFTER_KEY);
        workDone = false;
    }

    private void draw() {
        if (mouse != controls.wantsMouse()) {
            mouse = controls.wantsMouse();
            terminal.setMouseReporting(mouse);
        }
        screen.draw();
        userWaits = false;
        // Only now, so that a pane's first frame does not compete with counting a large file's lines.
        screen.watchVisible();
    }
}
