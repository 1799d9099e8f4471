package dev.offpad.agent.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

class DeadlocksTest {
    private final Sampler sampler = new Sampler();
    private final Object monitor = new Object();
    private final ReentrantLock lock = new ReentrantLock();

    @Test
    void aRingOfAMonitorAndALockIsFoundWithoutItsBystanderAndForgottenOnceItBreaks() throws InterruptedException {
        assertThat(ringNames()).isEmpty();
        Phaser bothHoldOne = new Phaser(2);
        Thread first = start("first", () -> {
            synchronized (monitor) {
                bothHoldOne.arriveAndAwaitAdvance();
                lockUnlessInterrupted();
            }
        });
        Thread second = start("second", () -> {
            lock.lock();
            try {
                bothHoldOne.arriveAndAwaitAdvance();
                passThroughMonitor();
            } finally {
                lock.unlock();
            }
        });
        Tmux.await("the ring", this::ringNames, names -> !names.isEmpty());
        Thread bystander = start("bystander", this::passThroughMonitor);
        Tmux.await("the bystander to block", bystander::getState, Thread.State.BLOCKED::equals);

        assertThat(ringNames()).containsExactly("first", "second");
        assertThat(ringNames()).as("with no thread moving").containsExactly("first", "second");
        assertThat(Stacks.take(PlatformThreads.idOf(bystander)).orElseThrow())
                .extracting("owner.name", "owner.owner.name", "owner.owner.ownerName", "owner.owner.owner")
                .containsExactly("first", "second", "first", null);

        first.interrupt();
        for (Thread thread : List.of(first, second, bystander)) {
            thread.join();
        }
        assertThat(ringNames()).isEmpty();
    }

    private void passThroughMonitor() {
        synchronized (monitor) {
            monitor.notifyAll();
        }
    }

    private void lockUnlessInterrupted() {
        try {
            lock.lockInterruptibly();
            lock.unlock();
        } catch (InterruptedException expected) {
            // That breaks the ring.
        }
    }

    private static Thread start(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private List<String> ringNames() {
        return sampler.sample().threads().deadlocks().stream()
                .flatMap(List::stream)
                .map(ThreadSample::name)
                .toList();
    }
}
