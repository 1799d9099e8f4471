package dev.offpad.bench.workload;

/** What a contender is measured on. */
public sealed interface Subject permits Workload, ColorScene {
    String id();

    String description();
}
