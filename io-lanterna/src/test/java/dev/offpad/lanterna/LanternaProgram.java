package dev.offpad.lanterna;

import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.terminal.DefaultTerminalFactory;
import java.io.IOException;

/** An ordinary Lanterna program but for one line. Each key scrolls a log between two fixed rows, and Enter ends it. */
public final class LanternaProgram {
    private LanternaProgram() {}

    public static void main(String[] args) throws IOException {
        try (Screen screen = new OffpadScreen(new DefaultTerminalFactory().createHeadlessTerminal())) {
            screen.startScreen();
            int top = 0;
            do {
                draw(screen, top++);
            } while (screen.readInput().getKeyType() != KeyType.Enter);
        }
    }

    private static void draw(Screen screen, int top) throws IOException {
        screen.doResizeIfNecessary();
        screen.clear();
        TextGraphics graphics = screen.newTextGraphics();
        int last = screen.getTerminalSize().getRows() - 1;
        graphics.putString(0, 0, "ready");
        for (int row = 1; row < last; row++) {
            graphics.putString(0, row, ("line " + (top + row) + " ").repeat(5));
        }
        graphics.setForegroundColor(new TextColor.RGB(200, 100, 50)).putString(0, last, "footer");
        screen.refresh();
    }
}
