package example;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;

/** Draws on standard output, or with an argument on the terminal until a key is pressed. */
public final class Greeting {
    private Greeting() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            try (Display display = Display.on(System.out, 3, 20, Capabilities.of(ColorDepth.NONE))) {
                draw(display);
            }
            return;
        }
        try (LanternaDisplay terminal = LanternaDisplay.open()) {
            do {
                draw(terminal.display());
            } while (!(terminal.poll() instanceof Event.Key));
        }
    }

    private static void draw(Display display) {
        Pad pad = display.newPad(1_000_000, 40);
        pad.print(500_000, 0, "hello, 世界");
        pad.subpad(1, 10, 500_001, 2).print("subpad");
        pad.refresh(500_000, 0, display.area());
    }
}
