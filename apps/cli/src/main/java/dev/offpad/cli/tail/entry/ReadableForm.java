package dev.offpad.cli.tail.entry;

import dev.offpad.Color;
import dev.offpad.Style;
import dev.offpad.cli.tail.text.Highlighter;
import dev.offpad.cli.tail.text.Line;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** Lays one entry out for people. */
public final class ReadableForm {
    private static final Style NAME = Style.PLAIN.withForeground(Color.BLUE);
    private static final String INDENT = "    ";

    private final Entry entry;
    private final Header header;
    private final LogClock clock;
    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Line.Run> runs = new ArrayList<>();

    ReadableForm(Entry entry, Header header, LogClock clock) {
        this.entry = entry;
        this.header = header;
        this.clock = clock;
    }

    /** {@code 2026-03-14 03:12:07.500}. */
    public static String time(long nanos, ZoneId zone) {
        LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochSecond(0, nanos), zone);
        StringBuilder text = new StringBuilder(time.toLocalDate().toString());
        text.append(' ').append(Integer.toString(100 + time.getHour()), 1, 3);
        text.append(':').append(Integer.toString(100 + time.getMinute()), 1, 3);
        text.append(':').append(Integer.toString(100 + time.getSecond()), 1, 3);
        return text.append('.')
                .append(Integer.toString(1000 + time.getNano() / 1_000_000), 1, 4)
                .toString();
    }

    List<Line> lines() {
        if (!entry.readsDifferently()) {
            for (RawLine raw : entry.lines()) {
                Line line = raw.line();
                boolean ownColours = !line.runs().isEmpty() || !lines.isEmpty();
                lines.add(ownColours ? line : new Line(line.text(), highlights(line), 0, false, line.foreign()));
            }
            return lines;
        }
        List<String> texts = entry.texts();
        String origin = entry.lines().get(0).payload().origin();
        if (!origin.isEmpty()) {
            add(origin, NAME).append(" | ");
        }
        if (entry.isStructured()) {
            addRecord();
        } else {
            addText(texts.get(0));
        }
        for (String more : texts.subList(1, texts.size())) {
            text.append(more);
            endLine();
        }
        return lines;
    }

    /** A word that only looks like a level gets no colour. */
    private List<Line.Run> highlights(Line line) {
        Level level = entry.level();
        List<Line.Run> kept = new ArrayList<>();
        for (Line.Run run : Highlighter.runs(line)) {
            boolean right = run.style().equals(Highlighter.TIMESTAMP)
                    || (level != null && run.style().equals(level.style()));
            kept.add(right ? run : new Line.Run(run.start(), Style.PLAIN));
        }
        return kept;
    }

    private void addText(String first) {
        if (header.time == null || !header.timeField.isEmpty()) {
            addTime();
        }
        for (Line.Run run : highlights(new Line(first, List.of(), 0, false, false))) {
            runs.add(new Line.Run(text.length() + run.start(), run.style()));
        }
        text.append(first);
        endLine();
    }

    private void addTime() {
        if (entry.ownTime() != null) {
            add(time(entry.time(), clock.zone()), Highlighter.TIMESTAMP).append(' ');
        }
    }

    private void addRecord() {
        addTime();
        Level level = entry.level();
        if (level != null) {
            add(level.name(), level.style()).append(level.name().length() < 5 ? "  " : " ");
        }
        List<String> message = entry.message().lines().toList();
        text.append(message.isEmpty() ? "" : message.get(0));
        List<Field> traces = new ArrayList<>();
        Field messageField = entry.messageField();
        Payload wrapper = entry.lines().get(0).payload();
        int ofWrapper = (wrapper.origin().isEmpty() ? 0 : 1) + (wrapper.stream().isEmpty() ? 0 : 1);
        for (Field field : entry.fields().subList(0, entry.fields().size() - ofWrapper)) {
            if (field.equals(messageField) || header.cameFrom(field.name())) {
                continue;
            }
            if (field.value().strip().indexOf('\n') >= 0) {
                traces.add(field);
            } else {
                addField(field);
            }
        }
        endLine();
        addIndented(message.subList(Math.min(1, message.size()), message.size()));
        for (Field trace : traces) {
            text.append("  ");
            add(trace.name() + ":", NAME);
            endLine();
            addIndented(trace.value().lines().toList());
        }
    }

    private void addField(Field field) {
        text.append(text.isEmpty() || text.charAt(text.length() - 1) == ' ' ? "" : " ");
        String value = field.value();
        boolean quoted = value.isEmpty() || value.indexOf(' ') >= 0 || value.indexOf('"') >= 0;
        add(field.name() + "=", NAME).append(quoted ? '"' + value.replace("\"", "\\\"") + '"' : value);
    }

    private void addIndented(List<String> more) {
        for (String line : more) {
            text.append(INDENT).append(line);
            endLine();
        }
    }

    private StringBuilder add(String piece, Style style) {
        runs.add(new Line.Run(text.length(), style));
        runs.add(new Line.Run(text.length() + piece.length(), Style.PLAIN));
        return text.append(piece);
    }

    private void endLine() {
        lines.add(new Line(text.toString(), List.copyOf(runs), 0, false, false));
        text.setLength(0);
        runs.clear();
    }
}
