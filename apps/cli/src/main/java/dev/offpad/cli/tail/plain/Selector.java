package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.entry.Grouping;
import dev.offpad.cli.tail.entry.Payload;
import dev.offpad.cli.tail.search.PieceMatcher;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.text.EntryRule;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Line;
import dev.offpad.cli.tail.text.Quantities;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints the decoded lines, or the whole entries, that a query selects. A line may come in pieces. */
final class Selector {
    private static final byte[] LINE_FEED = {'\n'};

    private final Query query;
    private final @Nullable Grouping entries;
    private final Output output;
    private final boolean wholeLines;
    private final Consumer<String> report;
    private final HeldText held = new HeldText();
    private boolean entrySelected;
    private boolean overflowReported;

    /** Set while a line has begun and not ended. */
    private @Nullable PieceMatcher started;

    private long heldBeforeLine;
    private long lineSize;

    /**
     * With {@code wholeLines}, nothing of a line is printed before its end; without, the query must select every line.
     */
    Selector(Query query, boolean byEntries, Output output, boolean wholeLines, Consumer<String> report) {
        this.query = query;
        this.entries = byEntries ? new Grouping() : null;
        this.output = output;
        this.wholeLines = wholeLines;
        this.report = report;
    }

    /** A query that selects at least the lines that this must be given. */
    Query wanted() {
        return entries == null ? query : Query.of("");
    }

    boolean printsPieces() {
        return !wholeLines;
    }

    boolean isInLine() {
        return started != null;
    }

    /** Takes the first or a further piece of a line, which was this many bytes. */
    void piece(Line piece, int size) throws IOException {
        add(piece, size, false);
    }

    /** Takes a whole line, or the last piece of one. */
    void line(Line line, int size) throws IOException {
        if (started == null) {
            begin(line.text());
            lineSize = size;
            end(entrySelected || query.selects(line.text()), line.text());
        } else {
            end(add(line, size, true).selects() || entrySelected, "");
        }
    }

    private PieceMatcher add(Line piece, int size, boolean last) throws IOException {
        if (started == null) {
            begin(piece.text());
        } else if (piece.redrawn() && wholeLines) {
            held.truncate(heldBeforeLine);
        } else if (piece.redrawn()) {
            // What is printed cannot be taken back.
            output.write(LINE_FEED);
        }
        started = started == null || piece.redrawn() ? new PieceMatcher(query) : started;
        started.add(piece.text(), last);
        lineSize += size;
        if (wholeLines) {
            held.add(utf8(piece.text()));
        } else {
            output.write(utf8(piece.text()));
        }
        return started;
    }

    private void begin(String text) throws IOException {
        if (entries == null || entries.starts(Payload.of(text))) {
            if (entries != null && entries.hasOverflowed() && !overflowReported) {
                overflowReported = true;
                report.accept("an entry is over " + Quantities.count(EntryRule.MAX_LINES) + " lines or "
                        + Quantities.size(EntryRule.MAX_BYTES) + "; the rest of it is filtered line by line");
            }
            held.truncate(0);
            entrySelected = false;
        }
        heldBeforeLine = held.size();
        lineSize = 0;
    }

    private void end(boolean selected, String rest) throws IOException {
        started = null;
        entrySelected = selected;
        if (selected) {
            held.printTo(output);
            output.write(utf8(rest));
            output.write(LINE_FEED);
        } else if (entries != null) {
            held.add(utf8(rest));
            held.add(LINE_FEED);
        }
        if (entries != null) {
            entries.count(lineSize);
        }
    }

    /** Lets go of what was never selected. */
    void finish() throws IOException {
        held.truncate(0);
    }

    private static byte[] utf8(String text) {
        return Harmless.text(text).getBytes(StandardCharsets.UTF_8);
    }
}
