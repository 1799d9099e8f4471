package dev.offpad.agent.dashboard;

import dev.offpad.agent.sample.ThreadSample;
import java.util.Comparator;

/**
 * The orders of the thread table. CPU is compared only as finely as it is shown, and ties fall to the total time in
 * tenths of a second and then the ID, so that rows which look idle keep still.
 */
enum Order implements Comparator<ThreadSample> {
    CPU("CPU"),
    TIME("time"),
    ALLOCATION("allocation"),
    NAME("name");

    private static final long TIE_NANOS = 100_000_000;

    private final String label;

    Order(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    Order next() {
        return switch (this) {
            case CPU -> TIME;
            case TIME -> ALLOCATION;
            case ALLOCATION -> NAME;
            case NAME -> CPU;
        };
    }

    @Override
    public int compare(ThreadSample a, ThreadSample b) {
        int order = switch (this) {
            case CPU -> Long.compare(permille(b), permille(a));
            case TIME -> Long.compare(b.cpuMillis(), a.cpuMillis());
            case ALLOCATION -> Double.compare(b.allocationRate(), a.allocationRate());
            case NAME -> a.name().compareToIgnoreCase(b.name());
        };
        if (order == 0) {
            order = Long.compare(b.cpuNanos() / TIE_NANOS, a.cpuNanos() / TIE_NANOS);
        }
        return order != 0 ? order : Long.compare(a.id(), b.id());
    }

    private static long permille(ThreadSample thread) {
        return Math.round(thread.cpu().latest() * 1000);
    }
}
