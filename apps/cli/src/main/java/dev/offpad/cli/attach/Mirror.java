package dev.offpad.cli.attach;

import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.Pad;
import dev.offpad.Rect;
import dev.offpad.agent.link.ViewerMessage.Screen;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Plays the agent's frames on a pad, so that the viewer has the cells to dim and draw over when the frames stop. The
 * agent is told of a terminal that can only move the cursor, erase and colour, and that is all that is understood here.
 */
final class Mirror {
    private static final Pattern TOKEN =
            Pattern.compile("\033\\[(\\??)([0-9]{0,4})(?:;([0-9]{0,4}))?[0-9;:]*([@-~])|([^\\x00-\\x1f]+)|[\r\n\b]");

    private final Pad pad;
    /** The SGR sequences since the last reset. Each sets absolute values, so only its latest use is kept. */
    private final Set<String> pen = new LinkedHashSet<>();

    private int row;
    private int col;

    Mirror(Display display) {
        pad = display.newPad(Screen.MAX_ROWS + 1, Screen.MAX_COLS + 1); // so that no text wraps
    }

    /** What to ask the agent for. Of a terminal beyond the limits, the top left corner is used. */
    static Screen screenFor(Rect area) {
        return new Screen(
                Math.min(area.rows(), Screen.MAX_ROWS),
                Math.min(area.cols(), Screen.MAX_COLS),
                ColorDepth.RGB,
                Set.of(Feature.GRAPHEME_CLUSTERS));
    }

    void play(byte[] frame) {
        Matcher token = TOKEN.matcher(new String(frame, StandardCharsets.UTF_8));
        while (token.find()) {
            if (token.group(5) != null) {
                pad.printAnsi(String.join("", pen) + token.group(5));
                col = pad.cursorCol();
            } else if (token.group(4) == null) {
                control(token.group().charAt(0));
            } else if (token.group(1).isEmpty()) {
                command(token.group(), numberIn(token.group(2)), numberIn(token.group(3)));
            }
            row = Math.max(0, Math.min(row, Screen.MAX_ROWS - 1));
            col = Math.max(0, Math.min(col, Screen.MAX_COLS));
            pad.moveCursor(row, col);
        }
    }

    void stage(Rect area) {
        pad.touch();
        pad.stage(0, 0, area.intersect(new Rect(0, 0, Screen.MAX_ROWS, Screen.MAX_COLS)));
    }

    private void control(char character) {
        switch (character) {
            case '\r' -> col = 0;
            case '\n' -> row++;
            default -> col--;
        }
    }

    private void command(String sequence, int first, int second) {
        int count = Math.max(1, first);
        switch (sequence.charAt(sequence.length() - 1)) {
            case 'A' -> row -= count;
            case 'B' -> row += count;
            case 'C' -> col += count;
            case 'D' -> col -= count;
            case 'H' -> {
                row = first - 1;
                col = second - 1;
            }
            case 'J' -> pad.clearToBottom();
            case 'K' -> pad.clearToEndOfLine();
            case 'm' -> {
                if (first == 0) {
                    pen.clear();
                }
                pen.remove(sequence);
                pen.add(sequence);
            }
            default -> {}
        }
    }

    private static int numberIn(@Nullable String digits) {
        return digits == null || digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }
}
