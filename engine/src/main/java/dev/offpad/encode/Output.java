package dev.offpad.encode;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** The bytes of the frame being encoded. Whoever appends first calls {@link #reserve}. */
final class Output {
    /** Room for a cursor move, a change of style, a cluster and the modes around them. */
    static final int STEP = 320;

    static final char ESC = 0x1b;

    /** The numbers that are looked up: every colour level, and most rows and columns. */
    private static final int[] DECIMALS = decimals(256);

    private byte[] bytes = new byte[4096];
    private int length;
    private int mostReserved = STEP;
    private Repertoire repertoire;

    Output(Repertoire repertoire) {
        this.repertoire = repertoire;
    }

    /** Up to eight ASCII characters, the first in the lowest byte. */
    static long pack(String text) {
        long packed = 0;
        for (int index = text.length() - 1; index >= 0; index--) {
            packed = packed << Byte.SIZE | text.charAt(index);
        }
        return packed;
    }

    // A VarHandle would take one store, but is far slower until it is compiled, and slow to compile at every use.
    static void putFour(byte[] target, int index, int packed) {
        target[index] = (byte) packed;
        target[index + 1] = (byte) (packed >> 8);
        target[index + 2] = (byte) (packed >> 16);
        target[index + 3] = (byte) (packed >> 24);
    }

    static int packedLength(long packed) {
        return Long.BYTES - (Long.numberOfLeadingZeros(packed) >> 3);
    }

    static int digits(int number) {
        return number < 10 ? 1 : number < 100 ? 2 : number < 1000 ? 3 : 4;
    }

    /** The length of what {@link #command(int, char)} sends. */
    static int commandLength(int parameter) {
        return parameter == 1 ? 3 : 3 + digits(parameter);
    }

    Repertoire can() {
        return repertoire;
    }

    void setRepertoire(Repertoire repertoire) {
        this.repertoire = repertoire;
    }

    /** Makes room for bytes that no {@link #reserve} counted on, without using up what that reserved. */
    void reserveExtra(int extra) {
        grow(mostReserved + extra);
    }

    void reserve(int more) {
        mostReserved = Math.max(mostReserved, more);
        grow(more);
    }

    private void grow(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, (length + more) * 2);
        }
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    void setLength(int length) {
        this.length = length;
    }

    void put(int ascii) {
        bytes[length++] = (byte) ascii;
    }

    void put(String ascii) {
        for (int index = 0; index < ascii.length(); index++) {
            put(ascii.charAt(index));
        }
    }

    void putPacked(long packed) {
        putEight(bytes, length, packed);
        length += packedLength(packed);
    }

    void repeat(int ascii, int count) {
        for (int done = 0; done < count; done++) {
            put(ascii);
        }
    }

    void codePoint(int codePoint) {
        long encoding = Utf8Bytes.encode(codePoint);
        putFour(bytes, length, Utf8Bytes.bytes(encoding));
        length += Utf8Bytes.length(encoding);
    }

    /** A packed parameter and a semicolon. */
    void putParameter(long packed) {
        int end = length + packedLength(packed);
        putEight(bytes, length, packed);
        bytes[end] = ';';
        length = end + 1;
    }

    /** A packed prefix, and three numbers below 256 with a semicolon after each. */
    void putLevels(long prefix, int red, int green, int blue) {
        byte[] target = bytes;
        putEight(target, length, prefix);
        length = putLevel(target, putLevel(target, putLevel(target, length + packedLength(prefix), red), green), blue);
    }

    void beginCommand() {
        bytes[length] = ESC;
        bytes[length + 1] = '[';
        length += 2;
    }

    /** A control sequence whose one parameter defaults to 1. */
    void command(int parameter, char name) {
        beginCommand();
        putNumber(parameter == 1 ? 0 : decimal(parameter), name);
    }

    void command(int first, int second, char name) {
        beginCommand();
        putNumber(decimal(first), ';');
        putNumber(decimal(second), name);
    }

    void writeTo(OutputStream stream) throws IOException {
        stream.write(bytes, 0, length);
        stream.flush();
    }

    static long join(long packed, long next) {
        return packed | next << (Byte.SIZE * packedLength(packed));
    }

    /** The packed digits of a number that has at most four. */
    static int decimal(int number) {
        return number < DECIMALS.length ? DECIMALS[number] : longDecimal(number);
    }

    private static int longDecimal(int number) {
        return (int) join(decimal(number / 10), '0' + number % 10);
    }

    private void putNumber(int digits, char after) {
        length = putDigits(bytes, length, digits, after);
    }

    private static void putEight(byte[] target, int index, long packed) {
        putFour(target, index, (int) packed);
        putFour(target, index + 4, (int) (packed >> Integer.SIZE));
    }

    private static int putLevel(byte[] target, int index, int level) {
        return putDigits(target, index, DECIMALS[level], ';');
    }

    private static int putDigits(byte[] target, int index, int digits, char after) {
        int end = index + Integer.BYTES - (Integer.numberOfLeadingZeros(digits) >> 3);
        putFour(target, index, digits);
        target[end] = (byte) after;
        return end + 1;
    }

    private static int[] decimals(int count) {
        int[] decimals = new int[count];
        for (int number = 0; number < count; number++) {
            decimals[number] = (int) join(number < 10 ? 0 : decimals[number / 10], '0' + number % 10);
        }
        return decimals;
    }
}
