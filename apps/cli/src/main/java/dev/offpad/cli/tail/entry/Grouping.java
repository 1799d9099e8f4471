package dev.offpad.cli.tail.entry;

import dev.offpad.cli.tail.text.EntryRule;
import org.jspecify.annotations.Nullable;

/** Applies the {@link EntryRule} to what is inside the wrappers. Lines are given in order. */
public final class Grouping {
    private final EntryRule rule = new EntryRule();
    private final boolean byFields;
    private String origin = "";
    private @Nullable String partialStream;
    private long partialBytes;

    /** Goes by the start of each line alone, as {@code --entries} does. */
    public Grouping() {
        this(false);
    }

    /** With {@code byFields}, a record starts an entry however far into it its time and level are. */
    public Grouping(boolean byFields) {
        this.byFields = byFields;
    }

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
        boolean otherOrigin = !line.origin().isEmpty() && !line.origin().equals(origin);
        if (otherOrigin || (byFields && isRecord(line.text()))) {
            rule.close();
        }
        boolean starts = rule.starts(line.text());
        origin = starts ? line.origin() : origin;
        return starts;
    }

    private static boolean isRecord(String text) {
        if (Logfmt.starts(text)) {
            return !Logfmt.visit(text, Grouping::saysNoTimeOrLevel) && Logfmt.visit(text, (name, value) -> true);
        }
        return Header.isJson(text) || TextFormats.isAccessLine(text);
    }

    private static boolean saysNoTimeOrLevel(String name, String value) {
        return Role.of(name) != Role.TIME && Role.of(name) != Role.LEVEL;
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
