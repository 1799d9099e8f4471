package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Line;
import dev.offpad.cli.tail.text.LineDecoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the lines that a view's filters show, as their logs have them, uncut and a little at a time. */
public final class Export {
    private static final int BLOCK = 64 << 10;

    private final FilteredLogs logs;
    private final List<String> prefixes;
    private final Writer out;
    private final byte[] bytes = new byte[BLOCK];
    private @Nullable Item item;
    private long line;
    private long at;
    private long lines;

    /** Takes the logs as they are now. Each has a prefix for its lines, which may be empty. */
    public Export(View view, List<String> prefixes, Writer out) {
        this.logs = view.logs().copy();
        this.prefixes = prefixes;
        this.out = out;
        logs.setForm(Form.RAW);
    }

    public long lines() {
        return lines;
    }

    public int percent() {
        return item == null ? 0 : logs.percentThrough(item);
    }

    /** Returns when all is written. */
    public void work(Budget budget) throws IOException, OutOfTime {
        while (true) {
            if (item == null || at == item.line().next()) {
                Item next = item == null
                        ? logs.items().at(Place.START, budget)
                        : logs.items().after(item, budget);
                if (next == null) {
                    return;
                }
                item = next;
                line = next.line().position();
                at = line;
            }
            writePiece(item, budget);
            budget.check();
        }
    }

    private void writePiece(Item of, Budget budget) throws IOException, OutOfTime {
        LogReader reader = logs.readers().get(of.log());
        Part part = reader.snapshot().partAt(line);
        long end = reader.endOfRawText(line, budget);
        boolean first = at == line;
        if (first) {
            out.write(prefixes.get(of.log()));
            at = end - line > BLOCK ? part.startOfText(line, end) : line;
        }
        int length = (int) Math.min(BLOCK, end - at);
        boolean last = at + length == end;
        part.read(at, bytes, length);
        LineDecoder decoder = new LineDecoder(part.encoding());
        Line piece = first ? decoder.decode(bytes, 0, length, last) : decoder.decodeMore(bytes, 0, length, last);
        out.write(Harmless.text(piece.text()));
        at += length - piece.undecoded();
        if (last) {
            out.write('\n');
            lines++;
            at = of.line().next();
        }
    }
}
