package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.EncodingDetector;
import dev.offpad.cli.tail.text.LineEnds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a source's parts as its store grows or is replaced, and settles the encoding of each. */
final class Content {
    private final EncodingDetector detector;
    private @Nullable Part earlier;
    private @Nullable Part current;
    private long base;
    private boolean settled;
    private String binaryNotice = "";
    private long firstText;
    private boolean lineEndsMatter = true;

    Content(EncodingDetector detector) {
        this.detector = detector;
    }

    void keepPositionsWhenLineEndsChange() {
        lineEndsMatter = false;
    }

    void grow(Store store, long size) throws IOException {
        if (!settled) {
            detect(store, size);
        }
        if (current != null) {
            current = current.withSize(size);
        }
    }

    /** What follows is a new file; the one that it replaces stays in view. */
    void rotate() {
        earlier = current == null ? null : current.finished();
        startOver();
    }

    /** The text so far is gone. */
    void discard() {
        earlier = null;
        startOver();
    }

    void dropBefore(long position) {
        if (current != null) {
            current = current.withStart(position);
            current.index().forgetBefore(position);
        }
    }

    void finish() {
        current = current == null ? null : current.finished();
    }

    @Nullable
    Part current() {
        return current;
    }

    Snapshot snapshot(Snapshot.State state, String notice) {
        return new Snapshot(parts(), state, notice, binaryNotice);
    }

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>(2);
        if (earlier != null) {
            parts.add(earlier);
        }
        if (current != null) {
            parts.add(current);
        }
        return List.copyOf(parts);
    }

    private void startOver() {
        base = current == null ? base : current.end();
        current = null;
        settled = false;
        binaryNotice = "";
        firstText = 0;
    }

    /** Runs again until the sample is full: the first few bytes of a new log can mislead. */
    private void detect(Store store, long size) throws IOException {
        // Rounding down keeps the NULs that belong to a wide first character.
        firstText = Part.skipNuls(store, firstText, size);
        long offset = firstText & -Integer.BYTES;
        if (firstText == size) {
            return;
        }
        int length = (int) Math.min(LineEnds.SAMPLE_SIZE, size - offset);
        byte[] sample = store.read(offset, length);
        int first = Math.min(length, EncodingDetector.SAMPLE_SIZE);
        Encoding encoding = LineEnds.choose(detector.detect(sample, first), sample, length);
        settled = first == EncodingDetector.SAMPLE_SIZE && LineEnds.areSettled(encoding, sample, length);
        binaryNotice = detector.binaryNotice(sample, first);
        if (current == null) {
            current = Part.empty(store, encoding, base - offset, offset);
        } else if (misreads(current.encoding(), encoding)) {
            // Positions that were read in the wrong encoding are not used again.
            base = current.end();
            earlier = earlier == null ? null : earlier.movedTo(base);
            base = earlier == null ? base : earlier.end();
            current = Part.empty(store, encoding, base - offset, offset);
        }
    }

    private boolean misreads(Encoding used, Encoding right) {
        return !used.charset().equals(right.charset())
                || (lineEndsMatter && used.returnEndsLines() != right.returnEndsLines());
    }
}
