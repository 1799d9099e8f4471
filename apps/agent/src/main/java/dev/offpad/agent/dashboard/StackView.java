package dev.offpad.agent.dashboard;

import dev.offpad.Text;
import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.agent.sample.Sample;
import dev.offpad.agent.sample.ThreadSample;
import dev.offpad.agent.sample.ThreadStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** One thread's stack in place of the table, with the lock that it waits for and what the lock's owner is doing. */
final class StackView {
    private final long threadId;
    private final String name;
    private final LongFunction<Optional<ThreadStack>> source;
    private final List<Consumer<Line>> lines = new ArrayList<>();
    private @Nullable Sample takenWith;
    private Thread.State state = Thread.State.TERMINATED;
    private int top;
    private int height = 1;

    /** The thread is null if the filter has left none to choose. */
    StackView(@Nullable ThreadSample thread, LongFunction<Optional<ThreadStack>> source) {
        threadId = thread == null ? Long.MAX_VALUE : thread.id();
        name = thread == null ? "no thread" : thread.name();
        this.source = source;
    }

    void press(ViewerMessage.Key key) {
        scrollTo(
                switch (key) {
                    case UP -> top - 1;
                    case DOWN -> top + 1;
                    case PAGE_UP -> top - height;
                    case PAGE_DOWN -> top + height;
                    case HOME -> 0;
                    case END -> lines.size();
                    default -> top;
                });
    }

    /** Takes the stack anew once for each sample, however often it is drawn. An ended thread keeps its last one. */
    @SuppressWarnings("ReferenceEquality")
    void update(Sample sample, int rowsInView) {
        if (sample != takenWith) {
            takenWith = sample;
            Optional<ThreadStack> taken = source.apply(threadId);
            state = taken.isPresent() ? taken.get().state() : Thread.State.TERMINATED;
            if (taken.isPresent()) {
                lines.clear();
                addStack(taken.get());
            }
        }
        height = rowsInView;
        scrollTo(top);
    }

    String position() {
        return Math.min(top + 1, lines.size()) + "-" + Math.min(top + height, lines.size()) + " of " + lines.size();
    }

    void draw(Spans spans, int headingRow, Sample sample) {
        Line heading = Line.whole(spans, headingRow).addRight(" " + summary(sample) + " ", Theme.HEADING);
        heading.add(" STACK of " + name, Theme.HEADING).fill(" ", Theme.HEADING);
        for (int row = 0; row < height && top + row < lines.size(); row++) {
            lines.get(top + row).accept(Line.whole(spans, headingRow + 1 + row));
        }
    }

    private String summary(Sample sample) {
        for (ThreadSample thread : sample.threads().platform()) {
            if (thread.id() == threadId && state != Thread.State.TERMINATED) {
                return Column.nameOf(state) + " · " + Column.CPU.textOf(thread) + " CPU";
            }
        }
        return Column.nameOf(state);
    }

    private void scrollTo(int row) {
        top = Math.max(0, Math.min(row, lines.size() - height));
    }

    private void addStack(ThreadStack stack) {
        String lock = stack.lock();
        String ownerName = stack.ownerName();
        if (lock != null) {
            lines.add(line -> line.add(" waits for ", Theme.FAINT).add(lock, Theme.LOCK));
        }
        if (ownerName != null) {
            lines.add(line -> line.add("   held by ", Theme.FAINT).add(ownerName, Theme.ALERT));
        }
        for (StackTraceElement frame : stack.frames()) {
            lines.add(line -> drawFrame(line, frame));
        }
        if (stack.cut() || stack.frames().isEmpty()) {
            String note = stack.cut() ? "deeper frames are not taken" : "it is running no Java code";
            lines.add(line -> line.add("   " + note, Theme.FAINT));
        }
        ThreadStack owner = stack.owner();
        if (owner != null) {
            lines.add(line -> {});
            lines.add(line -> line.add(" its owner ", Theme.FAINT)
                    .add(owner.name(), Theme.STRONG)
                    .add(" is ", Theme.FAINT)
                    .add(Column.nameOf(owner.state()), Theme.of(owner.state(), Theme.PLAIN)));
            addStack(owner);
        }
    }

    /** The package is the first to go on a narrow screen. The JDK's frames recede, so the host's own stand out. */
    private static void drawFrame(Line line, StackTraceElement frame) {
        String type = frame.getClassName();
        int packageEnd = type.lastIndexOf('.') + 1;
        String call = type.substring(packageEnd) + "." + frame.getMethodName();
        String place = "  " + placeOf(frame);
        String module = frame.getModuleName();
        boolean inJdk = module != null && (module.startsWith("java.") || module.startsWith("jdk."));
        line.add("   at ", Theme.FAINT);
        if (packageEnd + Text.width(call + place) <= line.room()) {
            line.add(type.substring(0, packageEnd), Theme.FAINT);
        }
        line.add(call, inJdk ? Theme.FAINT : Theme.STRONG).addWhole(place, inJdk ? Theme.FAINT : Theme.ACCENT);
    }

    private static String placeOf(StackTraceElement frame) {
        if (frame.isNativeMethod()) {
            return "native";
        }
        String file = frame.getFileName();
        return file == null ? "" : frame.getLineNumber() < 0 ? file : file + ":" + frame.getLineNumber();
    }
}
