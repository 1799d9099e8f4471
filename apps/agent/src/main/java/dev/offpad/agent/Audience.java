package dev.offpad.agent;

import dev.offpad.agent.dashboard.Footprint;
import dev.offpad.agent.sample.Sample;
import dev.offpad.agent.sample.Sampler;
import java.io.IOException;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The attached viewers and the samples that they share. The host is sampled only when someone can be shown it. */
final class Audience {
    static final int MAX_VIEWERS = 8;

    // A frame finds its code cold and mostly uncompiled: one a second would take a host past 1% of a core.
    private static final long PERIOD_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long FIRST_PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(250); // rates need a second sample

    private static final int FIRST_SETTLED_SAMPLE = 3;

    // Walked by index, so that a viewer who leaves is noticed on a heap with no room for an iterator.
    private final List<Viewer> viewers = new ArrayList<>();
    private final Headroom headroom;
    private @Nullable Sampler sampler;
    private @Nullable Sample sample;
    private long samplesTaken;
    private long nextSampleTime;

    Audience(Headroom headroom) {
        this.headroom = headroom;
    }

    void admit(SocketChannel channel, Selector selector) throws IOException {
        Viewer viewer = Viewer.on(channel, selector);
        if (viewers.size() == MAX_VIEWERS) {
            viewer.drop("it already has " + MAX_VIEWERS + " viewers, which is the limit");
        } else if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            viewer.drop("it runs without the jdk.management module");
        } else {
            viewers.add(viewer);
            viewer.welcome();
        }
        forgetTheClosed();
    }

    /** How long the selector may wait; 0 is for ever. */
    long millisUntilDue() {
        long now = System.nanoTime();
        long wait = Long.MAX_VALUE;
        for (int i = 0; i < viewers.size(); i++) {
            Viewer viewer = viewers.get(i);
            wait = Math.min(wait, viewer.isReady() ? nextSampleTime - now : viewer.nanosOfPatience(now));
        }
        return wait == Long.MAX_VALUE ? 0 : Math.max(0, TimeUnit.NANOSECONDS.toMillis(wait)) + 1;
    }

    void serve() {
        long now = System.nanoTime();
        for (int i = 0; i < viewers.size(); i++) {
            viewers.get(i).exchange(now);
        }
        forgetTheClosed();
        for (int i = 0; i < viewers.size(); i++) {
            Viewer viewer = viewers.get(i);
            if (viewer.isReady()) {
                headroom.require();
                viewer.show(sampleAt(now), samplesTaken >= FIRST_SETTLED_SAMPLE, footprint());
            }
        }
        forgetTheClosed();
    }

    void dropAll(Throwable fault) {
        for (int i = viewers.size() - 1; i >= 0; i--) {
            viewers.get(i).fail(fault);
        }
        forgetTheClosed();
    }

    private void forgetTheClosed() {
        for (int i = viewers.size() - 1; i >= 0; i--) {
            if (viewers.get(i).isClosed()) {
                viewers.remove(i);
            }
        }
        if (viewers.isEmpty()) {
            sampler = null;
            sample = null;
        }
    }

    private Sample sampleAt(long now) {
        if (sampler == null) {
            sampler = new Sampler();
            samplesTaken = 0;
        }
        if (sample == null || now - nextSampleTime >= 0) {
            long period = sample == null ? FIRST_PERIOD_NANOS : PERIOD_NANOS;
            // The short first period is mostly the agent's own start, whose peak would flatten the charts for minutes.
            if (++samplesTaken == FIRST_SETTLED_SAMPLE) {
                sampler.forgetHistories();
            }
            sample = null; // if this one fails, the next has no rates and is soon followed by another
            sample = sampler.sample();
            nextSampleTime = System.nanoTime() + period;
        }
        return sample;
    }

    private Footprint footprint() {
        long offHeapBytes = 0;
        for (Viewer viewer : viewers) {
            offHeapBytes += viewer.offHeapBytes();
        }
        return new Footprint(viewers.size(), MAX_VIEWERS, offHeapBytes);
    }
}
