package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.search.Candidates;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.Line;
import dev.offpad.cli.tail.text.LineDecoder;
import dev.offpad.cli.tail.text.LineEnds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts one log's bytes, however they are split, into decoded lines. No line is cut short, or held in memory. */
final class Transcriber {
    /** More of a line than this is passed on in pieces. */
    private static final int LONGEST_WHOLE_LINE = 128 << 10;

    private final LineDecoder decoder;
    private final Selector selector;
    private final Query wanted;
    private final Output output;
    private final Consumer<String> report;
    private Encoding encoding;
    private byte[] buffer = new byte[0];
    private int length;
    private boolean afterReturn;
    private boolean foreignReported;

    /** The log's first bytes, for as long as they have not settled what ends its lines. */
    private @Nullable ByteArrayOutputStream head;

    /** Goes on in a log whose line ends are known. */
    Transcriber(Encoding encoding, Selector selector, Output output, Consumer<String> report) {
        this.encoding = encoding;
        this.decoder = new LineDecoder(encoding);
        this.selector = selector;
        this.wanted = selector.wanted();
        this.output = output;
        this.report = report;
    }

    /** For bytes that are the log's first: they are to say what ends its lines. */
    Transcriber fromTheStart() {
        head = new ByteArrayOutputStream(0);
        return this;
    }

    void accept(byte[] bytes, int from, int to) throws IOException {
        if (head != null) {
            head.write(bytes, from, Math.min(to - from, LineEnds.SAMPLE_SIZE - head.size()));
            byte[] sample = head.toByteArray();
            encoding = LineEnds.choose(encoding, sample, sample.length);
            head = LineEnds.areSettled(encoding, sample, sample.length) ? null : head;
        }
        if (buffer.length < length + to - from) {
            buffer = Arrays.copyOf(buffer, 2 * length + to - from);
        }
        System.arraycopy(bytes, from, buffer, length, to - from);
        length += to - from;
        synchronized (output) {
            discard(transcribe(wholeUnits()));
            output.flush();
        }
    }

    /** Whether {@link #pause} may have something to print. */
    boolean isWithinLine() {
        return length > 0 && selector.printsPieces();
    }

    /** The log is quiet. Prints an unfinished line, unless it is being redrawn, and gives back memory. */
    void pause() throws IOException {
        if (isWithinLine()) {
            Line piece = decode(0, wholeUnits(), false);
            boolean goesBack = piece.redrawn() || hasReturn(wholeUnits() - piece.undecoded());
            if (!goesBack && !piece.text().isEmpty()) {
                synchronized (output) {
                    discard(pass(piece, wholeUnits()));
                    output.flush();
                }
            }
        }
        buffer = buffer.length == length ? buffer : Arrays.copyOf(buffer, length);
    }

    /** Ends a last line that has no line end. */
    void finish() throws IOException {
        synchronized (output) {
            Line last = decode(0, length, true);
            if (selector.isInLine() || !last.text().isEmpty()) {
                selector.line(last, length);
            }
            selector.finish();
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
        afterReturn = encoding.returnEndsLines() && encoding.unitAt(buffer, to - unit) == '\r';
        int lastBreak = encoding.lastBreak(buffer, at, to);
        if (lastBreak >= 0) {
            if (selector.isInLine()) {
                int end = encoding.firstBreak(buffer, at, to);
                selector.line(decode(at, end, true), end - at);
                at = encoding.afterBreak(buffer, end, to);
            }
            passLines(at, lastBreak + unit);
            at = lastBreak + unit;
        }
        at = selector.isInLine() ? at : encoding.skipNuls(buffer, at, to);
        return to - at > LONGEST_WHOLE_LINE ? shorten(at, to) : at;
    }

    private void passLines(int from, int to) throws IOException {
        Candidates lines = new Candidates(wanted, encoding);
        lines.findIn(buffer, from, to);
        for (int i = 0; i < lines.count(); i++) {
            selector.line(decode(lines.start(i), lines.end(i), true), lines.end(i) - lines.start(i));
        }
    }

    /** Of a progress bar, only the last state is kept. Any other long line is passed on. */
    private int shorten(int from, int to) throws IOException {
        int lastState = decoder.nearLastState(buffer, to - LineDecoder.LAST_STATE, to);
        return lastState >= 0 ? lastState : from + pass(decode(from, to, false), to - from);
    }

    private int pass(Line piece, int size) throws IOException {
        selector.piece(piece, size - piece.undecoded());
        return size - piece.undecoded();
    }

    private Line decode(int from, int to, boolean complete) {
        Line line = selector.isInLine()
                ? decoder.decodeMore(buffer, from, to, complete)
                : decoder.decode(buffer, from, to, complete);
        if (line.foreign() && !foreignReported) {
            foreignReported = true;
            report.accept(LineDecoder.foreignNotice(encoding));
        }
        return line;
    }

    private boolean hasReturn(int from) {
        return encoding.withReturnEndingLines(true).firstBreak(buffer, from, wholeUnits()) >= 0;
    }

    private int wholeUnits() {
        return (int) encoding.wholeUnits(length);
    }

    private void discard(int used) {
        length -= used;
        System.arraycopy(buffer, used, buffer, 0, length);
    }
}
