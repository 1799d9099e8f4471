package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.search.Candidates;
import dev.offpad.cli.tail.search.PieceMatcher;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Line;
import dev.offpad.cli.tail.text.LineDecoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Rewrites one log's bytes, however they are split, as UTF-8 lines. No line is cut, and none is held in memory. */
final class Transcriber {
    private static final int BUFFER = 256 << 10;
    private static final byte[] LINE_FEED = {'\n'};

    private final Encoding encoding;
    private final LineDecoder decoder;
    private final Query query;
    private final Candidates candidates;
    private final Output output;
    private final boolean wholeLines;
    private final HeldText held = new HeldText();
    private final byte[] buffer = new byte[BUFFER];
    private int length;
    private boolean afterReturn;

    /** Set once the first piece of the current line has left the buffer. */
    private @Nullable PieceMatcher started;

    /**
     * Prints the lines that a query selects. With {@code wholeLines}, nothing of a line is printed before its end;
     * without, the query must select every line.
     */
    Transcriber(Encoding encoding, Query query, Output output, boolean wholeLines) {
        this.encoding = encoding;
        this.decoder = new LineDecoder(encoding);
        this.query = query;
        this.candidates = new Candidates(query, encoding);
        this.output = output;
        this.wholeLines = wholeLines;
    }

    void accept(byte[] bytes, int from, int to) throws IOException {
        synchronized (output) {
            for (int at = from; at < to; ) {
                int count = Math.min(to - at, BUFFER - length);
                System.arraycopy(bytes, at, buffer, length, count);
                length += count;
                at += count;
                int used = transcribe((int) encoding.wholeUnits(length));
                length -= used;
                System.arraycopy(buffer, used, buffer, 0, length);
            }
            output.flush();
        }
    }

    /** Ends a last line that has no line end. */
    void finish() throws IOException {
        synchronized (output) {
            if (started != null) {
                endStartedLine(0, length);
            } else if (length > 0) {
                String text = decoder.decode(buffer, 0, length, true).text();
                if (!text.isEmpty()) {
                    printIfSelected(text);
                }
            }
            length = 0;
            output.flush();
        }
    }

    /** Returns how many bytes of the buffer are done with. */
    private int transcribe(int to) throws IOException {
        if (to == 0) {
            return 0;
        }
        int unit = encoding.unit();
        int at = afterReturn && encoding.unitAt(buffer, 0) == '\n' ? unit : 0;
        afterReturn = encoding.unitAt(buffer, to - unit) == '\r';
        int lastBreak = encoding.lastBreak(buffer, at, to);
        if (lastBreak >= 0) {
            if (started != null) {
                int end = encoding.firstBreak(buffer, at, to);
                endStartedLine(at, end);
                at = encoding.afterBreak(buffer, end, to);
            }
            printLines(at, lastBreak + unit);
            at = lastBreak + unit;
        }
        at = started == null ? encoding.skipNuls(buffer, at, to) : at;
        return at < to && (!wholeLines || to - at > BUFFER / 2) ? addPiece(at, to) : at;
    }

    private void printLines(int from, int to) {
        candidates.findIn(buffer, from, to);
        for (int i = 0; i < candidates.count(); i++) {
            printIfSelected(decoder.decode(buffer, candidates.start(i), candidates.end(i), true)
                    .text());
        }
    }

    private void printIfSelected(String text) {
        if (query.selects(text)) {
            print(text);
            output.write(LINE_FEED, 0, 1);
        }
    }

    private int addPiece(int from, int to) throws IOException {
        Line piece =
                started == null ? decoder.decode(buffer, from, to, false) : decoder.decodeMore(buffer, from, to, false);
        if (started == null && piece.text().isEmpty()) {
            // Only colours or a byte-order mark so far, which do not make a line.
            return to - from > BUFFER / 2 ? to - piece.undecoded() : from;
        }
        started = started == null ? new PieceMatcher(query) : started;
        started.add(piece.text(), false);
        if (wholeLines) {
            held.add(utf8(piece.text()));
        } else {
            print(piece.text());
        }
        return to - piece.undecoded();
    }

    private void endStartedLine(int from, int to) throws IOException {
        String rest = decoder.decodeMore(buffer, from, to, true).text();
        if (started != null) {
            started.add(rest, true);
            if (started.selects()) {
                held.printTo(output);
                print(rest);
                output.write(LINE_FEED, 0, 1);
            }
        }
        held.clear();
        started = null;
    }

    private void print(String text) {
        byte[] bytes = utf8(text);
        output.write(bytes, 0, bytes.length);
    }

    private static byte[] utf8(String text) {
        return Harmless.text(text).getBytes(StandardCharsets.UTF_8);
    }
}
