package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.view.Criteria;
import dev.offpad.cli.tail.view.Form;
import dev.offpad.cli.tail.view.Reading;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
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
    private static final int FRAMES_PER_SECOND = 60;

    /** Each log of a merge is open and polled all the time. */
    public static final int MOST_MERGED = 256;

    private static final long FRAME_NANOS = TimeUnit.SECONDS.toNanos(1) / FRAMES_PER_SECOND;
    private static final int KEYS_PER_FRAME = 8;
    private static final Duration SLICE = Duration.ofMillis(8);
    private static final Duration SLICE_AFTER_KEY = Duration.ofMillis(2);
    private static final long FIGURES_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final Duration RETRY = Duration.ofMillis(250);

    private final LanternaDisplay terminal;
    private final Controls controls;
    private final Screen screen;
    private final AtomicBoolean sourceChanged = new AtomicBoolean();
    private @Nullable Pointer pointer;
    private long lastCaughtUp;
    private boolean userWaits;
    private boolean workDone;
    private boolean mouse;
    private boolean hungUp;

    /**
     * How the panes start out.
     *
     * @param lastLines how many of each log's last lines to start at; negative for as many as fit
     * @param atStart whether to open at the first line, unless last lines are asked for
     * @param names whether each line shows which log it is from, as it does in any merge
     * @param literal whether a typed pattern starts out as plain text
     */
    public record Options(
            Reading reading,
            Criteria filters,
            Form form,
            long lastLines,
            boolean atStart,
            boolean merge,
            boolean names,
            boolean literal,
            boolean wrap,
            boolean mouse) {
        /** As without any option, for logs that were written just now. */
        public static Options usual(int logs) {
            long[] lastWritten = new long[logs];
            Arrays.fill(lastWritten, System.currentTimeMillis() / 1000);
            return new Options(
                    new Reading(null, lastWritten),
                    Criteria.NONE,
                    Form.READABLE,
                    -1,
                    false,
                    false,
                    false,
                    false,
                    false,
                    true);
        }
    }

    public Viewer(LanternaDisplay terminal, List<Source> sources, Options options) {
        this.terminal = terminal;
        this.controls = new Controls(sources, options, new Clipboard() {
            // Linking a method reference would delay the first screen.
            @Override
            public boolean put(String text) {
                return terminal.copyToClipboard(text);
            }
        });
        this.screen = new Screen(terminal.display(), controls, this::onSourceChange);
    }

    /** Takes the terminal, and gives it back when the user quits. */
    public static void show(List<Source> sources, Options options) throws IOException, InterruptedException {
        // Opening the terminal waits for stty, and the first log can be looked at meanwhile.
        Thread firstLook = new Thread(sources.get(0)::snapshot, "offpad-first-look");
        firstLook.setDaemon(true);
        firstLook.start();
        try (LanternaDisplay terminal = LanternaDisplay.open(dev.offpad.lanterna.Options.fullScreen()
                .paced(FRAMES_PER_SECOND)
                .withPaste())) {
            firstLook.join();
            new Viewer(terminal, sources, options).run();
        }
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
            } else if (hasBackgroundWork()) {
                workInBackground();
            }
            handleAll(nextEvent());
        }
        if (controls.isSaving()) {
            controls.keeper().cancelSaving(controls.panes().focused());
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

    private boolean hasBackgroundWork() {
        for (Pane pane : screen.visiblePanes()) {
            if (pane.hasFiguresToFill()) {
                return true;
            }
        }
        return controls.isSaving();
    }

    /** Saves and counts. Progress is drawn less often than a log that moves, and at once when it is complete. */
    private void workInBackground() {
        Budget budget = Budget.of(SLICE);
        if (controls.isSaving()) {
            controls.keeper().work(controls.panes().focused(), budget);
        }
        for (Pane pane : screen.visiblePanes()) {
            pane.fillFigures(budget);
        }
        workDone |= !hasBackgroundWork() || System.nanoTime() - lastCaughtUp > FIGURES_NANOS;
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
        if (isBusy() || hasBackgroundWork()) {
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
        } else if (event instanceof Event.Mouse pointed) {
            pointer = pointer == null ? new Pointer(controls, screen) : pointer;
            pointer.handle(pointed);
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
