package dev.offpad.agent.dashboard;

import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.agent.sample.Sample;
import dev.offpad.agent.sample.ThreadSample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The threads that pass the filter, in their order; the part of them that is in view; and the one that is selected. */
final class ThreadList {
    static final int MAX_THREADS = 2000;

    private static final long FIRST = -1;

    private final List<ThreadSample> threads = new ArrayList<>();
    private final Set<Long> deadlocked = new HashSet<>();
    private Sample.Threads sampled = new Sample.Threads(List.of(), List.of(), null);
    private String filter = "";
    private Order order = Order.CPU;
    private int top;
    private int height = 1;
    private int selected;
    /** Once the user has chosen a thread, the selection stays with it wherever it is sorted. */
    private long chosenId = FIRST;

    void press(ViewerMessage.Key key) {
        switch (key) {
            case UP -> choose(selected - 1);
            case DOWN -> choose(selected + 1);
            case PAGE_UP -> turnPage(-height);
            case PAGE_DOWN -> turnPage(height);
            case END -> choose(MAX_THREADS);
            case OPEN_STACK, CLOSE_STACK -> choose(selected);
            case HOME -> selectFirst();
            case NEXT_ORDER -> {
                order = order.next();
                arrange();
                selectFirst();
            }
            default -> {}
        }
    }

    String filter() {
        return filter;
    }

    void setFilter(String text) {
        filter = text;
        arrange();
        selectFirst();
    }

    void update(Sample.Threads latest, int rowsInView) {
        sampled = latest;
        arrange();
        height = Math.max(1, rowsInView);
        if (chosenId == FIRST) {
            return;
        }
        int row = 0;
        while (row < size() && threads.get(row).id() != chosenId) {
            row++;
        }
        choose(row < size() ? row : selected);
    }

    /** Deadlocked threads come first in every order, ring by ring. */
    private void arrange() {
        threads.clear();
        deadlocked.clear();
        for (List<ThreadSample> ring : sampled.deadlocks()) {
            for (ThreadSample thread : ring) {
                threads.add(thread);
                deadlocked.add(thread.id());
            }
        }
        ThreadSample[] sorted = sampled.platform().toArray(new ThreadSample[0]);
        Arrays.sort(sorted, order);
        List<ThreadSample> others = Arrays.asList(sorted);
        threads.addAll(
                deadlocked.isEmpty()
                        ? others
                        : others.stream()
                                .filter(thread -> !isDeadlocked(thread))
                                .toList());
        if (!filter.isEmpty()) {
            String wanted = filter.toLowerCase(Locale.ROOT);
            threads.removeIf(thread -> !thread.name().toLowerCase(Locale.ROOT).contains(wanted)
                    && !stateOf(thread).startsWith(wanted)
                    && !Column.nameOf(thread.state()).startsWith(wanted));
        }
    }

    boolean isDeadlocked(ThreadSample thread) {
        return !deadlocked.isEmpty() && deadlocked.contains(thread.id());
    }

    String stateOf(ThreadSample thread) {
        return isDeadlocked(thread) ? "deadlock" : Column.nameOf(thread.state());
    }

    int size() {
        return Math.min(threads.size(), MAX_THREADS);
    }

    ThreadSample get(int row) {
        return threads.get(row);
    }

    int top() {
        return top;
    }

    int bottom() {
        return Math.min(top + height, size());
    }

    int selected() {
        return selected;
    }

    String position() {
        return Math.min(top + 1, size()) + "-" + bottom() + " of " + threads.size() + " by " + order.label();
    }

    private void selectFirst() {
        choose(0);
        chosenId = FIRST;
    }

    private void turnPage(int rows) {
        top += rows;
        choose(selected + rows);
    }

    private void choose(int row) {
        selected = Math.max(0, Math.min(row, size() - 1));
        chosenId = size() == 0 ? FIRST : threads.get(selected).id();
        int showingIt = Math.max(selected - height + 1, Math.min(top, selected));
        top = Math.max(0, Math.min(showingIt, size() - height));
    }
}
