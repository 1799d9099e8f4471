package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.LastLines;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.SpooledLog;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.locks.LockSupport;

/** Prints a stream to its end. */
final class StreamCopier {
    private static final long FIRST_WAIT_NANOS = 20_000;

    private final InputStream in;
    private final boolean live;
    private final Transcript transcript;
    private final byte[] block = new byte[SpooledLog.BLOCK];

    StreamCopier(InputStream in, boolean live, Transcript transcript) {
        this.in = in;
        this.live = live;
        this.transcript = transcript;
    }

    void copyAll() throws IOException {
        int length = readSample();
        int sample = Math.min(length, EncodingDetector.SAMPLE_SIZE);
        EncodingDetector detector = transcript.options().detector();
        Transcriber transcriber = transcript
                .start(detector.detect(block, sample), detector.binaryNotice(block, sample))
                .fromTheStart();
        copy(transcriber, length);
    }

    /** Starts at the last lines before the stream's end or, if it is followed, before its first pause. */
    void copyLastLines(boolean following) throws IOException {
        Printer.Options options = transcript.options();
        Transcriber transcriber = null;
        IOException failure = null;
        int length = 0;
        try (SpooledLog log = new SpooledLog(options.detector(), options.spoolLimit())) {
            try {
                while (length >= 0 && !(following && log.size() > 1 && fallsQuiet())) {
                    length = in.read(block);
                    log.append(block, Math.max(0, length));
                }
            } catch (IOException e) {
                failure = e;
            }
            Snapshot kept = log.snapshot();
            if (!kept.parts().isEmpty()) {
                Part part = kept.last();
                LastLines last = new LastLines(part, options.lastLines());
                transcriber = transcript.start(part.encoding(), kept.binaryNotice());
                Transcript.feed(transcriber, part, last.start(), part.base() + log.size());
                if (last.fellShort() && !kept.notice().isEmpty()) {
                    transcript.report().accept(kept.notice());
                }
            }
        }
        if (transcriber != null) {
            copy(transcriber, length < 0 || failure != null ? -1 : 0);
        } else if (length >= 0 && failure == null) {
            copyAll();
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** Starts with the bytes that the block holds; a negative number of them means the end. */
    private void copy(Transcriber transcriber, int inBlock) throws IOException {
        try {
            for (int length = inBlock; length >= 0; length = in.read(block)) {
                transcriber.accept(block, 0, length);
                if (transcriber.isWithinLine() && fallsQuiet()) {
                    transcriber.pause();
                }
            }
        } finally {
            transcriber.finish();
        }
    }

    private boolean fallsQuiet() throws IOException {
        for (long wait = FIRST_WAIT_NANOS; live && in.available() == 0; wait *= 2) {
            if (wait > Input.PAUSE_NANOS) {
                return true;
            }
            LockSupport.parkNanos(wait);
        }
        return false;
    }

    /** Reads past leading NULs until the encoding can be told, without making a live pipe wait for a full sample. */
    private int readSample() throws IOException {
        int length = 0;
        while (length < EncodingDetector.SAMPLE_SIZE && !EncodingDetector.canTell(block, length)) {
            int read = in.read(block, length, block.length - length);
            if (read < 0) {
                break;
            }
            length += read;
            int nuls = Encoding.UTF_8.skipNuls(block, 0, length) & -Integer.BYTES;
            length -= nuls;
            System.arraycopy(block, nuls, block, 0, length);
        }
        return length;
    }
}
