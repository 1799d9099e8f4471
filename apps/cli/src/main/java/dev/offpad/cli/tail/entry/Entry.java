package dev.offpad.cli.tail.entry;

import dev.offpad.cli.tail.text.EntryRule;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A line with those that continue it, and what it says. Its fields are parsed when first asked for. One thread's. */
public final class Entry {
    private final List<RawLine> lines;
    private final Header header;
    private final @Nullable Time ownTime;
    private final LogClock clock;
    private long time;
    private @Nullable List<Field> fields;
    private boolean structured;
    private @Nullable List<Line> readable;

    public Entry(List<RawLine> lines, LogClock clock) {
        this.lines = lines;
        this.clock = clock;
        Payload first = lines.get(0).payload();
        this.header = new Header(firstText(), clock);
        // A container's zone is seldom the reader's, so a local time gives way to the wrapper's.
        boolean useWrapper = !first.time().isEmpty() && (header.time == null || !header.time.zoned());
        this.ownTime = useWrapper ? clock.inField(first.time()) : header.time;
        this.time = ownTime == null ? Time.NONE : ownTime.nanos();
    }

    /** One line by itself, at no position. */
    public static Entry ofLine(Line line, LogClock clock) {
        return new Entry(List.of(new RawLine(0, 0, line, false, Payload.of(line.text()))), clock);
    }

    public long start() {
        return lines.get(0).start();
    }

    /** Where the next entry starts. */
    public long end() {
        return lines.get(lines.size() - 1).end();
    }

    public List<RawLine> lines() {
        return lines;
    }

    /** Nanoseconds since 1970: its own, or those of the entry before it, or {@link Time#NONE}. */
    public long time() {
        return time;
    }

    public @Nullable Time ownTime() {
        return ownTime;
    }

    /** For its log, which knows what came before it. */
    public void settleTime(long nanos) {
        time = nanos;
    }

    public @Nullable Level level() {
        return header.level();
    }

    /** Whether its first line belongs to an earlier entry, which was full or had been read before that line came. */
    public boolean isRemainder() {
        return EntryRule.shapeOf(lines.get(0).payload().text()) == EntryRule.Shape.CONTINUATION;
    }

    /** Whether it is JSON or logfmt, within the limits. */
    public boolean isStructured() {
        fields();
        return structured;
    }

    /** A structured entry's message, or else the text of the first line. */
    public String message() {
        if (!isStructured()) {
            return firstText();
        }
        Field message = messageField();
        return message == null ? "" : message.value();
    }

    /** All of them, in order, with the wrapper's {@code source} and {@code stream} last. */
    public List<Field> fields() {
        if (fields == null) {
            fields = new ArrayList<>();
            String text = firstText();
            FieldVisitor collector = new FieldVisitor.Collector(fields);
            boolean json = Header.isJson(text);
            structured = !lines.get(0).cut()
                    && (json ? Json.visit(text, collector) : Logfmt.starts(text) && Logfmt.visit(text, collector));
            if (!structured) {
                fields.clear();
            }
            if (!structured && !json) {
                TextFormats.addFields(text, fields);
            }
            addWrapperField(fields, "source", lines.get(0).payload().origin());
            addWrapperField(fields, "stream", lines.get(0).payload().stream());
        }
        return fields;
    }

    /**
     * The lines to show, with their colours: time, level, message and fields if it is structured, and otherwise the
     * text without its wrapper. They may hold controls: see {@link Harmless}.
     */
    public List<Line> readable() {
        readable = readable == null ? new ReadableForm(this, header, clock).lines() : readable;
        return readable;
    }

    /** Whether {@link #readable} says anything that the raw lines do not. */
    public boolean readsDifferently() {
        return lines.get(0).payload().isWrapped() || isStructured();
    }

    @Nullable
    Field messageField() {
        Field found = null;
        for (Field field : fields()) {
            // Other loggers use these two names for ordinary fields.
            boolean foundIsWeak = found == null
                    || found.name().equals("event")
                    || found.name().equals("body");
            found = foundIsWeak && Role.of(field.name()) == Role.MESSAGE ? field : found;
        }
        return found;
    }

    /** The lines that the program wrote, with the partial ones joined. */
    List<String> texts() {
        List<StringBuilder> texts = new ArrayList<>();
        Map<String, StringBuilder> unfinished = new HashMap<>();
        for (RawLine line : lines) {
            Payload payload = line.payload();
            StringBuilder text = unfinished.remove(payload.stream());
            if (text == null) {
                text = new StringBuilder();
                texts.add(text);
            }
            text.append(payload.text());
            if (payload.partial()) {
                unfinished.put(payload.stream(), text);
            }
        }
        List<String> joined = new ArrayList<>();
        for (StringBuilder text : texts) {
            joined.add(text.toString());
        }
        return joined;
    }

    private String firstText() {
        Payload first = lines.get(0).payload();
        return first.partial() ? texts().get(0) : first.text();
    }

    private static void addWrapperField(List<Field> fields, String name, String value) {
        if (!value.isEmpty()) {
            fields.add(new Field(name, value));
        }
    }
}
