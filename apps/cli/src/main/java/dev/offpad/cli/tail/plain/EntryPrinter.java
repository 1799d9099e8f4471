package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.source.Failures;
import dev.offpad.cli.tail.source.Input;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Prints logs whose lines have to be understood or compared: merged, filtered in several ways, named or pretty. */
public final class EntryPrinter {
    /** Each has a block and an entry in memory. */
    public static final int MOST_MERGED = 1000;

    private final Output output;
    private final Options options;
    private final BiConsumer<String, String> report;
    private final EntryWriter writer;
    private boolean failed;

    /**
     * What to print.
     *
     * @param reading how logs are read; its pattern is not used
     * @param zone of times that have none; null for the system's
     */
    public record Options(
            Printer.Options reading,
            Filters filters,
            @Nullable ZoneId zone,
            boolean merge,
            boolean names,
            boolean pretty) {}

    /** Failures and notices are reported as a log's name and what happened. */
    public EntryPrinter(OutputStream out, Options options, BiConsumer<String, String> report) {
        this.output = new Output(out);
        this.options = options;
        this.report = report;
        this.writer = new EntryWriter(output, options);
    }

    /**
     * Returns whether every input was text, and could be read to its end. If it follows, it returns only when no input
     * can bring more, or its thread is interrupted.
     *
     * @throws UncheckedIOException if the output fails
     */
    public boolean print(List<Input> inputs, boolean following) {
        if (following || options.merge() || options.filters().needDay()) {
            printTogether(inputs, following);
        } else {
            for (Input input : inputs) {
                printTogether(List.of(input), false);
            }
        }
        return !failed;
    }

    private void printTogether(List<Input> inputs, boolean following) {
        List<Feed> feeds = new ArrayList<>();
        List<FeedNotices> notices = new ArrayList<>();
        for (Input input : inputs) {
            try {
                Feed feed = new Feed(input, options, following);
                feeds.add(feed);
                notices.add(new FeedNotices(
                        feed, options, notice -> tell(input.name(), notice), cause -> fail(input.name(), cause)));
            } catch (IOException e) {
                fail(input.name(), Failures.cause(e));
            }
        }
        try {
            run(walks(feeds, notices, following), following);
        } catch (IOException e) {
            fail(feeds.size() == 1 ? feeds.get(0).name() : "a log", Failures.cause(e));
        } finally {
            close(feeds);
        }
        output.flush();
    }

    private List<Walk> walks(List<Feed> feeds, List<FeedNotices> notices, boolean following) throws IOException {
        for (Feed feed : feeds) {
            awaitEnd(feed);
        }
        Filters.Range range = options.filters().range(Walk.mergeOf(feeds));
        if (options.merge()) {
            return List.of(new Walk(feeds, notices, options, range, writer));
        }
        List<Walk> walks = new ArrayList<>();
        for (int i = 0; i < feeds.size(); i++) {
            EntryWriter own = following ? new EntryWriter(output, options) : writer;
            walks.add(new Walk(feeds.subList(i, i + 1), notices.subList(i, i + 1), options, range, own));
        }
        return walks;
    }

    /** Takes a first look. A stream has last lines, and a last day, only once its backlog has come. */
    private void awaitEnd(Feed feed) throws IOException {
        boolean onlyLast = options.reading().lastLines() != Printer.ALL_LINES;
        feed.poll();
        while (feed.hasBacklog()
                && (onlyLast
                        || (options.filters().needDay()
                                && !feed.fillsHalfOf(options.reading().spoolLimit())))) {
            LockSupport.parkNanos(feed.pauseNanos());
            feed.poll();
        }
    }

    private void run(List<Walk> walks, boolean following) throws IOException {
        List<Walk> open = new ArrayList<>(walks);
        while (!open.isEmpty() && !Thread.currentThread().isInterrupted()) {
            long pause = Long.MAX_VALUE;
            // Unless they are followed, each log waits for the one before it to end.
            for (Walk walk : List.copyOf(following ? open : open.subList(0, 1))) {
                if (walk.catchUp()) {
                    pause = Math.min(pause, walk.pauseNanos());
                } else {
                    open.remove(walk);
                    writer.interrupt();
                    pause = 0;
                }
            }
            output.flush();
            LockSupport.parkNanos(pause);
        }
    }

    private void close(List<Feed> feeds) {
        for (Feed feed : feeds) {
            try {
                feed.close();
            } catch (IOException e) {
                fail(feed.name(), Failures.cause(e));
            }
        }
    }

    private void fail(String name, String cause) {
        failed = true;
        tell(name, cause);
    }

    private void tell(String name, String notice) {
        output.flush();
        report.accept(name, notice);
    }
}
