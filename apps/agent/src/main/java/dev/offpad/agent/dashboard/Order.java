package dev.offpad.agent.dashboard;

import dev.offpad.agent.sample.ThreadSample;
import java.util.Comparator;

/** The orders of the thread table. Ties fall to the total CPU time and then the ID, so that idle rows keep still. */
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
            case CPU -> Double.compare(b.cpu().latest(), a.cpu().latest());
            case TIME -> 0;
            case ALLOCATION -> Double.compare(b.allocationRate(), a.allocationRate());
            case NAME -> a.name().compareToIgnoreCase(b.name());
        };
        if (order == 0) {
            order = Long.compare(b.cpuNanos(), a.cpuNanos());
        }
        return order != 0 ? order : Long.compare(a.id(), b.id());
    }
}
