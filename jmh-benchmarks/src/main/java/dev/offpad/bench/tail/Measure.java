package dev.offpad.bench.tail;

/**
 * What is measured. In a label, {@code LARGE} and {@code HUGE} stand for those files' sizes, and {@code
 * EARLY} and {@code LATE} for those windows.
 */
enum Measure {
    FIRST_SCREEN_SMALL("First screen, 200 KB file", "ms", 0),
    FIRST_SCREEN_LARGE("First screen, LARGE file", "ms", 0),
    EARLY_CPU("CPU in the first EARLY of following", "ms", 0),
    LATE_CPU("CPU in the next LATE", "ms", 0),
    STEADY_FRAME_RATE("Frames in both", "per second", 1),
    SEARCH("Literal search through LARGE", "s", 2),
    MEMORY_LARGE("Peak memory after that search", "MB", 0),
    MEMORY_HUGE("Peak memory, HUGE file", "MB", 0),
    IDLE_CPU("CPU while idle", "% of a core", 2),
    IDLE_OUTPUT("Output while idle", "bytes", 0),
    PIPE_SPEED("Pipe at full speed", "million lines/s", 2),
    MEMORY_PIPE("Peak memory after that pipe", "MB", 0),
    PACED_SPEED("Pipe offered a million lines a second", "million lines/s", 2),
    KEY_DELAY("Key to answer meanwhile", "ms", 0),
    FRAME_RATE("Frames meanwhile", "per second", 1),
    LINES_LOST("Lines lost", "runs with a wrong count", 0),
    SLOW_TERMINAL_LAG("Last line's delay on a slow terminal", "s", 2),
    MERGED_SCREEN("First merged screen, ten logs of MERGED in all", "ms", 0),
    JUMP("A jump to a time in them", "ms", 0),
    MERGED_KEY_DELAY("Key to answer after that", "ms", 0),
    MERGED_MEMORY("Peak memory after those keys", "MB", 0),
    RANGE("Printing two seconds' entries, ten logs of LARGE in all", "s", 2),
    JSON_LEVEL("Printing the errors in JSON_SIZE of JSON", "s", 2);

    final String label;
    final String unit;
    final int decimals;

    Measure(String label, String unit, int decimals) {
        this.label = label;
        this.unit = unit;
        this.decimals = decimals;
    }
}
