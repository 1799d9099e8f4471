package dev.offpad.lanterna.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Text;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.Map;

/**
 * Keeps frames in their columns on JediTerm, IntelliJ's terminal, which gives each UTF-16 unit a cell. There a mark
 * would take a column and a narrow character beyond U+FFFF two, and the next character would land on them anyway. So a
 * mark is composed with its letter or left out, and such a character becomes U+FFFD.
 */
final class JediTermFilter extends OutputStream {
    private static final int REPLACEMENT = 0xfffd;

    private final Batch batch;

    JediTermFilter(Batch batch) {
        this.batch = batch;
    }

    /** A multiplexer inherits the variable, and has cells of its own. */
    static boolean isNeededIn(Map<String, String> environment) {
        return "JetBrains-JediTerm".equals(environment.get("TERMINAL_EMULATOR"))
                && environment.getOrDefault("TERM", "").startsWith("xterm")
                && !environment.containsKey("TMUX")
                && !environment.containsKey("STY")
                && !environment.containsKey("ZELLIJ");
    }

    @Override
    public void write(byte[] frame, int offset, int length) {
        int start = offset;
        int end = offset + length;
        while (start < end && frame[start] >= 0) {
            start++;
        }
        if (start == end) {
            batch.write(frame, offset, length);
        } else {
            batch.add(withinCells(new String(frame, offset, length, UTF_8)));
        }
    }

    @Override
    public void write(int b) {
        batch.write(b);
    }

    private static String withinCells(String frame) {
        StringBuilder kept = new StringBuilder(frame.length());
        for (int start = 0, end; start < frame.length(); start = end) {
            end = Text.clusterEnd(frame, start, frame.length());
            int width = Text.width(frame, start, end);
            if (frame.charAt(start) < ' ' || end - start <= width) {
                kept.append(frame, start, end);
            } else {
                kept.append(shortened(frame.substring(start, end), width));
            }
        }
        return kept.toString();
    }

    /** The cluster in no more units than it has columns. */
    private static String shortened(String cluster, int width) {
        StringBuilder kept = new StringBuilder();
        for (int codePoint :
                Normalizer.normalize(cluster, Normalizer.Form.NFC).codePoints().toArray()) {
            int own = Text.width(Character.toString(codePoint));
            if (own > 0 && Text.width(kept) + own <= width) {
                kept.appendCodePoint(own < Character.charCount(codePoint) ? REPLACEMENT : codePoint);
            }
        }
        return kept.toString();
    }
}
