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
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The loop of the full-screen tailer. One thread reads keys, searches and draws. Searches run in short slices between
 * keys, and with nothing to do it sleeps until a key or a source wakes it.
 */
public final class Viewer {
    private static final Duration SLICE = Duration.ofMillis(8);
    private static final Duration SLICE_AFTER_KEY = Duration.ofMillis(2);
    private static final Duration RETRY = Duration.ofMillis(250);

    private final LanternaDisplay terminal;
    private final Controls controls;
    private final Screen screen;
    private final FramePacer pacer = new FramePacer(System.nanoTime());
    private final AtomicBoolean sourceChanged = new AtomicBoolean();
    private boolean userWaits;
    private boolean workDone;
    private boolean mouse;

    /** How the panes start out. */
    public record Options(@Nullable Query filter, boolean wrap, boolean mouse) {}

    public Viewer(LanternaDisplay terminal, List<Source> sources, Options options) {
        List<Pane> panes = new ArrayList<>();
        for (Source source : sources) {
            Pane pane = new Pane(source);
            pane.view().setFilter(options.filter(), pane.view().top());
            pane.view().setWrapping(options.wrap());
            panes.add(pane);
        }
        this.terminal = terminal;
        this.controls = new Controls(panes, options.mouse());
        this.screen = new Screen(terminal.display(), controls);
    }

    /** Returns when the user quits or the terminal is gone. */
    public void run() throws IOException {
        // Sources start after the first frame, which then does not compete with counting a large file's lines.
        drawFrame();
        for (Pane pane : controls.panes()) {
            pane.source().start(this::onSourceChange);
        }
        while (!controls.hasQuit()) {
            if (isStale() && pacer.nanosToWait(System.nanoTime(), userWaits) == 0) {
                drawFrame();
            } else if (isBusy()) {
                work(SLICE);
                workDone = true;
            }
            Event event = nextEvent();
            if (event instanceof Event.HangUp) {
                return;
            }
            handle(event);
        }
    }

    private void onSourceChange() {
        if (!sourceChanged.getAndSet(true)) {
            terminal.wake();
        }
    }

    private boolean isStale() {
        return userWaits || workDone || sourceChanged.get();
    }

    private boolean isBusy() {
        return screen.visiblePanes().stream().anyMatch(Pane::isBusy);
    }

    private Event nextEvent() throws IOException {
        if (isBusy()) {
            return terminal.poll(Duration.ZERO);
        }
        if (isStale()) {
            return terminal.poll(Duration.ofNanos(pacer.nanosToWait(System.nanoTime(), userWaits)));
        }
        if (screen.visiblePanes().stream().anyMatch(Pane::isUnreadable)) {
            workDone = true;
            return terminal.poll(RETRY);
        }
        return terminal.poll();
    }

    private void handle(Event event) {
        if (event instanceof Event.Key key) {
            controls.press(key);
        } else if (event instanceof Event.Mouse pointer) {
            controls.point(pointer.action(), screen.paneAt(pointer.row()));
        } else if (event instanceof Event.Resize) {
            screen.layOut();
        } else {
            return;
        }
        screen.showFocus();
        // Keys that arrive together each act on the page that the one before left.
        work(SLICE_AFTER_KEY);
        userWaits = true;
    }

    private void work(Duration slice) {
        Budget budget = Budget.of(slice);
        for (Pane pane : screen.visiblePanes()) {
            pane.work(budget);
        }
    }

    private void drawFrame() {
        sourceChanged.set(false);
        controls.panes().forEach(Pane::takeSnapshot);
        work(SLICE_AFTER_KEY);
        if (mouse != controls.wantsMouse()) {
            mouse = controls.wantsMouse();
            terminal.setMouseReporting(mouse);
        }
        long start = System.nanoTime();
        screen.draw();
        pacer.drew(start, System.nanoTime());
        userWaits = false;
        workDone = false;
    }
}
