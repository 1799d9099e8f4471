package dev.offpad.cli.tail.view;

import dev.offpad.Color;
import dev.offpad.Style;
import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.Field;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.entry.Payload;
import dev.offpad.cli.tail.entry.RawLine;
import dev.offpad.cli.tail.merge.EntryLog;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Highlighter;
import dev.offpad.cli.tail.text.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns one log's structured and wrapped lines into what is shown of them. */
final class Presenter {
    /** The parts of a line are joined within blocks of this size, so that both directions agree where to stop. */
    private static final int JOINED_BLOCK = 8 * RawLine.LONGEST;

    private static final int WIDEST_NAME = 32;
    private static final Style NAME = Style.PLAIN.withForeground(Color.BLUE);

    private final LogClock clock;
    private final EntryLog lines;
    private boolean metStructure;
    private boolean metStream;

    Presenter(LogClock clock) {
        this.clock = clock;
        this.lines = new EntryLog(clock, true);
    }

    /** Whether any line has read otherwise than it was written. */
    boolean metStructure() {
        return metStructure;
    }

    /** Whether any line was wrapped by a runtime, which may split long ones. */
    boolean metStream() {
        return metStream;
    }

    /** Whether the next raw line is a further part of this one. */
    boolean goesOn(ShownLine raw, Snapshot snapshot) throws IOException {
        return goesOn(whole(raw, snapshot));
    }

    ShownLine present(ShownLine raw, Form form, Snapshot snapshot) throws IOException {
        List<RawLine> parts = new ArrayList<>(List.of(whole(raw, snapshot)));
        RawLine last = parts.get(0);
        while (form != Form.RAW
                && goesOn(last)
                && last.end() < snapshot.partAt(raw.position()).end()) {
            last = rawAt(last.end(), snapshot);
            parts.add(last);
        }
        Entry entry = new Entry(parts, clock);
        metStream |= !last.payload().stream().isEmpty();
        metStructure |= entry.readsDifferently();
        List<Line> shown = switch (form) {
            case RAW ->
                entry.readsDifferently() && !raw.hasOwnColours() ? List.of(withOwnLevel(raw, entry)) : List.of();
            case READABLE -> readable(entry);
            case FIELDS -> fields(entry);
        };
        if (shown.isEmpty()) {
            return raw.present(raw);
        }
        ShownLine line = joined(shown, raw.position(), last.end(), form == Form.RAW || last.cut() ? raw.cutBytes() : 0);
        boolean mayGrow = last.end() == snapshot.end() && (last.payload().partial() || parts.size() > 1);
        return mayGrow ? line : raw.present(line);
    }

    /** The query that also selects a line by its readable form. */
    Query withShown(Query query) {
        List<String> levels = new ArrayList<>();
        for (Level level : Level.values()) {
            levels.add(level.name());
        }
        return query.alsoIn(this::readableTexts, levels);
    }

    private List<String> readableTexts(String raw) {
        List<String> texts = new ArrayList<>();
        if (Structure.isPossibleIn(raw)) {
            for (Line line : readable(Entry.ofLine(plain(raw), clock))) {
                texts.add(line.text());
            }
        }
        return texts;
    }

    private static boolean goesOn(RawLine line) {
        return line.payload().partial() && line.start() / JOINED_BLOCK == line.end() / JOINED_BLOCK;
    }

    private RawLine whole(ShownLine raw, Snapshot snapshot) throws IOException {
        if (raw.cutBytes() > 0 && raw.cutBytes() < RawLine.LONGEST) {
            return rawAt(raw.position(), snapshot);
        }
        return new RawLine(raw.position(), raw.next(), plain(raw.text()), raw.cutBytes() > 0, Payload.of(raw.text()));
    }

    private RawLine rawAt(long position, Snapshot snapshot) throws IOException {
        lines.update(snapshot);
        return Objects.requireNonNull(lines.after(position)).lines().get(0);
    }

    /** Nothing if the raw line is as good. */
    private static List<Line> readable(Entry entry) {
        Payload payload = entry.lines().get(0).payload();
        if (entry.isStructured()) {
            return entry.readable();
        }
        if (payload.time().isEmpty()) {
            return List.of();
        }
        // A line of a trace does without the wrapper's time.
        String origin = payload.origin().isEmpty() ? "" : payload.origin() + " | ";
        return entry.isRemainder() && entry.lines().size() == 1
                ? List.of(plain(origin + payload.text()))
                : entry.readable();
    }

    private static List<Line> fields(Entry entry) {
        if (entry.fields().isEmpty() || entry.isRemainder()) {
            return readable(entry);
        }
        int width = 0;
        for (Field field : entry.fields()) {
            width = Math.max(width, Math.min(WIDEST_NAME, field.name().length()));
        }
        List<Line> shown =
                new ArrayList<>(entry.isStructured() ? entry.readable().subList(0, 1) : entry.readable());
        for (Field field : entry.fields()) {
            String name = "  " + field.name()
                    + " ".repeat(Math.max(0, width - field.name().length()) + 2);
            for (String value : field.value().stripTrailing().split("\r?\n", -1)) {
                List<Line.Run> runs = List.of(new Line.Run(0, NAME), new Line.Run(name.length(), Style.PLAIN));
                shown.add(new Line(name + value, runs, 0, false, false));
                name = " ".repeat(width + 4);
            }
        }
        return shown;
    }

    /** A word that only looks like the level gets no colour. */
    private static Line withOwnLevel(ShownLine raw, Entry entry) {
        List<Line.Run> runs = new ArrayList<>();
        Level level = entry.level();
        for (Line.Run run : Highlighter.runs(plain(raw.text()))) {
            boolean right = run.style().equals(Highlighter.TIMESTAMP)
                    || (level != null && run.style().equals(level.style()));
            runs.add(right ? run : new Line.Run(run.start(), Style.PLAIN));
        }
        return new Line(raw.text(), runs, 0, false, false);
    }

    private static ShownLine joined(List<Line> lines, long position, long next, long cutBytes) {
        StringBuilder text = new StringBuilder();
        List<Line.Run> runs = new ArrayList<>();
        for (Line line : lines) {
            text.append(runs.isEmpty() ? "" : "\n");
            runs.add(new Line.Run(text.length(), Style.PLAIN));
            for (Line.Run run : line.runs()) {
                runs.add(new Line.Run(text.length() + run.start(), run.style()));
            }
            // A decoded line may hold an LF, in a field's name for one, which is not to start a row.
            text.append(line.text().replace("\n", Harmless.standIn('\n')));
        }
        int kept = Math.min(text.length(), ShownLine.DISPLAY_LIMIT);
        return new ShownLine(
                position,
                next,
                new Line(text.substring(0, kept), runs, 0, false, false),
                cutBytes + text.length() - kept);
    }

    private static Line plain(String text) {
        return new Line(text, List.of(), 0, false, false);
    }
}
