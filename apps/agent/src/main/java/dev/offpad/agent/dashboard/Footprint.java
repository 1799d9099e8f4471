package dev.offpad.agent.dashboard;

/** What the agent holds for all its viewers together. */
public record Footprint(int viewers, int maxViewers, long offHeapBytes) {}
