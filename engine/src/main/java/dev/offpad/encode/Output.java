package dev.offpad.encode;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The bytes of the frame being encoded. Whoever appends first calls {@link #reserve}. */
final class Output {
    /** Room for a cursor move, a change of style, a cluster and the modes around them. */
    static final int STEP = 320;

    static final char ESC = 0x1b;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final VarHandle FOUR_BYTES =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private static final long CSI = pack("\033[");

    /** No screen has more rows or columns. */
    private static final int LARGEST_NUMBER = 4096;

    private static final int[] DECIMALS = decimals();

    private byte[] bytes = new byte[4096];
    private int length;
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

    static void putFour(byte[] target, int index, int packed) {
        FOUR_BYTES.set(target, index, packed);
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

    void reserve(int more) {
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
        EIGHT_BYTES.set(bytes, length, packed);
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

    /** A number up to {@link #LARGEST_NUMBER}. */
    void number(int number) {
        putPacked(DECIMALS[number]);
    }

    void beginCommand() {
        putPacked(CSI);
    }

    /** A control sequence whose one parameter defaults to 1. */
    void command(int parameter, char name) {
        long digits = parameter == 1 ? 0 : DECIMALS[parameter];
        putPacked(join(join(CSI, digits), name));
    }

    void command(int first, int second, char name) {
        putPacked(join(join(CSI, DECIMALS[first]), ';'));
        putPacked(join(DECIMALS[second], name));
    }

    void writeTo(OutputStream stream) throws IOException {
        stream.write(bytes, 0, length);
        stream.flush();
    }

    private static long join(long packed, long next) {
        return packed | next << (Byte.SIZE * packedLength(packed));
    }

    private static int[] decimals() {
        int[] decimals = new int[LARGEST_NUMBER + 1];
        for (int number = 0; number <= LARGEST_NUMBER; number++) {
            decimals[number] = (int) join(number < 10 ? 0 : decimals[number / 10], '0' + number % 10);
        }
        return decimals;
    }
}
