package dev.offpad.cli.tail.entry;

import dev.offpad.cli.tail.text.Words;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Passes over JSON lines below a level without decoding them. It reads only the usual case, where plain values come
 * before the level, and stops at any other line, which the {@link Header} then judges.
 */
public final class LevelGlance {
    private static final long CONTROL_BITS = Words.repeat(0xe0);

    private LevelGlance() {}

    /** From the start of an entry in UTF-8, the start of the first that may be of the least level, or goes on. */
    public static int skipBelow(Level least, byte[] bytes, int from, int to) {
        int at = from;
        while (opensRecord(bytes, at, to)) {
            int end = firstControl(bytes, at, to);
            int next = end + (end < to && bytes[end] == '\r' ? 2 : 1);
            Level level = opensRecord(bytes, next, to) && bytes[next - 1] == '\n' ? levelIn(bytes, at, end) : null;
            if (level == null || level.compareTo(least) >= 0) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** Docker's wrapper, with its {@code log}, may hold a line that continues an entry. */
    private static boolean opensRecord(byte[] bytes, int at, int to) {
        return at + Long.BYTES <= to
                && bytes[at] == '{'
                && bytes[at + 1] == '"'
                && !(bytes[at + 2] == 'l' && bytes[at + 3] == 'o' && bytes[at + 4] == 'g' && bytes[at + 5] == '"');
    }

    private static int firstControl(byte[] bytes, int from, int to) {
        for (int i = from; i + Long.BYTES <= to; i += Long.BYTES) {
            long controls = Words.markZeros(Words.at(bytes, i) & CONTROL_BITS);
            if (controls != 0) {
                return i + Words.firstMarked(controls);
            }
        }
        return to;
    }

    private static @Nullable Level levelIn(byte[] bytes, int from, int to) {
        for (int key = from + 1; key < to && bytes[key] == '"'; ) {
            int keyEnd = stringEnd(bytes, key + 1, to);
            if (keyEnd + 2 >= to || bytes[keyEnd + 1] != ':') {
                return null;
            }
            int value = afterSpace(bytes, keyEnd + 2);
            int quotes = bytes[value] == '"' ? 1 : 0;
            int valueEnd = quotes > 0 ? stringEnd(bytes, value + 1, to) : numberEnd(bytes, value, to);
            if (valueEnd + quotes >= to || (bytes[valueEnd + quotes] != ',' && bytes[valueEnd + quotes] != '}')) {
                return null;
            }
            String name = text(bytes, key + 1, keyEnd);
            if (Role.of(name) == Role.LEVEL) {
                return Level.inField(name, text(bytes, value + quotes, valueEnd));
            }
            key = afterSpace(bytes, valueEnd + quotes + 1);
        }
        return null;
    }

    /** The closing quote of a string without escapes, or else {@code to}. */
    private static int stringEnd(byte[] bytes, int from, int to) {
        for (int i = from; i < to && bytes[i] != '\\'; i++) {
            if (bytes[i] == '"') {
                return i;
            }
        }
        return to;
    }

    private static int numberEnd(byte[] bytes, int from, int to) {
        int end = from;
        while (end < to && ((bytes[end] >= '0' && bytes[end] <= '9') || bytes[end] == '.')) {
            end++;
        }
        return end;
    }

    private static int afterSpace(byte[] bytes, int index) {
        return bytes[index] == ' ' ? index + 1 : index;
    }

    private static String text(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }
}
