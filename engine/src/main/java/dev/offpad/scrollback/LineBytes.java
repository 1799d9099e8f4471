package dev.offpad.scrollback;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A line as it is kept: UTF-8, valid or not, that starts in the plain style. Where the style changes stands {@link
 * #MARK}, which no UTF-8 holds, and then the style's bits, seven to a byte, lowest first, with the top bit set in all
 * but the last. Text follows every mark.
 */
public final class LineBytes {
    /** The most bytes of a line, marks included. */
    public static final int LIMIT = 1 << 14;

    static final int MARK = 0xff;

    /** Stands for a byte or a surrogate that is no text. It is invalid UTF-8 too. */
    static final int INVALID = 0xfe;

    private static final int STYLE_BITS_PER_BYTE = 7;
    private static final int MORE = 1 << STYLE_BITS_PER_BYTE;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    /** Its size is a multiple of a word's. */
    byte[] bytes = new byte[256];

    int length;

    static int wordsOf(int length) {
        return (length + Long.BYTES - 1) / Long.BYTES;
    }

    static int sizeOfMark(long style) {
        return 2 + (Long.SIZE - 1 - Long.numberOfLeadingZeros(style | 1)) / STYLE_BITS_PER_BYTE;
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

    void addMark(long style) {
        add(MARK);
        long rest = style;
        for (; rest >= MORE; rest >>>= STYLE_BITS_PER_BYTE) {
            add((int) rest | MORE);
        }
        add((int) rest);
    }

    /** The style of the mark at an index. */
    long styleAt(int mark) {
        long style = 0;
        for (int next = mark + 1, shift = 0; ; next++, shift += STYLE_BITS_PER_BYTE) {
            style |= (long) (bytes[next] & (MORE - 1)) << shift;
            if (bytes[next] >= 0) {
                return style;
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
}
