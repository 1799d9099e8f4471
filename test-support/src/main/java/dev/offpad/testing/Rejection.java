package dev.offpad.testing;

/** Output that the model refuses. {@link ModelTerminal} turns it into a failure that says where it happened. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Rejection(String reason) {
        super(reason);
    }

    static void unless(boolean allowed, String reason) {
        if (!allowed) {
            throw new Rejection(reason);
        }
    }
}
