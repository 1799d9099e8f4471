package dev.offpad.examples;

import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** A build's bars at the cursor, with finished steps printed above. */
public final class Progress {
    private static final List<String> MODULES = List.of(
            "text", "memory", "grid", "colours", "snapshots", "diff", "encoder", "input", "terminal", "commands");
    private static final int WORKERS = 3;
    private static final int NAME_COLS = 12;
    private static final int BAR_COLS = 40;
    private static final Style DONE = Style.PLAIN.withForeground(Color.GREEN);

    private final LanternaDisplay terminal;
    private final Display display;
    private final Pad bars;
    private final List<Step> running = new CopyOnWriteArrayList<>();
    private final AtomicInteger finished = new AtomicInteger();

    private record Step(String module, int files, AtomicInteger compiled) {}

    private Progress(LanternaDisplay terminal) {
        this.terminal = terminal;
        display = terminal.display();
        bars = display.newPad(WORKERS + 1, NAME_COLS + BAR_COLS + 10);
    }

    public static void main(String[] arguments) throws IOException {
        try (LanternaDisplay terminal = LanternaDisplay.open(
                Options.inline(WORKERS + 1).withCapturedOutput().erasedOnClose())) {
            new Progress(terminal).build();
        }
        System.out.println("Built " + MODULES.size() + " modules.");
    }

    private void build() throws IOException {
        ExecutorService workers = Executors.newFixedThreadPool(WORKERS);
        MODULES.forEach(module -> workers.execute(() -> compile(module)));
        workers.shutdown();
        display.setCursorVisible(false);
        do {
            draw();
        } while (!(terminal.poll(Duration.ofMillis(30)) instanceof Event.HangUp) && !workers.isTerminated());
    }

    /** Runs on a worker. */
    private void compile(String module) {
        Step step = new Step(module, 20 + 5 * module.length(), new AtomicInteger());
        running.add(step);
        try {
            for (; step.compiled().get() < step.files(); step.compiled().incrementAndGet()) {
                Thread.sleep(20);
            }
        } catch (InterruptedException e) {
            return;
        }
        if (module.equals("diff")) {
            // Code that knows nothing of the display can print as it always has.
            System.err.println("warning: diff uses a deprecated method");
        }
        terminal.printAbove("✓ " + module + ": " + step.files() + " files");
        running.remove(step);
        finished.incrementAndGet();
    }

    private void draw() {
        bars.erase();
        int row = 0;
        for (Step step : running) {
            drawBar(row++, step.module(), step.compiled().get(), step.files());
        }
        drawBar(row, "all", finished.get(), MODULES.size());
        terminal.setInlineRows(row + 1);
        terminal.setTitle("Building " + finished.get() + "/" + MODULES.size());
        bars.refresh(0, 0, display.area());
    }

    private void drawBar(int row, String name, int done, int total) {
        int width = Math.max(0, Math.min(BAR_COLS, display.cols() - NAME_COLS - 8));
        bars.print(row, 2, name);
        bars.fill(new Rect(row, NAME_COLS, 1, width), '·');
        bars.print(row, NAME_COLS, "━".repeat(width * done / total), DONE);
        bars.print(row, NAME_COLS + width + 1, done + "/" + total);
    }
}
