package dev.offpad.cli.tail.text;

import dev.offpad.Text;
import java.util.List;

/**
 * Reads a line that was written for a terminal as the text that was meant. What acts within the line is applied, and
 * what changes no text is dropped. What could hide other lines, and whatever is unknown, stays in the text to be seen.
 */
public final class Markup {
    private static final char ESCAPE = '\033';
    private static final char BELL = '\007';
    private static final char SHIFT_OUT = '\016';
    private static final char SHIFT_IN = '\017';
    private static final int LONGEST_SEQUENCE = 128;
    private static final int LONGEST_COMMAND = 4096;
    private static final int UNFINISHED = -1;

    /** Titles, the folder, links, progress, and the marks of a shell's prompt. */
    private static final List<String> SILENT_COMMANDS =
            List.of("0;", "1;", "2;", "7;", "8;", "9;4;", "133;", "633;", "3008;");

    /** The modes that switch or clear the screen. */
    private static final List<String> SCREEN_MODES = List.of("3", "47", "1047", "1049");

    private final String raw;
    private final LineCanvas canvas;

    private Markup(String raw) {
        this.raw = raw;
        this.canvas = new LineCanvas(raw.length());
    }

    /** Marks the bytes of a word that can take text apart, so that a search of undecoded bytes would miss it. */
    public static long markInterruptions(long word) {
        return Words.mark(word, ESCAPE) | Words.mark(word, '\b') | Words.mark(word | Words.repeat(1), SHIFT_IN);
    }

    /** Of incomplete text, a last CR or half a sequence is left undecoded, and counted in characters. */
    static Line read(String raw, boolean complete) {
        int first = nextMarkup(raw, 0);
        if (first == raw.length()) {
            return Line.plain(raw);
        }
        boolean endsInCrLf = complete && first == raw.length() - 1 && raw.charAt(first) == '\r';
        return endsInCrLf ? Line.plain(raw.substring(0, first)) : new Markup(raw).draw(complete);
    }

    private static int nextMarkup(String raw, int from) {
        int at = from;
        while (at < raw.length() && !isMarkup(raw.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isMarkup(char c) {
        return c < ' ' && (c == ESCAPE || c == '\r' || c == '\b' || c == SHIFT_IN || c == SHIFT_OUT);
    }

    private Line draw(boolean complete) {
        int at = 0;
        int lastReturn = raw.length();
        while (at < raw.length()) {
            char c = raw.charAt(at);
            int end = c == ESCAPE ? applyEscape(at) : at;
            if (end == UNFINISHED && !complete) {
                break;
            }
            if (end > at) {
                at = end;
                continue;
            }
            int next = at + 1;
            if (c == '\r') {
                canvas.goToStart();
                lastReturn = at;
            } else if (c == '\b') {
                canvas.goBack(1);
            } else if (c != SHIFT_IN && c != SHIFT_OUT) {
                next = nextMarkup(raw, next);
                canvas.write(raw, at, next);
                lastReturn = raw.length();
            }
            at = next;
        }
        boolean returnWaits = !complete && lastReturn < at && isAscii(lastReturn) && at - lastReturn < LONGEST_SEQUENCE;
        return canvas.toLine(raw.length() - (returnWaits ? lastReturn : at));
    }

    /** Returns the end of the sequence, or its start if it is to be shown. */
    private int applyEscape(int start) {
        int sgrEnd = Text.sgrEnd(raw, start, raw.length());
        if (sgrEnd == UNFINISHED) {
            return UNFINISHED;
        }
        if (sgrEnd > start && raw.charAt(sgrEnd - 1) == 'm') {
            canvas.setStyle(canvas.style().withSgr(raw, start, sgrEnd));
            return sgrEnd;
        }
        return switch (raw.charAt(start + 1)) {
            case '[' -> applyControlSequence(start);
            case ']' -> skipCommand(start);
            case '(', ')' -> {
                if (start + 2 == raw.length()) {
                    yield UNFINISHED;
                }
                // A choice of character set, which is half of what "tput sgr0" prints.
                yield "AB0".indexOf(raw.charAt(start + 2)) >= 0 ? start + 3 : start;
            }
            case '=', '>' -> start + 2;
            default -> start;
        };
    }

    private int applyControlSequence(int start) {
        int end = start + 2;
        while (end < raw.length()
                && end - start < LONGEST_SEQUENCE
                && raw.charAt(end) >= ' '
                && raw.charAt(end) < '@') {
            end++;
        }
        if (end == raw.length()) {
            return UNFINISHED;
        }
        String parameters = raw.substring(start + 2, end);
        char command = raw.charAt(end);
        boolean numeric = true;
        for (int i = 0; i < parameters.length(); i++) {
            numeric &= parameters.charAt(i) >= '0' && parameters.charAt(i) <= ';';
        }
        return (numeric ? apply(command, parameters) : isSilentSetting(command, parameters)) ? end + 1 : start;
    }

    private boolean apply(char command, String parameters) {
        switch (command) {
            case 'G' -> canvas.goToColumn(Math.max(1, number(parameters)) - 1);
            case 'C' -> canvas.goForward(Math.max(1, number(parameters)));
            case 'D' -> canvas.goBackOrToStart(Math.max(1, number(parameters)));
            case 'K', 'J' -> {
                if (number(parameters) != 0) {
                    return command == 'K';
                }
                canvas.eraseToEnd();
            }
            default -> {
                // Questions to the terminal, its window, and the insert mode.
                return "cnthl".indexOf(command) >= 0;
            }
        }
        return true;
    }

    private static boolean isSilentSetting(char command, String parameters) {
        if (parameters.startsWith("?") && (command == 'h' || command == 'l')) {
            for (String mode : parameters.substring(1).split(";", -1)) {
                if (SCREEN_MODES.contains(Integer.toString(number(mode)))) {
                    return false;
                }
            }
            return parameters.indexOf(' ') < 0;
        }
        boolean cursorShape = command == 'q' && parameters.length() <= 2 && parameters.endsWith(" ");
        boolean keyboard = "<=>?".indexOf(parameters.charAt(0)) >= 0 && "cmu".indexOf(command) >= 0;
        return cursorShape || keyboard;
    }

    private int skipCommand(int start) {
        int body = start + 2;
        int end = body;
        while (end < raw.length() && end - start < LONGEST_COMMAND && raw.charAt(end) >= ' ') {
            end++;
        }
        if (end == raw.length() || (raw.charAt(end) == ESCAPE && end + 1 == raw.length())) {
            // Only of ASCII is it known how many bytes have to wait.
            return isAscii(start) ? UNFINISHED : start;
        }
        int terminator = raw.charAt(end) == BELL ? 1 : raw.startsWith("\033\\", end) ? 2 : 0;
        for (String command : SILENT_COMMANDS) {
            if (terminator > 0 && raw.startsWith(command, body)) {
                return end + terminator;
            }
        }
        return start;
    }

    private boolean isAscii(int from) {
        for (int i = from; i < raw.length(); i++) {
            if (raw.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    private static int number(String parameters) {
        int value = 0;
        for (int i = 0; i < parameters.length() && parameters.charAt(i) >= '0' && parameters.charAt(i) <= '9'; i++) {
            value = Math.min(value * 10 + parameters.charAt(i) - '0', Short.MAX_VALUE);
        }
        return value;
    }
}
