package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.merge.EntryLog;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.merge.Merge;
import dev.offpad.cli.tail.merge.Places;
import dev.offpad.cli.tail.search.LineBounds;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Scan;
import dev.offpad.cli.tail.source.LastLines;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.VanishedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through one log, or several in time order, as far as their entries are sure to be complete and next. */
final class Walk {
    private final List<Feed> feeds;
    private final List<FeedNotices> notices;
    private final EntryPrinter.Options options;
    private final Filters.Range range;
    private final EntryWriter writer;
    private final Merge merge;
    private final boolean[] lastPassed;
    private final boolean awaitsBacklogs;
    private Places place;

    /** A pattern that every printed line has, where the lines between its matches need not be read. */
    private final @Nullable Query sought;

    private @Nullable Scan scan;

    Walk(
            List<Feed> feeds,
            List<FeedNotices> notices,
            EntryPrinter.Options options,
            Filters.Range range,
            EntryWriter writer)
            throws IOException {
        this.feeds = feeds;
        this.notices = notices;
        this.options = options;
        this.range = range;
        this.writer = writer;
        this.merge = mergeOf(feeds);
        this.lastPassed = new boolean[feeds.size()];
        for (int i = 0; i < feeds.size(); i++) {
            merge.narrow(i, windowOf(feeds.get(i)));
        }
        this.place = merge.start();
        boolean backlogs = false;
        for (Feed feed : feeds) {
            backlogs |= feed.hasBacklog();
        }
        this.awaitsBacklogs = backlogs && feeds.size() > 1;
        List<Query> patterns = options.filters().patterns();
        boolean skips = !options.reading().entries() && options.filters().context() == 0 && !patterns.isEmpty();
        this.sought = skips ? patterns.get(0) : null;
    }

    static Merge mergeOf(List<Feed> feeds) {
        List<EntryLog> logs = new ArrayList<>();
        for (Feed feed : feeds) {
            logs.add(feed.log());
        }
        return new Merge(logs);
    }

    private EntryLog.Window windowOf(Feed feed) throws IOException {
        EntryLog log = feed.log();
        EntryLog.Window window = feed.isFile() || feed.hasEnded()
                ? log.window(range.since(), range.until())
                : new EntryLog.Window(log.snapshot().start(), Long.MAX_VALUE);
        long lastLines = options.reading().lastLines();
        if (lastLines == Printer.ALL_LINES || log.snapshot().parts().isEmpty()) {
            return window;
        }
        long start = log.startOfEntryAt(new LastLines(log.snapshot().last(), lastLines).start());
        return new EntryLog.Window(Math.max(start, window.start()), window.end());
    }

    /** Prints what has come, and returns whether more can. */
    boolean catchUp() throws IOException {
        boolean open = false;
        for (int i = 0; i < feeds.size(); i++) {
            poll(i);
            open |= !feeds.get(i).hasEnded();
        }
        try {
            for (Merge.Step step = next(); step != null; step = next()) {
                take(step.log(), step.entry());
                place = step.after();
            }
            for (int i = 0; i < feeds.size(); i++) {
                rest(i);
            }
        } catch (VanishedException e) {
            if (!open) {
                throw e;
            }
            // The next poll says what became of the bytes.
        }
        return open;
    }

    long pauseNanos() {
        long pause = Long.MAX_VALUE;
        for (Feed feed : feeds) {
            pause = feed.hasEnded() ? pause : Math.min(pause, feed.pauseNanos());
        }
        return pause;
    }

    private void poll(int index) throws IOException {
        Feed feed = feeds.get(index);
        Snapshot before = feed.log().snapshot();
        long position = Math.max(place.in(index), before.start());
        if (!before.parts().isEmpty() && position < before.last().start() && feed.isFile()) {
            // Another rotation would close the file that is still being printed.
            return;
        }
        Entry waiting = position < merge.end(index) ? waitingIn(feed, position) : null;
        try {
            feed.poll();
        } catch (VanishedException e) {
            return;
        }
        long start = feed.log().snapshot().start();
        if (start > position && !before.parts().isEmpty()) {
            if (waiting != null) {
                take(index, waiting);
            }
            if ((waiting == null ? position : waiting.end()) < start && (waiting != null || !feed.isFile())) {
                notices.get(index).tellLoss();
            }
            place = place.with(index, start);
        }
        notices.get(index).tellChanges();
    }

    /** The entry that was held back, which outlives a truncation of its file. */
    private static @Nullable Entry waitingIn(Feed feed, long position) throws IOException {
        try {
            return feed.isFile() ? feed.log().after(position) : null;
        } catch (VanishedException e) {
            return null;
        }
    }

    private Merge.@Nullable Step next() throws IOException {
        for (int i = 0; awaitsBacklogs && i < feeds.size(); i++) {
            if (feeds.get(i).hasBacklog() && feeds.get(i).log().after(place.in(i)) == null) {
                return null;
            }
        }
        if (sought != null) {
            skipToMatch(sought);
        }
        Level least = options.filters().level();
        if (least != null && feeds.size() == 1 && options.filters().context() == 0) {
            place = Places.of(feeds.get(0).log().skipBelow(least, place.in(0), merge.end(0)));
        }
        Merge.Step step = merge.after(place);
        return step == null || mayGrow(feeds.get(step.log()), step.entry()) ? null : step;
    }

    private boolean mayGrow(Feed feed, Entry entry) {
        return !feed.isSettled()
                && entry.end() == feed.log().snapshot().end()
                && options.reading().entries();
    }

    private void skipToMatch(Query pattern) throws IOException {
        Snapshot snapshot = feeds.get(0).log().snapshot();
        if (scan == null || scan.goal() != snapshot.end()) {
            long from = Math.min(snapshot.end(), Math.max(place.in(0), snapshot.start()));
            scan = new Scan(snapshot, new LineBounds(), pattern, from, snapshot.end());
        }
        long line = scan.next();
        place = Places.of(line == Scan.NONE ? snapshot.end() : line);
    }

    private void take(int index, Entry entry) throws IOException {
        if (range.holds(entry)) {
            Feed feed = feeds.get(index);
            Filters filters = options.filters();
            // The rest of a trace that was too long, or came after a pause, goes the way that its start went.
            boolean follows = lastPassed[index] && options.reading().entries() && entry.isRemainder();
            lastPassed[index] = follows || filters.accept(feed.log(), entry, options.pretty());
            writer.take(feed, entry, lastPassed[index]);
        }
    }

    /** Makes room in a stream's spool, and judges a log that has nothing left to print. */
    private void rest(int index) throws IOException {
        Feed feed = feeds.get(index);
        long end = merge.end(index);
        Entry next = place.in(index) < end ? feed.log().after(place.in(index)) : null;
        boolean starved = next == null || next.end() == end;
        feed.release(starved ? feed.latest().end() : place.in(index));
        if (next == null && (feed.hasEnded() || (feed.isSettled() && !feed.hasBacklog()))) {
            notices.get(index).tellFindings();
        }
    }
}
