package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.LineBounds;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Scan;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of one log near a position, whatever the filters. A raw line is one of the log's own. A line is one
 * as it is shown, which joins the parts that a container's runtime has split it into.
 */
final class LogReader {
    private static final int READ_REACH = 2 << 10;
    private static final int MOST_REMEMBERED = 16_384;
    private static final int SAMPLES = 8;
    private static final int SAMPLE_BYTES = 128;

    private final Reading reading;
    private final int log;
    private final LineBounds bounds = new LineBounds();
    private final LineCache cache;
    private Snapshot snapshot = Snapshot.EMPTY;
    private Form form = Form.READABLE;
    private @Nullable Part buffered;
    private boolean foreign;

    /** These two are made when first needed, so that following a plain log loads no parser. */
    private @Nullable Entries entries;

    private @Nullable Presenter presenter;
    private long sampledSize;

    LogReader(Reading reading, int log) {
        this.reading = reading;
        this.log = log;
        this.cache = new LineCache(reading.logs());
    }

    /** How many matches or gaps a filter may keep. The logs of a merge share the room. */
    int mostRemembered() {
        return MOST_REMEMBERED / reading.logs();
    }

    Snapshot snapshot() {
        return snapshot;
    }

    void update(Snapshot latest) {
        if (!latest.equals(snapshot)) {
            if (latest.end() > snapshot.end() && snapshot.end() > 0 && latest.state() == Snapshot.State.LIVE) {
                reading.noteWrite(log);
            }
            snapshot = latest;
            buffered = null;
        }
    }

    void setForm(Form wanted) {
        form = wanted;
        cache.clear();
    }

    Entries entries() {
        entries = entries == null ? new Entries(reading.clockOf(log)) : entries;
        entries.update(snapshot);
        return entries;
    }

    ShownLine read(long line, Budget budget) throws IOException, OutOfTime {
        ShownLine raw = readRaw(line, budget);
        ShownLine known = raw.presented();
        if (known != null) {
            return known;
        }
        boolean plain = form != Form.FIELDS && !Structure.isPossibleIn(raw.text());
        return plain ? raw.present(raw) : presenter().present(raw, form, snapshot);
    }

    /** The line before a line start, or before the snapshot's end. */
    long lineBefore(long position, Budget budget) throws IOException, OutOfTime {
        ShownLine known = cache.settledBefore(position);
        long raw = known != null && known.position() >= snapshot.start()
                ? known.position()
                : startOfRawLineAt(position - 1, budget);
        // Reading it tells whether the log has lines in parts.
        read(raw, budget);
        return startOfLine(raw, budget);
    }

    /** The start of the line that a raw line is a part of. */
    long startOfLine(long raw, Budget budget) throws IOException, OutOfTime {
        long start = raw;
        while (joinsLines() && start > snapshot.partAt(raw).start()) {
            ShownLine earlier = readRaw(startOfRawLineAt(start - 1, budget), budget);
            if (!presenter().goesOn(earlier, snapshot)) {
                break;
            }
            start = earlier.position();
        }
        return start;
    }

    /** The start of the next line, or the snapshot's end. */
    long pastLine(long line, Budget budget) throws IOException, OutOfTime {
        if (line < snapshot.start() || line >= snapshot.end()) {
            return line;
        }
        return joinsLines() ? read(line, budget).next() : pastRawLine(line, budget);
    }

    long pastRawLine(long line, Budget budget) throws IOException, OutOfTime {
        ShownLine known = cache.settledAt(line);
        return known != null ? known.next() : bounds.afterLine(partAt(line), line, budget);
    }

    long startOfRawLineAt(long position, Budget budget) throws IOException, OutOfTime {
        return bounds.startOfLineAt(partAt(position), position, budget);
    }

    long endOfRawText(long line, Budget budget) throws IOException, OutOfTime {
        return bounds.endOfText(partAt(line), line, budget);
    }

    /** The raw line that holds a position, or the nearest to it. */
    long lineAt(long position, Budget budget) throws IOException, OutOfTime {
        long within = Math.min(position, snapshot.end() - 1);
        return within < snapshot.start() ? snapshot.start() : startOfRawLineAt(within, budget);
    }

    /** The first line start at a position or after it, or the snapshot's end. */
    long boundaryFrom(long position, Budget budget) throws IOException, OutOfTime {
        if (position <= snapshot.start() || position >= snapshot.end()) {
            return Math.max(snapshot.start(), Math.min(position, snapshot.end()));
        }
        long line = startOfRawLineAt(position, budget);
        return line == position ? line : pastRawLine(line, budget);
    }

    /** From where what was found may have changed since the log ended at a position. */
    long unsettledAt(long oldEnd, Budget budget) throws IOException, OutOfTime {
        if (oldEnd <= snapshot.start() || oldEnd > snapshot.end()) {
            return 0;
        }
        long line = startOfRawLineAt(oldEnd - 1, budget);
        // The last line may have grown, and so have turned out to continue the entry before it.
        return entries == null ? line : entries().at(line - 1).start();
    }

    long timeAt(long position) throws IOException {
        return snapshot.start() == snapshot.end()
                ? Time.NONE
                : entries().at(position).time();
    }

    long firstAt(long time, Budget budget) throws IOException, OutOfTime {
        return entries().firstAt(time, budget);
    }

    List<ShownLine> linesOfEntryAt(long line, Budget budget) throws IOException, OutOfTime {
        List<ShownLine> lines = new ArrayList<>();
        if (line >= snapshot.start() && line < snapshot.end()) {
            Entry entry = entries().at(line);
            for (long at = entry.start();
                    at < entry.end();
                    at = lines.get(lines.size() - 1).next()) {
                lines.add(read(at, budget));
            }
        }
        return lines;
    }

    /** In a structured log, a line also matches by what is shown of it. */
    Scan scan(Query query, long from, long to, Budget budget) throws IOException, OutOfTime {
        sample(budget);
        boolean structured = presenter != null && presenter.metStructure();
        return new Scan(snapshot, bounds, structured ? presenter().withShown(query) : query, from, to);
    }

    void noteEncodingOf(Scan scan) {
        foreign |= scan.metForeignLine();
    }

    boolean metForeignLine() {
        return foreign;
    }

    String doubt(Filters filters, boolean merged) {
        return entries == null ? "" : entries.doubt(filters, merged);
    }

    /** Looks at lines all through the log for any that are structured, and again whenever it has doubled. */
    private void sample(Budget budget) throws IOException, OutOfTime {
        long size = snapshot.end() - snapshot.start();
        for (int i = 0; size > 2 * sampledSize && i <= SAMPLES; i++) {
            long position = Math.min(snapshot.start() + size / SAMPLES * i, snapshot.end() - 1);
            Part part = partAt(position);
            long line = startOfRawLineAt(position, budget);
            byte[] head = new byte[(int) Math.min(SAMPLE_BYTES, part.end() - line)];
            part.read(line, head, head.length);
            if (Structure.isPossibleIn(new String(head, part.encoding().charset()))) {
                read(line, budget);
            }
        }
        sampledSize = size > 2 * sampledSize ? size : sampledSize;
    }

    private boolean joinsLines() {
        return presenter != null && presenter.metStream() && form != Form.RAW;
    }

    private Presenter presenter() {
        presenter = presenter == null ? new Presenter(reading.clockOf(log)) : presenter;
        return presenter;
    }

    private ShownLine readRaw(long line, Budget budget) throws IOException, OutOfTime {
        ShownLine shown = cache.settledAt(line);
        if (shown == null) {
            shown = cache.read(partAt(line), line, endOfRawText(line, budget));
        }
        foreign |= shown.isForeign();
        return shown;
    }

    /** A frame's new lines lie side by side, so one read of the log serves them all. */
    private Part partAt(long position) {
        Part part = snapshot.partAt(position);
        if (buffered == null || buffered.start() != part.start()) {
            buffered = part.buffered(READ_REACH);
        }
        return buffered;
    }
}
