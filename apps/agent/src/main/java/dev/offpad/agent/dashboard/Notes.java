package dev.offpad.agent.dashboard;

import dev.offpad.agent.sample.Sample;
import dev.offpad.agent.sample.ThreadSample;
import java.util.List;

/** The single rows between the gauges and the threads. */
final class Notes {
    private Notes() {}

    static void drawDeadlock(Line line, List<ThreadSample> ring, int ringsLeftOut) {
        StringBuilder names = new StringBuilder(" ");
        for (ThreadSample thread : ring) {
            names.append(thread.name()).append(" → ");
        }
        line.add(" deadlock ", Theme.ALARM)
                .addRight(ringsLeftOut > 0 ? " and " + ringsLeftOut + " more " : "", Theme.ALERT)
                .add(names + ring.get(0).name(), Theme.ALERT)
                .addWhole("  each waits for the next", Theme.FAINT);
    }

    static void drawPools(Line line, List<Sample.Pool> pools) {
        for (Sample.Pool pool : pools) {
            String size = sizeOf(pool);
            if (line.room() >= pool.name().length() + size.length() + 2) {
                line.add(" " + pool.name() + " ", Theme.FAINT).add(size + " ", Theme.PLAIN);
            }
        }
    }

    static String sizeOf(Sample.Pool pool) {
        return Units.bytes((double) pool.used()) + (pool.max() < 0 ? "" : "/" + Units.bytes((double) pool.max()));
    }

    static String of(Sample.Virtual virtual) {
        String counts = virtual.mounted() < 0
                ? ""
                : ", " + virtual.mounted() + " mounted, " + virtual.queued() + " queued, parked unknown";
        return "Virtual threads (not listed): " + Units.count(virtual.carriers(), "carrier") + counts;
    }
}
