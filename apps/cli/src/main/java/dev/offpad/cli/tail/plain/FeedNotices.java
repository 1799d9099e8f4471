package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.merge.EntryLog;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.text.LineDecoder;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Tells the user what there is to know about one log, each thing once. */
final class FeedNotices {
    private final Feed feed;
    private final EntryPrinter.Options options;
    private final Consumer<String> report;
    private final Consumer<String> fail;
    private final Set<String> told = new HashSet<>();
    private String happened = "";
    private boolean judged;

    FeedNotices(Feed feed, EntryPrinter.Options options, Consumer<String> report, Consumer<String> fail) {
        this.feed = feed;
        this.options = options;
        this.report = report;
        this.fail = fail;
    }

    /** After each poll. */
    void tellChanges() {
        Snapshot latest = feed.latest();
        if (!latest.binaryNotice().isEmpty() && told.add("binary")) {
            fail.accept(latest.binaryNotice());
        }
        if (!latest.notice().isEmpty() && !latest.notice().equals(happened)) {
            if (latest.state() == Snapshot.State.FAILED || (feed.isFile() && feed.hasEnded())) {
                fail.accept(latest.notice());
            } else if (feed.isFile()) {
                report.accept(latest.notice());
            }
        }
        happened = latest.notice();
    }

    void tellLoss() {
        if (feed.isFile()) {
            report.accept("lines were gone before they could be printed");
        } else {
            fail.accept("lines were dropped; raise --spool-limit");
        }
    }

    /** Whenever all that the log has brought is printed. */
    void tellFindings() throws IOException {
        EntryLog log = feed.log();
        if (log.snapshot().start() == log.snapshot().end() || told.contains("binary")) {
            return;
        }
        if (log.metForeignLine() && told.add("foreign")) {
            report.accept(LineDecoder.foreignNotice(log.snapshot().last().encoding()));
        }
        if (judged) {
            return;
        }
        judged = true;
        Filters filters = options.filters();
        if (filters.level() != null && !log.hasLevels()) {
            report.accept("no levels found, so --level shows nothing of it");
        }
        boolean ranged = filters.since() != null || filters.until() != null;
        if (!ranged && !options.merge()) {
            return;
        }
        if (log.firstTime() == Time.NONE && log.lastTime() == Time.NONE) {
            report.accept(
                    ranged ? "no times found, so a range shows nothing of it" : "no times found, so it comes first");
        } else if (!log.isOrdered()) {
            report.accept("not in time order, so it is read through in its own order");
        }
    }
}
