package dev.offpad.bench.workload;

/**
 * What a workload is made from. The same inputs always give the same calls.
 *
 * @param log a file's path, or {@link Logs#GENERATED}
 * @param frames the length of most workloads; the heaviest run a fraction of it, and the lightest a multiple
 */
public record Inputs(Size size, String log, long seed, int frames) {
    public static final Inputs DEFAULT = new Inputs(new Size(50, 200), Logs.GENERATED, 1, 500);

    public Inputs {
        if (frames < 25) {
            throw new IllegalArgumentException("a workload needs at least 25 frames, not " + frames);
        }
    }
}
