package dev.offpad.cli.demo;

import dev.offpad.Display;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;
import java.time.Duration;

/** Plays the scene on a terminal: moves it on in time, and answers the keys. */
final class Show {
    private static final long NANOS_PER_STEP = 1_000_000_000 / 60;
    private static final long NANOS_PER_SAMPLE = 100_000_000;
    private static final int COLUMNS_PER_KEY = 4;

    private final LanternaDisplay terminal;
    private final Display display;
    private final Meter meter = new Meter();
    private final Scene scene;
    private boolean paused;
    private boolean unlimited;
    private boolean done;

    Show(LanternaDisplay terminal) {
        this.terminal = terminal;
        display = terminal.display();
        scene = new Scene(display, meter);
    }

    void run(long frames) throws IOException {
        long due = System.nanoTime();
        for (long frame = 0; frame < frames && !done; frame++) {
            long start = System.nanoTime();
            if (!paused) {
                scene.advance();
            }
            scene.draw();
            meter.record(start, display);
            if (!paused && meter.nanosSinceSample() >= NANOS_PER_SAMPLE && meter.hasSentSinceSample()) {
                meter.sample();
            }
            due = unlimited ? start : Math.max(due + NANOS_PER_STEP, start);
            awaitNextStep(due);
        }
    }

    private void awaitNextStep(long due) throws IOException {
        if (paused) {
            handle(terminal.poll());
            meter.discardSample();
            return;
        }
        do {
            handle(terminal.poll(Duration.ofNanos(due - System.nanoTime())));
        } while (!done && System.nanoTime() - due < 0);
    }

    private void handle(Event event) {
        if (event instanceof Event.Key key) {
            press(key);
        } else if (event instanceof Event.Resize) {
            scene.layOut();
        } else if (event instanceof Event.HangUp) {
            done = true;
        }
    }

    private void press(Event.Key key) {
        switch (key.code()) {
            case ESCAPE -> done = true;
            case UP -> scrollBack(1);
            case DOWN -> scrollBack(-1);
            case PAGE_UP -> scrollBack(display.rows() / 2);
            case PAGE_DOWN -> scrollBack(-display.rows() / 2);
            case LEFT -> scene.pan(-COLUMNS_PER_KEY);
            case RIGHT -> scene.pan(COLUMNS_PER_KEY);
            default -> type(key);
        }
    }

    private void type(Event.Key key) {
        if (key.is('q')) {
            done = true;
        } else if (key.is(' ')) {
            setPaused(!paused);
        } else if (key.is('f')) {
            unlimited = !unlimited;
        } else if (key.is('w')) {
            scene.toggleWindow();
        }
    }

    private void scrollBack(int lines) {
        setPaused(true);
        scene.scrollBack(lines);
    }

    private void setPaused(boolean pause) {
        paused = pause;
        scene.showPaused(pause);
    }
}
