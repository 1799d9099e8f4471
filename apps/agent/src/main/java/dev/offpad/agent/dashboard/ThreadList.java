package dev.offpad.agent.dashboard;

import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.agent.sample.ThreadSample;
import java.util.ArrayList;
import java.util.List;

/** The threads in their order, the part of them that is in view, and the one that is selected. */
final class ThreadList {
    static final int MAX_THREADS = 2000;

    private static final long FIRST = -1;

    private final List<ThreadSample> threads = new ArrayList<>();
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
                threads.sort(order);
                selectFirst();
            }
        }
    }

    void update(List<ThreadSample> sampled, int rowsInView) {
        threads.clear();
        threads.addAll(sampled);
        threads.sort(order);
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
