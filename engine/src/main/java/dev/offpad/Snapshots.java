package dev.offpad;

import dev.offpad.draw.Caret;
import dev.offpad.snapshot.BlockInput;
import dev.offpad.snapshot.BlockOutput;
import dev.offpad.snapshot.CellCodec;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Saves and loads a surface's settings, around its cells. docs/snapshots.md gives the format. */
final class Snapshots {
    private static final int PAD = 1;
    private static final int SCROLLING = 2;
    private static final int LEAVES_CURSOR = 4;
    private static final int SYNCS = 8;

    /** From version 2 on. */
    private static final int EMPTY = 16;

    private Snapshots() {}

    static void save(Surface surface, OutputStream stream) throws IOException {
        Caret caret = surface.view().caret();
        boolean empty = surface.rows() == 0;
        boolean decorated = surface.style().isDecorated()
                || surface.background().isDecorated()
                || CellCodec.hasDecoration(surface.view());
        int version = empty || decorated ? 2 : 1;
        CellCodec codec = new CellCodec(surface.view(), version);
        DataOutputStream out = new DataOutputStream(new BlockOutput(stream, version));
        out.writeByte((surface instanceof Pad ? PAD : 0)
                | (caret.isScrolling() ? SCROLLING : 0)
                | (surface.leavesCursor ? LEAVES_CURSOR : 0)
                | (surface.syncs ? SYNCS : 0)
                | (empty ? EMPTY : 0));
        writePair(out, surface.view().rows(), surface.view().cols());
        writePair(out, surface.top, surface.left);
        writePair(out, caret.row(), caret.col());
        writePair(out, caret.regionTop(), caret.regionBottom());
        for (Style style : List.of(surface.style(), surface.background())) {
            codec.writeStyle(out, style.bits, style.underlineColor, style.link);
        }
        codec.write(out);
        // Not in a finally: the closing block tells a reader that the snapshot is whole.
        out.close();
    }

    static Surface load(Display display, InputStream stream) throws IOException {
        BlockInput blocks = new BlockInput(stream);
        DataInput in = new DataInputStream(blocks);
        int flags = in.readUnsignedByte();
        if (flags >= (blocks.version() == 1 || (flags & PAD) != 0 ? EMPTY : EMPTY << 1)) {
            throw BlockInput.damaged("it has unknown flags, " + flags);
        }
        boolean pad = (flags & PAD) != 0;
        int rows = readInt(in, "the number of rows", 1, pad ? Integer.MAX_VALUE : Window.MAX_ROWS);
        int cols = readInt(in, "the number of columns", 1, Surface.MAX_COLS);
        Surface surface = pad ? display.newPad(rows, cols) : display.newWindow(rows, cols, 0, 0);
        boolean loaded = false;
        try {
            CellCodec codec = new CellCodec(surface.view(), blocks.version());
            readSettings(in, surface, flags);
            Style style = Style.ofCell(codec.readStyle(in), display.tables());
            surface.brush.restore(style, Style.ofCell(codec.readStyle(in), display.tables()));
            codec.read(in);
            if ((flags & EMPTY) != 0) {
                surface.view().collapse();
            }
            blocks.finish();
            loaded = true;
            return surface;
        } finally {
            if (!loaded) {
                surface.close();
            }
        }
    }

    private static void readSettings(DataInput in, Surface surface, int flags) throws IOException {
        int rows = surface.rows();
        // A pad's place is only a record of where it was made, and it may have grown since.
        surface.top = readInt(in, "the top", 0, Integer.MAX_VALUE - (surface instanceof Pad ? 0 : rows));
        surface.left = readInt(in, "the left", 0, Integer.MAX_VALUE - surface.cols());
        surface.moveCursor(
                readInt(in, "the cursor's row", 0, rows - 1),
                readInt(in, "the cursor's column", 0, surface.cols() - 1));
        int regionTop = readInt(in, "the scroll region's top", 0, rows - 1);
        surface.view().caret().setRegion(regionTop, readInt(in, "the scroll region's bottom", regionTop + 1, rows));
        surface.setScrolling((flags & SCROLLING) != 0);
        surface.setLeaveCursor((flags & LEAVES_CURSOR) != 0);
        surface.setSync((flags & SYNCS) != 0);
    }

    private static void writePair(DataOutput out, int first, int second) throws IOException {
        out.writeInt(first);
        out.writeInt(second);
    }

    private static int readInt(DataInput in, String name, int lowest, int highest) throws IOException {
        int value = in.readInt();
        if (value < lowest || value > highest) {
            throw BlockInput.damaged(name + " is " + value + ", not from " + lowest + " to " + highest);
        }
        return value;
    }
}
