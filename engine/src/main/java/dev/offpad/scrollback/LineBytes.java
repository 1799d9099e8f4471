package dev.offpad.scrollback;

import dev.offpad.cell.Colors;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A line as it is kept: UTF-8, valid or not, that starts in the plain style. Where the style changes stands {@link
 * #MARK}, which no UTF-8 holds, and then the style's bits as a number: seven bits to a byte, lowest first, with the top
 * bit set in all but the last. With {@link #DECORATED} among them there follow the underline's colour and the length of
 * the link, as such numbers, and the link's ASCII. Text follows every mark.
 */
public final class LineBytes {
    /** The most bytes of a line, marks included. */
    public static final int LIMIT = 1 << 14;

    static final int MARK = 0xff;

    /** Stands for a byte or a surrogate that is no text. It is invalid UTF-8 too. */
    static final int INVALID = 0xfe;

    /** No style has this bit. */
    static final long DECORATED = 1L << 62;

    private static final int BITS_PER_BYTE = 7;
    private static final int MORE = 1 << BITS_PER_BYTE;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    /** Its size is a multiple of a word's. */
    byte[] bytes = new byte[256];

    int length;

    static int wordsOf(int length) {
        return (length + Long.BYTES - 1) / Long.BYTES;
    }

    static int sizeOfNumber(long number) {
        return 1 + (Long.SIZE - 1 - Long.numberOfLeadingZeros(number | 1)) / BITS_PER_BYTE;
    }

    static int sizeOfMark(long style, int underlineColor, String link) {
        return isDecorated(underlineColor, link)
                ? 1
                        + sizeOfNumber(DECORATED)
                        + sizeOfNumber(underlineColor)
                        + sizeOfNumber(link.length())
                        + link.length()
                : 1 + sizeOfNumber(style);
    }

    /** How many bytes the character that starts with this one should have. */
    static int sizeOfCharacter(int lead) {
        return lead < 0xc2 || lead > 0xf4 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
    }

    void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * Integer.highestOneBit(length + more - 1));
        }
    }

    void add(int value) {
        reserve(1);
        bytes[length++] = (byte) value;
    }

    void addMark(long style, int underlineColor, String link) {
        add(MARK);
        if (!isDecorated(underlineColor, link)) {
            addNumber(style);
            return;
        }
        addNumber(style | DECORATED);
        addNumber(underlineColor);
        addNumber(link.length());
        for (int index = 0; index < link.length(); index++) {
            add(link.charAt(index));
        }
    }

    long numberAt(int index) {
        long number = 0;
        for (int next = index, shift = 0; ; next++, shift += BITS_PER_BYTE) {
            number |= (long) (bytes[next] & (MORE - 1)) << shift;
            if (bytes[next] >= 0) {
                return number;
            }
        }
    }

    /** Becomes a copy of a line, without a last character that still lacks some of its bytes. */
    void copyWholeCharacters(LineBytes source) {
        length = 0;
        reserve(source.length);
        System.arraycopy(source.bytes, 0, bytes, 0, source.length);
        length = source.length;
        int lead = length - 1;
        while (lead > 0 && length - lead < 3 && (bytes[lead] & 0xc0) == 0x80) {
            lead--;
        }
        if (lead >= 0 && lead + sizeOfCharacter(bytes[lead] & 0xff) > length) {
            length = lead;
        }
    }

    long word(int index) {
        return (long) WORDS.get(bytes, index * Long.BYTES);
    }

    void setWord(int index, long word) {
        WORDS.set(bytes, index * Long.BYTES, word);
    }

    private static boolean isDecorated(int underlineColor, String link) {
        return underlineColor != Colors.DEFAULT || !link.isEmpty();
    }

    private void addNumber(long number) {
        long rest = number;
        for (; rest >= MORE; rest >>>= BITS_PER_BYTE) {
            add((int) rest | MORE);
        }
        add((int) rest);
    }
}
