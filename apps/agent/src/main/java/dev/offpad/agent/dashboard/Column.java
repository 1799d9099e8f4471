package dev.offpad.agent.dashboard;

import dev.offpad.agent.sample.ThreadSample;

/** The thread table's columns of fixed width, from left to right. */
enum Column {
    STATE("STATE", 10, 56),
    CPU("CPU", 8, 18),
    TIME("TIME", 10, 66),
    ALLOCATION("ALLOC/S", 10, 76);

    private final String heading;
    private final int width;
    private final int narrowestScreen;

    Column(String heading, int width, int narrowestScreen) {
        this.heading = heading;
        this.width = width;
        this.narrowestScreen = narrowestScreen;
    }

    String heading() {
        return heading;
    }

    int widthOn(int screenCols) {
        return screenCols >= narrowestScreen ? width : 0;
    }

    String aligned(String text) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }

    String textOf(ThreadSample thread) {
        boolean hasRates = thread.cpu().size() > 0;
        return switch (this) {
            case STATE -> nameOf(thread.state());
            case CPU ->
                hasRates && thread.cpuNanos() >= 0 ? Units.percent(thread.cpu().latest()) : "-";
            case TIME -> thread.cpuNanos() >= 0 ? Units.duration(thread.cpuMillis()) : "-";
            case ALLOCATION -> hasRates && thread.allocatedBytes() >= 0 ? Units.bytes(thread.allocationRate()) : "-";
        };
    }

    static String nameOf(Thread.State state) {
        return switch (state) {
            case NEW -> "new";
            case RUNNABLE -> "runnable";
            case BLOCKED -> "blocked";
            case WAITING -> "waiting";
            case TIMED_WAITING -> "sleeping";
            case TERMINATED -> "ended";
        };
    }
}
