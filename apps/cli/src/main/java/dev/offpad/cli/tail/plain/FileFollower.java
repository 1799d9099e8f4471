package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.source.FollowedFile;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.VanishedException;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints each byte of a followed file once. */
final class FileFollower {
    private static final int BLOCK = 64 << 10;

    private final FollowedFile file;
    private final Function<Part, Transcriber> transcribers;
    private final Consumer<String> report;
    private final byte[] block = new byte[BLOCK];
    private @Nullable Transcriber transcriber;
    private long partStart = -1;
    private long printed;
    private String reported = "";
    private boolean printedSinceReport;

    FileFollower(FollowedFile file, Function<Part, Transcriber> transcribers, Consumer<String> report) {
        this.file = file;
        this.transcribers = transcribers;
        this.report = report;
    }

    void follow() throws IOException {
        try (file) {
            while (true) {
                if (!catchUp()) {
                    file.pause();
                }
            }
        }
    }

    /** Prints what is new, and says whether there was anything. */
    boolean catchUp() throws IOException {
        Snapshot snapshot = file.poll();
        long before = printed;
        long partBefore = partStart;
        try {
            for (Part part : snapshot.parts()) {
                print(part);
            }
        } catch (VanishedException e) {
            // The next poll finds the file truncated, and starts it again.
            return false;
        }
        String notice = snapshot.notice();
        boolean happenedAgain = partStart != partBefore && printedSinceReport;
        if (!notice.isEmpty() && (!notice.equals(reported) || happenedAgain)) {
            report.accept(notice);
            printedSinceReport = false;
        }
        reported = notice;
        printedSinceReport |= printed != before;
        return printed != before;
    }

    private void print(Part part) throws IOException {
        if (part.end() <= printed) {
            return;
        }
        if (transcriber == null || part.start() != partStart) {
            if (!hasSettledEncoding(part)) {
                return;
            }
            if (transcriber != null) {
                transcriber.finish();
            }
            transcriber = transcribers.apply(part);
            partStart = part.start();
            printed = partStart;
        }
        while (printed < part.end()) {
            int length = (int) Math.min(BLOCK, part.end() - printed);
            part.read(printed, block, length);
            transcriber.accept(block, 0, length);
            printed += length;
        }
    }

    private boolean hasSettledEncoding(Part part) throws IOException {
        long size = part.end() - part.start();
        if (size >= EncodingDetector.SAMPLE_SIZE || !part.growing()) {
            return true;
        }
        part.read(part.start(), block, (int) size);
        return EncodingDetector.canTell(block, (int) size);
    }
}
