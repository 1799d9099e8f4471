package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Failures;
import dev.offpad.cli.tail.source.FollowedFile;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Prints logs one after another and, if asked to, goes on to print what is added to any of them. */
public final class Printer {
    private static final int BLOCK = 64 << 10;

    private final Output output;
    private final EncodingDetector detector;
    private final @Nullable Query grep;
    private final BiConsumer<String, String> report;
    private volatile boolean failed;

    private interface Job {
        void run() throws IOException;
    }

    /** Failures and rotations are reported as a log's name and what happened. */
    public Printer(
            OutputStream out, EncodingDetector detector, @Nullable Query grep, BiConsumer<String, String> report) {
        this.output = new Output(out);
        this.detector = detector;
        this.grep = grep;
        this.report = report;
    }

    /**
     * Returns whether every input could be read to its end.
     *
     * @throws UncheckedIOException if the output fails
     */
    public boolean print(List<Input> inputs) {
        for (Input input : inputs) {
            attempt(input, () -> copy(input, false));
        }
        return !failed;
    }

    /** As {@link #print}, but returns only when no input can bring more. */
    public boolean follow(List<Input> inputs) throws InterruptedException {
        boolean shared = inputs.size() > 1;
        List<Runnable> followers = new ArrayList<>();
        for (Input input : inputs) {
            switch (input.kind()) {
                case PLAIN_FILE ->
                    attempt(input, () -> {
                        FileFollower follower = follower(input, shared);
                        follower.catchUp();
                        followers.add(() -> attempt(input, follower::follow));
                    });
                case FINITE_STREAM -> attempt(input, () -> copy(input, shared));
                default -> followers.add(() -> attempt(input, () -> copyFromEachWriter(input, shared)));
            }
        }
        runTogether(followers);
        return !failed;
    }

    private FileFollower follower(Input input, boolean shared) throws IOException {
        return new FileFollower(
                new FollowedFile(input.path(), detector),
                (Part part) -> transcriber(part.encoding(), shared),
                notice -> report.accept(input.name(), notice));
    }

    private void attempt(Input input, Job job) {
        try {
            job.run();
        } catch (IOException e) {
            failed = true;
            report.accept(input.name(), Failures.cause(e));
        }
    }

    private void copyFromEachWriter(Input input, boolean shared) throws IOException {
        do {
            copy(input, shared);
        } while (input.kind() == Input.Kind.NAMED_PIPE);
    }

    private void copy(Input input, boolean shared) throws IOException {
        try (InputStream in = input.open()) {
            byte[] block = new byte[BLOCK];
            int length = readSample(in, block);
            Transcriber transcriber = transcriber(detector.detect(block, sampleSize(length)), shared);
            try {
                for (; length >= 0; length = in.read(block)) {
                    transcriber.accept(block, 0, length);
                }
            } finally {
                transcriber.finish();
            }
        }
    }

    /** Reads past leading NULs until the encoding can be told, without making a live pipe wait for a full sample. */
    private static int readSample(InputStream in, byte[] block) throws IOException {
        int length = 0;
        while (!isEnough(block, length)) {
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

    private static boolean isEnough(byte[] block, int length) {
        return length >= EncodingDetector.SAMPLE_SIZE || EncodingDetector.canTell(block, length);
    }

    private static int sampleSize(int length) {
        return Math.min(length, EncodingDetector.SAMPLE_SIZE);
    }

    private Transcriber transcriber(Encoding encoding, boolean shared) {
        return new Transcriber(encoding, grep == null ? Query.of("") : grep, output, shared || grep != null);
    }

    private static void runTogether(List<Runnable> jobs) throws InterruptedException {
        CompletionService<Boolean> running = new ExecutorCompletionService<>(job -> {
            Thread thread = new Thread(job, "offpad-print");
            thread.setDaemon(true);
            thread.start();
        });
        jobs.forEach(job -> running.submit(job, true));
        for (int i = 0; i < jobs.size(); i++) {
            try {
                running.take().get();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
