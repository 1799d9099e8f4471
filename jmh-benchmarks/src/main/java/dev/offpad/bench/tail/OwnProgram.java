package dev.offpad.bench.tail;

import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Style;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/** A small program such as a user writes: a log that scrolls 60 times a second. {@code f} has it work flat out. */
final class OwnProgram {
    static final int FLAT_OUT_FRAMES = 300_000;

    private static final Duration FRAME = Duration.ofSeconds(1).dividedBy(60);
    private static final Style NUMBER = Style.PLAIN.withForeground(Color.CYAN);
    private static final String WORDS =
            "request accepted from shard, cache miss, commit took long, will retry; ".repeat(3);

    private final Display display;
    private final Pad log;
    private long line;

    private OwnProgram(Display display) {
        this.display = display;
        log = display.newPad(display.rows(), display.cols());
        log.setScrolling(true);
    }

    public static void main(String[] arguments) throws IOException {
        try (LanternaDisplay terminal = LanternaDisplay.open()) {
            OwnProgram program = new OwnProgram(terminal.display());
            program.log.print(SampleLog.FIRST_MARK);
            while (true) {
                program.frame();
                if (terminal.poll(FRAME) instanceof Event.Key key) {
                    if (!key.is('f')) {
                        return;
                    }
                    program.workFlatOut();
                }
            }
        }
    }

    private void frame() {
        log.print('\n');
        log.setStyle(NUMBER);
        log.printNumber(line++);
        log.setStyle(Style.PLAIN);
        int start = (int) (line * 31 % 71);
        log.print(WORDS, start, start + 60 + (int) (line * 17 % 60));
        log.refresh(0, 0, display.area());
    }

    /** On a display of its own, or the terminal would set the pace. */
    private void workFlatOut() {
        try (Display unseen =
                Display.on(OutputStream.nullOutputStream(), display.rows(), display.cols(), display.capabilities())) {
            OwnProgram copy = new OwnProgram(unseen);
            for (int frame = 0; frame < FLAT_OUT_FRAMES; frame++) {
                copy.frame();
            }
        }
        log.print(SampleLog.LAST_MARK);
    }
}
