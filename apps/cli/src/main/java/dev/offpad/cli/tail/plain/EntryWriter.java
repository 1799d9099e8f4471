package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.RawLine;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Line;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes the entries that pass the filters, with their context, names and form. */
final class EntryWriter {
    private static final byte[] LINE_FEED = {'\n'};

    private final Output output;
    private final EntryPrinter.Options options;
    private final Deque<Neighbour> before = new ArrayDeque<>();
    private int dueAfter;
    private boolean wroteAny;
    private boolean skipped;

    private record Neighbour(Feed feed, Entry entry) {}

    EntryWriter(Output output, EntryPrinter.Options options) {
        this.output = output;
        this.options = options;
    }

    /** Takes each entry in turn. */
    void take(Feed feed, Entry entry, boolean passes) throws IOException {
        int context = options.filters().context();
        if (passes) {
            if (context > 0 && skipped && wroteAny) {
                writeLine("", "--");
            }
            for (Neighbour neighbour = before.poll(); neighbour != null; neighbour = before.poll()) {
                write(neighbour.feed(), neighbour.entry(), '-');
            }
            write(feed, entry, ':');
            dueAfter = context;
            wroteAny = true;
            skipped = false;
        } else if (dueAfter > 0) {
            dueAfter--;
            write(feed, entry, '-');
        } else if (context > 0) {
            before.add(new Neighbour(feed, entry));
            if (before.size() > context) {
                before.remove();
                skipped = true;
            }
        }
    }

    /** What follows is not next to what came before. */
    void interrupt() {
        before.clear();
        dueAfter = 0;
        skipped = true;
    }

    private void write(Feed feed, Entry entry, char mark) throws IOException {
        String prefix = options.names() ? Harmless.label(feed.name()) + mark : "";
        if (options.pretty() && !hasCutLine(entry)) {
            for (Line line : entry.readable()) {
                writeLine(prefix, line.text());
            }
            return;
        }
        for (RawLine raw : entry.lines()) {
            if (raw.cut()) {
                output.write(prefix.getBytes(StandardCharsets.UTF_8));
                copy(feed.log().snapshot().partAt(raw.start()), raw);
            } else {
                writeLine(prefix, raw.line().text());
            }
        }
    }

    private static boolean hasCutLine(Entry entry) {
        return entry.lines().stream().anyMatch(RawLine::cut);
    }

    private void writeLine(String prefix, String text) {
        if (!prefix.isEmpty()) {
            output.write(prefix.getBytes(StandardCharsets.UTF_8));
        }
        output.write(Harmless.text(text).getBytes(StandardCharsets.UTF_8));
        output.write(LINE_FEED);
    }

    private void copy(Part part, RawLine line) throws IOException {
        Selector all = new Selector(Query.of(""), false, output, false, notice -> {});
        Transcriber transcriber = new Transcriber(part.encoding(), all, output, notice -> {});
        Transcript.feed(transcriber, part, line.start(), line.end());
        transcriber.finish();
    }
}
