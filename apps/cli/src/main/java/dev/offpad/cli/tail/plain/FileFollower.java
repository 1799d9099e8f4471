package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.source.FollowedFile;
import dev.offpad.cli.tail.source.LastLines;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.VanishedException;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Prints each byte of a followed file once. */
final class FileFollower implements Closeable {
    private final FollowedFile file;
    private final Transcript transcript;
    private @Nullable Transcriber transcriber;
    private long partStart = -1;
    private long printed;
    private boolean polled;
    private String reported = "";
    private boolean printedSinceReport;
    private long nextPoll = System.nanoTime();

    FileFollower(Path path, Transcript transcript) {
        this.file = new FollowedFile(path, transcript.options().detector()).ignoringLineEnds();
        this.transcript = transcript;
    }

    /** Prints what is there, with a last line that has no end, and no more. */
    void printOnce() throws IOException {
        Snapshot snapshot = file.poll();
        if (!snapshot.notice().isEmpty()) {
            throw new IOException(snapshot.notice());
        }
        if (!snapshot.parts().isEmpty()) {
            print(snapshot.last(), snapshot.binaryNotice());
        }
        finishPart();
    }

    /** Catches up if that is due, and returns the time at which it next is. */
    long catchUpIfDue() throws IOException {
        if (System.nanoTime() - nextPoll >= 0) {
            boolean busy = catchUp();
            nextPoll = System.nanoTime() + (busy ? 0 : file.pauseNanos());
        }
        return nextPoll;
    }

    /** Prints what is new, and says whether there was anything. */
    boolean catchUp() throws IOException {
        Snapshot snapshot = file.poll();
        long before = printed;
        long partBefore = partStart;
        try {
            for (Part part : snapshot.parts()) {
                if (part.end() > printed && (part.start() == partStart || hasSettledEncoding(part))) {
                    print(part, part.growing() ? snapshot.binaryNotice() : "");
                }
            }
        } catch (VanishedException e) {
            // The next poll finds the file truncated, and starts it again.
            return false;
        }
        polled = true;
        if (transcriber != null) {
            transcriber.pause();
        }
        String notice = snapshot.notice();
        boolean happenedAgain = partStart != partBefore && printedSinceReport;
        if (!notice.isEmpty() && (!notice.equals(reported) || happenedAgain)) {
            transcript.report().accept(notice);
            printedSinceReport = false;
        }
        reported = notice;
        printedSinceReport |= printed != before;
        return printed != before;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void print(Part part, String binaryNotice) throws IOException {
        if (transcriber == null || part.start() != partStart) {
            finishPart();
            long lastLines = transcript.options().lastLines();
            printed = polled || lastLines == Printer.ALL_LINES ? part.start() : new LastLines(part, lastLines).start();
            transcriber = transcript.start(part.encoding(), binaryNotice);
            transcriber = printed == part.start() ? transcriber.fromTheStart() : transcriber;
        }
        partStart = part.start();
        long from = printed;
        printed = part.end();
        Transcript.feed(transcriber, part, from, part.end());
    }

    private void finishPart() throws IOException {
        if (transcriber != null) {
            transcriber.finish();
        }
    }

    private static boolean hasSettledEncoding(Part part) throws IOException {
        long size = part.end() - part.start();
        if (size >= EncodingDetector.SAMPLE_SIZE || !part.growing()) {
            return true;
        }
        byte[] sample = new byte[(int) size];
        part.read(part.start(), sample, sample.length);
        return EncodingDetector.canTell(sample, sample.length);
    }
}
