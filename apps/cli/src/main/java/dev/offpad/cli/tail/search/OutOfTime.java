package dev.offpad.cli.tail.search;

/** The {@link Budget} is spent: call again. */
public final class OutOfTime extends Exception {
    private static final long serialVersionUID = 1L;

    OutOfTime() {
        super(null, null, false, false);
    }
}
