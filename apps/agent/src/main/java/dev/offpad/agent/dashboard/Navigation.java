package dev.offpad.agent.dashboard;

import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.agent.sample.ThreadStack;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** What one viewer's keys have chosen. It holds no cells, so it outlives a display that a full heap has spoilt. */
public final class Navigation {
    private static final int MAX_FILTER_LENGTH = 256;

    private final @Nullable LongFunction<Optional<ThreadStack>> stacks;
    private final ThreadList threads = new ThreadList();
    private @Nullable StackView stack;
    private boolean hasAllKeys;
    private boolean typing;
    private long presses;

    /** {@code stacks} takes a thread's stack by its ID; it is null for a viewer that has no key to ask for one. */
    public Navigation(@Nullable LongFunction<Optional<ThreadStack>> stacks) {
        this.stacks = stacks;
    }

    public void press(ViewerMessage.Key key) {
        presses++;
        String filter = threads.filter();
        switch (key) {
            case HAS_ALL_KEYS -> hasAllKeys = true;
            case EDIT_FILTER -> typing = true;
            case KEEP_FILTER -> typing = false;
            case CLEAR_FILTER -> {
                typing = false;
                threads.setFilter("");
            }
            case BACKSPACE ->
                threads.setFilter(
                        filter.isEmpty() ? "" : filter.substring(0, filter.offsetByCodePoints(filter.length(), -1)));
            case OPEN_STACK, CLOSE_STACK -> {
                threads.press(key);
                stack = key == ViewerMessage.Key.OPEN_STACK && stacks != null
                        ? new StackView(threads.size() > 0 ? threads.get(threads.selected()) : null, stacks)
                        : null;
            }
            default -> {
                if (stack != null) {
                    stack.press(key);
                } else {
                    threads.press(key);
                }
            }
        }
    }

    public void type(int codePoint) {
        presses++;
        if (threads.filter().length() < MAX_FILTER_LENGTH) {
            threads.setFilter(threads.filter() + Character.toString(codePoint));
        }
    }

    /** Whether the viewer can filter and save, and watches for frames that stop. */
    public boolean hasAllKeys() {
        return hasAllKeys;
    }

    boolean hasStacks() {
        return stacks != null;
    }

    boolean isTyping() {
        return typing;
    }

    long presses() {
        return presses;
    }

    ThreadList threads() {
        return threads;
    }

    @Nullable
    StackView stack() {
        return stack;
    }
}
