package dev.offpad.agent.dashboard;

import dev.offpad.agent.sample.Sample;
import dev.offpad.agent.sample.ThreadSample;
import dev.offpad.agent.sample.ThreadStack;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The dashboard's figures and every stack as plain text. It comes in parts, so the host never holds all the text. */
public final class Report {
    private static final int BUSIEST = 10;
    private static final int LABEL_WIDTH = 10;

    private final Sample sample;
    private final List<ThreadStack> stacks;

    public Report(Sample sample, List<ThreadStack> stacks) {
        this.sample = sample;
        this.stacks = stacks;
    }

    /** The figures are part 0, and each stack is another. Past the last, the text is empty. */
    public String part(int index) {
        List<String> lines = new ArrayList<>();
        if (index == 0) {
            addFigures(lines);
            addDeadlocks(lines);
            addBusiest(lines);
            lines.addAll(List.of("", "Stacks"));
        } else if (index <= stacks.size()) {
            addStack(lines, stacks.get(index - 1));
        }
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            // A name must not pass for lines of the report.
            text.append(line.replace('\n', '?')).append('\n');
        }
        return text.toString();
    }

    private void addFigures(List<String> lines) {
        Sample.Jvm jvm = sample.jvm();
        lines.add(jvm.pid() + " " + jvm.name() + ", Java " + jvm.version() + ", up " + Units.clock(jvm.uptimeMillis())
                + ", at " + Instant.ofEpochSecond(System.currentTimeMillis() / 1000));
        lines.add("");
        for (Gauge gauge : Gauge.of(sample)) {
            lines.add(labelled(gauge.title(), gauge.value() + ", " + String.join(", ", gauge.details())));
        }
        for (Sample.Pool pool : sample.memory().pools()) {
            lines.add(labelled(pool.name(), Notes.sizeOf(pool)));
        }
        Sample.Virtual virtual = sample.threads().virtual();
        if (virtual != null) {
            lines.addAll(List.of("", Notes.of(virtual)));
        }
    }

    private static String labelled(String label, String text) {
        return label + " ".repeat(LABEL_WIDTH - label.length()) + text;
    }

    private void addDeadlocks(List<String> lines) {
        if (sample.threads().deadlocks().isEmpty()) {
            lines.addAll(List.of("", "No deadlock was found among the platform threads."));
        }
        for (List<ThreadSample> ring : sample.threads().deadlocks()) {
            lines.addAll(List.of("", "Found a deadlock"));
            for (int i = 0; i < ring.size(); i++) {
                lines.add("  \"" + ring.get(i).name() + "\" waits for a lock held by \""
                        + ring.get((i + 1) % ring.size()).name() + "\"");
            }
        }
    }

    private void addBusiest(List<String> lines) {
        lines.addAll(List.of(
                "", "Busiest threads over " + Units.span(sample.periods().latest())));
        StringBuilder heading = new StringBuilder();
        for (Column column : Column.values()) {
            heading.append(column.aligned(column.heading()));
        }
        lines.add(heading + "  THREAD");
        sample.threads().platform().stream().sorted(Order.CPU).limit(BUSIEST).forEach(thread -> {
            StringBuilder row = new StringBuilder();
            for (Column column : Column.values()) {
                row.append(column.aligned(column.textOf(thread)));
            }
            lines.add(row + "  " + thread.name());
        });
    }

    private static void addStack(List<String> lines, ThreadStack stack) {
        lines.add("");
        lines.add("\"" + stack.name() + "\" " + Column.nameOf(stack.state()));
        if (stack.lock() != null) {
            String owner = stack.ownerName() == null ? "" : ", held by \"" + stack.ownerName() + "\"";
            lines.add("    waits for " + stack.lock() + owner);
        }
        for (StackTraceElement frame : stack.frames()) {
            lines.add("    at " + frame);
        }
    }
}
