package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Failures;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Prints logs one after another and, if asked to, goes on to print what is added to any of them. */
public final class Printer {
    public static final long ALL_LINES = -1;

    private final Output output;
    private final Options options;
    private final BiConsumer<String, String> report;
    private volatile boolean failed;

    /**
     * What to print.
     *
     * @param entries whether {@code grep} selects whole entries
     * @param lastLines how many of each log's lines to start with, or {@link #ALL_LINES}
     * @param spoolLimit how much of a stream is kept to find those in
     */
    public record Options(
            EncodingDetector detector, @Nullable Query grep, boolean entries, long lastLines, long spoolLimit) {}

    private interface Job {
        void run() throws IOException;
    }

    private record Followed(Input input, FileFollower follower) {}

    /** Failures and rotations are reported as a log's name and what happened. */
    public Printer(OutputStream out, Options options, BiConsumer<String, String> report) {
        this.output = new Output(out);
        this.options = options;
        this.report = report;
    }

    /**
     * Returns whether every input was text, and could be read to its end.
     *
     * @throws UncheckedIOException if the output fails
     */
    public boolean print(List<Input> inputs) {
        for (Input input : inputs) {
            attempt(input, () -> {
                if (input.isPlainFile() && options.lastLines() != ALL_LINES) {
                    try (FileFollower follower = new FileFollower(input.path(), transcript(input, false))) {
                        follower.printOnce();
                    }
                } else {
                    copy(input, false, options.lastLines() != ALL_LINES, false);
                }
            });
        }
        return !failed;
    }

    /** As {@link #print}, but returns only when no input can bring more. */
    public boolean follow(List<Input> inputs) throws InterruptedException {
        boolean shared = inputs.size() > 1;
        boolean onlyLast = options.lastLines() != ALL_LINES;
        List<Followed> files = new ArrayList<>();
        List<Runnable> jobs = new ArrayList<>();
        for (Input input : inputs) {
            if (input.isPlainFile()) {
                FileFollower follower = new FileFollower(input.path(), transcript(input, shared));
                if (attempt(input, follower::catchUp)) {
                    files.add(new Followed(input, follower));
                }
            } else if (input.isLive()) {
                jobs.add(() -> attempt(input, () -> {
                    copy(input, shared, onlyLast, true);
                    while (input.kind() == Input.Kind.NAMED_PIPE) {
                        copy(input, shared, false, true);
                    }
                }));
            } else {
                attempt(input, () -> copy(input, shared, onlyLast, false));
            }
        }
        jobs.add(() -> followAll(files));
        runTogether(jobs);
        return !failed;
    }

    /** One thread polls all files, however many there are. */
    private void followAll(List<Followed> files) {
        while (!files.isEmpty()) {
            long start = System.nanoTime();
            long pause = Long.MAX_VALUE;
            for (Iterator<Followed> each = files.iterator(); each.hasNext(); ) {
                Followed file = each.next();
                try {
                    pause = Math.min(pause, file.follower().catchUpIfDue() - start);
                } catch (IOException e) {
                    fail(file.input(), Failures.cause(e));
                    each.remove();
                    pause = 0;
                }
            }
            LockSupport.parkNanos(pause);
        }
    }

    private void copy(Input input, boolean shared, boolean onlyLast, boolean following) throws IOException {
        try (InputStream in = input.open()) {
            StreamCopier copier = new StreamCopier(in, input.isLive(), transcript(input, shared));
            if (onlyLast) {
                copier.copyLastLines(following);
            } else {
                copier.copyAll();
            }
        }
    }

    private Transcript transcript(Input input, boolean shared) {
        return new Transcript(
                options, output, shared, notice -> report.accept(input.name(), notice), notice -> fail(input, notice));
    }

    private boolean attempt(Input input, Job job) {
        try {
            job.run();
            return true;
        } catch (IOException e) {
            fail(input, Failures.cause(e));
            return false;
        }
    }

    private void fail(Input input, String cause) {
        failed = true;
        report.accept(input.name(), cause);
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
