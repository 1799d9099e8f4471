package dev.offpad.cli.tail.screen;

import dev.offpad.Display;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.view.Row;
import dev.offpad.cli.tail.view.View;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Prints logs that fit one screen under the shell's prompt, in their colours, as {@code less -F} does. */
public final class Pager {
    /** A pipe that is silent for this long may never end. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private static final Duration TIME_TO_FILTER = Duration.ofMillis(200);

    private Pager() {}

    /** Returns false, having printed nothing, if they need the full screen. */
    public static boolean printIfShort(List<Source> sources, Viewer.Options options)
            throws IOException, InterruptedException {
        if (sources.size() > 1 && !options.merge()) {
            return false;
        }
        // Such a display is as high as the terminal, and takes no room until it is drawn.
        try (LanternaDisplay terminal = LanternaDisplay.open(Options.inline(Display.MAX_SCREEN_SIZE))) {
            Display display = terminal.display();
            Pane pane = new Panes(sources, options).focused();
            Margin margin = pane.showsSources() ? new Margin(pane.labels(), display.cols()) : null;
            pane.view().setWrapping(true);
            pane.view().resize(display.rows(), display.cols() - (margin == null ? 0 : margin.cols()));
            if (!fits(pane)) {
                return false;
            }
            List<Row> page = pane.view().page();
            if (!page.isEmpty()) {
                terminal.setInlineRows(page.size());
                try (PagePainter painter = new PagePainter(display, display.area())) {
                    painter.paint(page, new Marks(0, margin, null, null, null));
                    painter.stage();
                    display.update();
                }
            }
            return true;
        }
    }

    /** Whether the logs end within the page, and leave a row for the prompt. */
    private static boolean fits(Pane pane) throws InterruptedException {
        Semaphore changed = new Semaphore(0);
        for (Source source : pane.sources()) {
            if (!source.isInPlace()) {
                source.watch(changed::release);
            }
        }
        View view = pane.view();
        long deadline = System.nanoTime() + 4 * PATIENCE.toNanos();
        do {
            changed.drainPermits();
            pane.takeSnapshot();
            Budget budget = Budget.of(TIME_TO_FILTER);
            do {
                pane.work(budget);
            } while (pane.isBusy() && !budget.isSpent());
            if (pane.isBusy()
                    || view.page().size() >= view.height()
                    || !pane.notice().isEmpty()) {
                return false;
            }
            if (hasEnded(pane)) {
                return pane.message().isEmpty();
            }
        } while (changed.tryAcquire(PATIENCE.toNanos(), TimeUnit.NANOSECONDS) && System.nanoTime() - deadline < 0);
        return false;
    }

    private static boolean hasEnded(Pane pane) {
        for (int log = 0; log < pane.sources().size(); log++) {
            if (!pane.sources().get(log).isInPlace()
                    && pane.view().snapshot(log).state() != Snapshot.State.ENDED) {
                return false;
            }
        }
        return true;
    }
}
