package dev.offpad.cli.tail.entry;

/**
 * When a line says that it was written.
 *
 * @param nanos since 1970; of a local time that occurs twice, the first
 * @param repeat how much later it occurs again, when summer time ends; otherwise 0
 * @param zoned whether the line gave its zone
 */
public record Time(long nanos, long repeat, boolean zoned) {
    /** Before all times. */
    public static final long NONE = Long.MIN_VALUE;
}
