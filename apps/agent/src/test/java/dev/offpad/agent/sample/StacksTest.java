package dev.offpad.agent.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StacksTest {
    private final Semaphore end = new Semaphore(0);
    private final Object monitor = new Object();
    private final ReentrantLock lock = new ReentrantLock();

    @AfterEach
    void letTheThreadsEnd() {
        end.release();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWaitingThreadNamesItsLockAndWhatTheOwnerIsDoing(boolean onMonitor) {
        Runnable hold = onMonitor ? this::holdMonitor : this::holdLock;
        awaitStack(start("holder", hold), stack -> end.hasQueuedThreads());

        ThreadStack stack = awaitStack(start("waiter", hold), taken -> taken.owner() != null);

        assertThat(stack.lock()).startsWith(onMonitor ? "java.lang.Object@" : ReentrantLock.class.getName());
        assertThat(stack.ownerName()).isEqualTo("holder");
        assertThat(Objects.requireNonNull(stack.owner()).frames())
                .extracting(StackTraceElement::getMethodName)
                .contains("awaitEnd");
    }

    @Test
    void aDeepStackIsCutAtTheLimitAndSaysSo() {
        ThreadStack stack = awaitStack(start("deep", () -> descend(300)), ThreadStack::cut);

        assertThat(stack.frames()).hasSize(Stacks.MAX_FRAMES);
    }

    @Test
    @SuppressWarnings("deprecation") // threadId() is not in Java 17
    void anEndedThreadHasNoStack() {
        Thread thread = start("brief", () -> {});

        assertThat(Tmux.await("its end", () -> Stacks.take(thread.getId()), Optional::isEmpty))
                .isEmpty();
    }

    private void holdMonitor() {
        synchronized (monitor) {
            awaitEnd();
        }
    }

    private void holdLock() {
        lock.lock();
        try {
            awaitEnd();
        } finally {
            lock.unlock();
        }
    }

    private void descend(int depth) {
        if (depth == 0) {
            awaitEnd();
        } else {
            descend(depth - 1);
        }
    }

    private void awaitEnd() {
        end.acquireUninterruptibly();
        end.release();
    }

    private static Thread start(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.start();
        return thread;
    }

    @SuppressWarnings("deprecation")
    private static ThreadStack awaitStack(Thread thread, Predicate<ThreadStack> condition) {
        return Tmux.await("a stack", () -> Stacks.take(thread.getId()).orElseThrow(), condition);
    }
}
