package dev.offpad.jline.device;

import dev.offpad.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.nativ.Kernel32.CONSOLE_SCREEN_BUFFER_INFO;

/**
 * Draws on a console that takes no control sequences: that of Windows before 10, its legacy mode, or Wine's. The few
 * that a display without features sends become calls, and all others are dropped. JLine keeps its own such writer to
 * itself, and that prints what it does not know.
 */
final class ClassicConsole {
    private static final Pattern SEQUENCE = Pattern.compile("\033(\\[[ -?]*[@-~]|][^\007]*\007|[0-Z])");
    private static final Pattern BASIC = Pattern.compile("\033\\[((?:\\d{0,4};)*\\d{0,4})([A-DHJKm])");
    private static final String ENTER_SCREEN = "\033[?1049h";
    private static final String LEAVE_SCREEN = "\033[?1049l";

    private final ConsoleScreen screen;
    private final ClassicPen pen;

    ClassicConsole(ConsoleScreen screen) throws IOException {
        this.screen = screen;
        pen = new ClassicPen(screen.state().attributes);
    }

    /** There is only one screen, so leaving the other clears it. */
    static String onlyBasicSequences(String text) {
        Matcher sequences = SEQUENCE.matcher(text.replace(LEAVE_SCREEN, "\033[m\033[H\033[J"));
        return sequences.replaceAll(each -> BASIC.matcher(each.group()).matches() ? "$0" : "");
    }

    void write(String output) throws IOException {
        // What the user had on the screen goes into the history first.
        String scrolledAway = "\n".repeat(screen.state().windowHeight()) + "\033[H";
        String text = onlyBasicSequences(output.replace(ENTER_SCREEN, scrolledAway));
        Matcher sequence = BASIC.matcher(text);
        int start = 0;
        while (sequence.find()) {
            print(text, start, sequence.start());
            int[] parameters = Arrays.stream(sequence.group(1).split(";", -1))
                    .mapToInt(each -> each.isEmpty() ? 0 : Integer.parseInt(each))
                    .toArray();
            perform(sequence.group(2).charAt(0), parameters);
            start = sequence.end();
        }
        print(text, start, text.length());
    }

    /** The console may give each char a cell, so the cursor is put right after a cluster that takes more or fewer. */
    private void print(String text, int start, int end) throws IOException {
        int written = start;
        int index = start;
        while (index < end) {
            int next = Text.clusterEnd(text, index, end);
            int width = Text.width(text, index, next);
            if (text.charAt(index) >= ' ' && width != next - index) {
                screen.write(text.substring(written, index));
                CONSOLE_SCREEN_BUFFER_INFO state = screen.state();
                screen.write(text.substring(index, next));
                int col = state.cursorPosition.x + width;
                if (col < state.size.x) {
                    // By way of the first column, as Wine moves its terminal's cursor from where it believes that is.
                    screen.moveTo(state.cursorPosition.y, 0);
                    screen.moveTo(state.cursorPosition.y, col);
                }
                written = next;
            }
            index = next;
        }
        screen.write(text.substring(written, end));
    }

    private void perform(char command, int[] parameters) throws IOException {
        if (command == 'm') {
            pen.apply(parameters);
            screen.setColors(pen.attributes());
            return;
        }
        CONSOLE_SCREEN_BUFFER_INFO state = screen.state();
        int row = state.cursorPosition.y;
        int col = state.cursorPosition.x;
        int first = Math.max(1, parameters[0]);
        int second = parameters.length > 1 ? Math.max(1, parameters[1]) : 1;
        int restOfRow = state.size.x - col;
        switch (command) {
            case 'A' -> moveWithin(state, row - first, col);
            case 'B' -> moveWithin(state, row + first, col);
            case 'C' -> moveWithin(state, row, col + first);
            case 'D' -> moveWithin(state, row, col - first);
            case 'H' -> moveWithin(state, state.window.top + first - 1, second - 1);
            case 'K' -> screen.erase(state.cursorPosition, restOfRow, pen.plain());
            default -> {
                int rowsBelow = Math.max(0, state.window.bottom - row);
                screen.erase(state.cursorPosition, restOfRow + rowsBelow * state.size.x, pen.plain());
            }
        }
    }

    private void moveWithin(CONSOLE_SCREEN_BUFFER_INFO state, int row, int col) throws IOException {
        screen.moveTo(
                Math.max(state.window.top, Math.min(row, state.window.bottom)),
                Math.max(0, Math.min(col, state.size.x - 1)));
    }
}
