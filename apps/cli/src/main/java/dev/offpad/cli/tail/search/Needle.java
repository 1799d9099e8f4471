package dev.offpad.cli.tail.search;

import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.Words;
import java.util.BitSet;

/** Finds ASCII text, in either case, in undecoded bytes: it tests two of its bytes at eight offsets at once. */
final class Needle {
    private static final int CASE_BIT = 0x20;

    private final byte[] bytes;
    private final byte[] caseBits;
    private final int first;
    private final int last;

    Needle(String ascii, Encoding encoding) {
        int unit = encoding.unit();
        bytes = new byte[ascii.length() * unit];
        caseBits = new byte[bytes.length];
        first = encoding.bigEndian() ? unit - 1 : 0;
        last = first + bytes.length - unit;
        for (int i = 0; i < ascii.length(); i++) {
            int caseBit = Character.isLetter(ascii.charAt(i)) ? CASE_BIT : 0;
            caseBits[first + i * unit] = (byte) caseBit;
            bytes[first + i * unit] = (byte) (ascii.charAt(i) | caseBit);
        }
    }

    /** Sets the index of every occurrence in the range. */
    void mark(byte[] block, int from, int to, BitSet hits) {
        long firstBytes = Words.repeat(bytes[first]);
        long firstCase = Words.repeat(caseBits[first]);
        long lastBytes = Words.repeat(bytes[last]);
        long lastCase = Words.repeat(caseBits[last]);
        int starts = to - bytes.length + 1;
        int i = from;
        for (; i + Long.BYTES <= starts; i += Long.BYTES) {
            long differences = ((Words.at(block, i + first) | firstCase) ^ firstBytes)
                    | ((Words.at(block, i + last) | lastCase) ^ lastBytes);
            for (long marks = Words.markZeros(differences); marks != 0; marks &= marks - 1) {
                markIfAt(block, i + Words.firstMarked(marks), hits);
            }
        }
        for (; i < starts; i++) {
            markIfAt(block, i, hits);
        }
    }

    private void markIfAt(byte[] block, int index, BitSet hits) {
        for (int i = 0; i < bytes.length; i++) {
            if ((block[index + i] | caseBits[i]) != bytes[i]) {
                return;
            }
        }
        hits.set(index);
    }
}
