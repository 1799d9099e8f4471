package dev.offpad.agent;

/**
 * Keeps the agent from starting work on a heap that is all but full. A class whose initializer runs out of memory stays
 * broken for the life of the JVM, and if it is one of the JDK's, for the host too.
 */
final class Headroom {
    private static final int BLOCKS = 64;
    private static final int BLOCK_BYTES = 16 << 10;

    /** A field, so that the compiler cannot leave the allocations out. */
    private final byte[][] blocks = new byte[BLOCKS][];

    private boolean proven;

    /** Whether waiting may cure the fault. Cells that do not fit in direct memory would not fit later either. */
    static boolean wasLackingFor(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return !String.valueOf(cause.getMessage()).contains("irect buffer memory");
            }
        }
        return false;
    }

    void doubt() {
        proven = false;
    }

    /** Throws {@link OutOfMemoryError} unless the heap has had a mebibyte to spare since the last doubt. */
    void require() {
        try {
            for (int i = 0; i < BLOCKS && !proven; i++) {
                blocks[i] = new byte[BLOCK_BYTES];
            }
            proven = true;
        } finally {
            // Not Arrays.fill: to link a call may take heap.
            for (int i = 0; i < BLOCKS && blocks[i] != null; i++) {
                blocks[i] = null;
            }
        }
    }
}
