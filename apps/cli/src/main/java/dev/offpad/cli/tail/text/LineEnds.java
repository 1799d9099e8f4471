package dev.offpad.cli.tail.text;

/**
 * Decides from a log's first bytes what a CR is. Where there is an LF, it goes back to the start of the line, as a
 * progress bar's does. Where there is none, it ends the line, unless the log is nothing but such a bar so far.
 */
public final class LineEnds {
    /** An LF past these bytes does not change the choice. */
    public static final int SAMPLE_SIZE = 64 << 10;

    private static final int STATES_COMPARED = 8;

    private LineEnds() {}

    /** Whether no further bytes can change the choice. */
    public static boolean areSettled(Encoding encoding, byte[] sample, int length) {
        return length >= SAMPLE_SIZE || encoding.withReturnEndingLines(false).firstBreak(sample, 0, length) >= 0;
    }

    public static Encoding choose(Encoding encoding, byte[] sample, int length) {
        Encoding lineFeeds = encoding.withReturnEndingLines(false);
        Encoding returns = encoding.withReturnEndingLines(true);
        if (lineFeeds.firstBreak(sample, 0, length) >= 0 || returns.firstBreak(sample, 0, length) < 0) {
            return lineFeeds;
        }
        return isBar(new String(sample, 0, length, encoding.charset())) ? lineFeeds : returns;
    }

    /** A bar goes back before it draws, and its states start with the same word. In doubt, no text is hidden. */
    private static boolean isBar(String text) {
        String[] states = text.split("\r", STATES_COMPARED + 2);
        if (!Markup.read(states[0], true).text().replace("\ufeff", "").isBlank()) {
            return false;
        }
        String label = firstWord(states[1]);
        // The last may be unfinished.
        for (int i = 2; i < states.length - 1; i++) {
            if (!states[i].isBlank() && !firstWord(states[i]).equals(label)) {
                return false;
            }
        }
        // Lines end in a CR, which a bar's last state does not.
        return !text.endsWith("\r") || text.isBlank() || text.indexOf('%') >= 0;
    }

    private static String firstWord(String state) {
        String text = Markup.read(state, true).text();
        int start = 0;
        while (start < text.length() && !Character.isLetter(text.charAt(start)) && text.charAt(start) != '%') {
            start++;
        }
        int end = start;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }
}
