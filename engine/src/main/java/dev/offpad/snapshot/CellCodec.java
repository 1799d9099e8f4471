package dev.offpad.snapshot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.offpad.cell.Addresses;
import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.cell.Colors;
import dev.offpad.cell.StyleBits;
import dev.offpad.draw.View;
import dev.offpad.text.Graphemes;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** Writes a view's cells by their meaning, not their bits, and reads them back without trusting any. */
public final class CellCodec {
    private static final int END_OF_ROWS = -1;
    private static final int NEW_STYLE = 0x80;
    private static final int WIDE = 0x40;
    private static final int LENGTH = 0x3f;

    private final View view;
    private final int version;
    private final CellTables tables;
    private final int[] cluster = new int[Graphemes.MAX_LENGTH];

    public CellCodec(View view, int version) {
        this.view = view;
        this.version = version;
        tables = view.workspace().tables();
    }

    /** Whether any of a view's cells has more than version 1 can hold. */
    public static boolean hasDecoration(View view) {
        CellTables tables = view.workspace().tables();
        if (!tables.hasHeldDecoration()) {
            return false;
        }
        long[] line = new long[view.cols()];
        for (int row = view.nextWritten(0); row < view.rows(); row = view.nextWritten(row + 1)) {
            if (Arrays.stream(line, 0, view.read(row, 0, view.cols(), line, 0)).anyMatch(tables::isDecorated)) {
                return true;
            }
        }
        return tables.isDecorated(view.grid().blank());
    }

    /** Returns a space in that style. */
    public long readStyle(DataInput in) throws IOException {
        long bits = StyleBits.of(in.readUnsignedByte(), readColor(in), readColor(in));
        if (version == 1) {
            return tables.style(bits);
        }
        int shape = in.readUnsignedByte();
        boolean underlined = (StyleBits.attributes(bits) & Cell.UNDERLINE) != 0;
        if (shape != 0 && (shape == 1 || shape > StyleBits.LAST_SHAPE || !underlined)) {
            throw BlockInput.damaged("a style claims an underline of shape " + shape);
        }
        return tables.style(underlined ? StyleBits.underlined(bits, shape) : bits, readColor(in), readLink(in));
    }

    public void writeStyle(DataOutput out, long bits, int underlineColor, String link) throws IOException {
        out.writeByte(StyleBits.attributes(bits));
        out.writeInt(StyleBits.foreground(bits));
        out.writeInt(StyleBits.background(bits));
        if (version > 1) {
            out.writeByte(StyleBits.shape(bits));
            out.writeInt(underlineColor);
            out.writeShort(link.length());
            out.writeBytes(link);
        }
    }

    public void write(DataOutput out) throws IOException {
        long blank = view.grid().blank();
        writeStyleOf(out, blank);
        long[] line = new long[view.cols()];
        for (int row = view.nextWritten(0); row < view.rows(); row = view.nextWritten(row + 1)) {
            int count = view.read(row, 0, view.cols(), line, 0);
            while (count > 0 && line[count - 1] == blank) {
                count--;
            }
            if (count > 0) {
                out.writeInt(row);
                out.writeShort(count);
                writeCells(out, line, count);
            }
        }
        out.writeInt(END_OF_ROWS);
    }

    public void read(DataInput in) throws IOException {
        view.grid().setBlank(readStyle(in));
        int previous = -1;
        for (int row = in.readInt(); row != END_OF_ROWS; previous = row, row = in.readInt()) {
            int count = in.readUnsignedShort();
            if (row <= previous || row >= view.rows() || count == 0 || count > view.cols()) {
                throw BlockInput.damaged("row " + row + " of " + count + " cells does not belong after row " + previous
                        + " of " + view.rows() + "x" + view.cols());
            }
            readCells(in, row, count);
        }
    }

    private void writeStyleOf(DataOutput out, long cell) throws IOException {
        writeStyle(out, tables.styleBits(cell), tables.underlineColor(cell), tables.link(cell));
    }

    private void writeCells(DataOutput out, long[] line, int count) throws IOException {
        long style = Cell.BLANK;
        for (int col = 0; col < count; col += Cell.width(line[col])) {
            long cell = line[col];
            int length = tables.codePoints(cell, cluster);
            boolean sameStyle = tables.areInOneStyle(cell, style);
            out.writeByte((sameStyle ? 0 : NEW_STYLE) | (Cell.isWide(cell) ? WIDE : 0) | length);
            if (!sameStyle) {
                style = cell;
                writeStyleOf(out, cell);
            }
            for (int index = 0; index < length; index++) {
                writeCodePoint(out, cluster[index]);
            }
        }
    }

    private void readCells(DataInput in, int row, int count) throws IOException {
        long style = Cell.BLANK;
        int col = 0;
        while (col < count) {
            int header = in.readUnsignedByte();
            style = (header & NEW_STYLE) == 0 ? style : readStyle(in);
            long cell = tables.cell(readGlyph(in, header & LENGTH, (header & WIDE) != 0), style);
            if (col + Cell.width(cell) > count) {
                throw BlockInput.damaged("row " + row + " ends inside a wide character");
            }
            view.grid().append(row, col, cell);
            col += Cell.width(cell);
        }
    }

    private long readGlyph(DataInput in, int length, boolean wide) throws IOException {
        if (length == 0 || length > cluster.length) {
            throw BlockInput.damaged("a cell claims " + length + " code points");
        }
        int state = 0;
        boolean oneCluster = true;
        for (int index = 0; index < length; index++) {
            cluster[index] = readCodePoint(in);
            int properties = Graphemes.properties(cluster[index]);
            oneCluster &= index == 0 || Graphemes.joins(state, properties);
            state = index == 0 ? Graphemes.begin(properties) : Graphemes.extend(state, properties);
        }
        long glyph = tables.glyph(cluster, length, state);
        if (oneCluster && Graphemes.width(state) == (wide ? 2 : 1)) {
            return glyph;
        }
        // It was saved under another version of Unicode. It keeps its cells, and terminals are not trusted with it.
        return (glyph & ~Cell.WIDE) | (wide ? Cell.WIDE : 0) | Cell.DISPUTED;
    }

    private static void writeCodePoint(DataOutput out, int codePoint) throws IOException {
        int rest = codePoint;
        for (; rest >= 0x80; rest >>= 7) {
            out.writeByte(rest | 0x80);
        }
        out.writeByte(rest);
    }

    private static int readCodePoint(DataInput in) throws IOException {
        int codePoint = 0;
        int next = 0x80;
        for (int shift = 0; next >= 0x80 && shift <= 14; shift += 7) {
            next = in.readUnsignedByte();
            codePoint |= (next & 0x7f) << shift;
        }
        boolean printable =
                codePoint < 0x80 ? Cell.isPrintableAscii(codePoint) : Graphemes.printable(codePoint) == codePoint;
        if (next >= 0x80 || !printable) {
            throw BlockInput.damaged(String.format("no cell can hold U+%04X", codePoint));
        }
        return codePoint;
    }

    private static String readLink(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readUnsignedShort()];
        in.readFully(bytes);
        String address = new String(bytes, ISO_8859_1);
        if (!Addresses.isEncoded(address)) {
            throw BlockInput.damaged("a link's address is too long, or is not printable ASCII");
        }
        return address;
    }

    private static int readColor(DataInput in) throws IOException {
        int color = in.readInt();
        if (!Colors.isValid(color)) {
            throw BlockInput.damaged("0x" + Integer.toHexString(color) + " is no colour");
        }
        return color;
    }
}
