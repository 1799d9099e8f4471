package dev.offpad.agent.dashboard;

import dev.offpad.agent.sample.ThreadSample;
import java.util.Comparator;

/**
 * The orders of the thread table. CPU is compared only as finely as it is shown, and ties fall to the total time and
 * then the ID, so that rows which look idle keep still.
 */
enum Order implements Comparator<ThreadSample> {
    CPU("CPU"),
    TIME("time"),
    ALLOCATION("allocation"),
    NAME("name");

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
            case TIME -> 0;
            case ALLOCATION -> Double.compare(b.allocationRate(), a.allocationRate());
            case NAME -> a.name().compareToIgnoreCase(b.name());
        };
        if (order == 0) {
            order = Long.compare(b.cpuMillis(), a.cpuMillis());
        }
        return order != 0 ? order : Long.compare(a.id(), b.id());
    }

    private static long permille(ThreadSample thread) {
        return Math.round(thread.cpu().latest() * 1000);
    }
}
