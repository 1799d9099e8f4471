package dev.offpad.cli.tail.entry;

import dev.offpad.cli.tail.text.EntryRule;
import org.jspecify.annotations.Nullable;

/** Applies the {@link EntryRule} to what is inside the wrappers. Lines are given in order. */
public final class Grouping {
    private final EntryRule rule = new EntryRule();
    private String origin = "";
    private @Nullable String partialStream;
    private long partialBytes;

    /** Takes the next line, and says whether it starts an entry. */
    public boolean starts(Payload line) {
        boolean inLine = partialStream != null && partialBytes < EntryRule.MAX_BYTES;
        if (!inLine || line.stream().isEmpty() || line.stream().equals(partialStream)) {
            partialStream = line.partial() ? line.stream() : null;
        }
        partialBytes =
                inLine ? partialBytes + line.text().length() + line.time().length() : 0;
        if (inLine && !line.stream().isEmpty()) {
            return false;
        }
        if (!line.origin().isEmpty() && !line.origin().equals(origin)) {
            rule.close();
        }
        boolean starts = rule.starts(line.text());
        origin = starts ? line.origin() : origin;
        return starts;
    }

    /** As {@link EntryRule#count}. */
    public void count(long size) {
        rule.count(size);
    }

    /** As {@link EntryRule#hasOverflowed}. */
    public boolean hasOverflowed() {
        return rule.hasOverflowed();
    }
}
