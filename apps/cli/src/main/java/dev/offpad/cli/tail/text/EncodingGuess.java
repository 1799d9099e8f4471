package dev.offpad.cli.tail.text;

import java.nio.charset.StandardCharsets;

/** Recognises byte-order marks, and UTF-16 without one. Everything else is read as UTF-8. */
final class EncodingGuess {
    private static final int BYTE_ORDER_MARK = 0xfeff;

    private EncodingGuess() {}

    static Encoding of(byte[] sample, int length) {
        if (length >= 4 && startsWith(sample, 0xff, 0xfe, 0, 0)) {
            return Encoding.utf32(false);
        }
        if (length >= 4 && startsWith(sample, 0, 0, 0xfe, 0xff)) {
            return Encoding.utf32(true);
        }
        int little = evidence(Encoding.UTF_16LE, sample, length);
        int big = evidence(Encoding.UTF_16BE, sample, length);
        if (little == 0 && big == 0) {
            return Encoding.UTF_8;
        }
        return little >= big ? Encoding.UTF_16LE : Encoding.UTF_16BE;
    }

    /** A few bytes with a line end will do, and so will a few of plain ASCII. */
    static boolean canTell(byte[] sample, int length) {
        boolean ascii = true;
        boolean lineEnd = false;
        for (int i = 0; i < length; i++) {
            ascii &= isAsciiText(sample[i]);
            lineEnd |= isCrOrLf(sample[i]);
        }
        return length >= 2 && (ascii || lineEnd);
    }

    /** How strongly the sample suggests this byte order; zero if it does not. */
    private static int evidence(Encoding order, byte[] sample, int length) {
        if (length >= 2 && order.unitAt(sample, 0) == BYTE_ORDER_MARK) {
            return Integer.MAX_VALUE;
        }
        int units = 0;
        int ascii = 0;
        int lineEnds = 0;
        for (int i = 0; i + 2 <= length; i += 2) {
            int unit = order.unitAt(sample, i);
            units += unit == 0 ? 0 : 1;
            if (isAsciiText(unit) && !inRunOfNuls(sample, order.bigEndian() ? i : i + 1, length)) {
                ascii++;
                lineEnds += isCrOrLf(unit) ? 1 : 0;
            }
        }
        int lineEndBytes = 0;
        for (int i = 0; i < (length & -2); i++) {
            lineEndBytes += isCrOrLf(sample[i]) ? 1 : 0;
        }
        // Other scripts have few ASCII units, but their lines still end in them. A stray NUL in UTF-8 does neither.
        boolean lineEndsAgree = lineEnds * 2 >= lineEndBytes;
        boolean mostlyAscii = ascii * 2 > units;
        boolean otherScript = lineEnds > 0 && isGarbledAsUtf8(sample, length);
        return lineEndsAgree && (mostlyAscii || otherScript) ? ascii : 0;
    }

    private static boolean isGarbledAsUtf8(byte[] sample, int length) {
        String text = new String(sample, 0, length, StandardCharsets.UTF_8).replace("\0", "");
        long garbled = text.chars()
                .filter(c -> c == '\ufffd' || (c < ' ' && c != '\033' && !isAsciiText(c)))
                .count();
        return garbled * 8 > text.length();
    }

    private static boolean inRunOfNuls(byte[] sample, int index, int length) {
        return (index >= 2 && sample[index - 1] == 0 && sample[index - 2] == 0)
                || (index + 2 < length && sample[index + 1] == 0 && sample[index + 2] == 0);
    }

    private static boolean isAsciiText(int unit) {
        return (unit >= ' ' && unit <= '~') || unit == '\t' || isCrOrLf(unit);
    }

    private static boolean startsWith(byte[] sample, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (sample[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isCrOrLf(int unit) {
        return unit == '\r' || unit == '\n';
    }
}
