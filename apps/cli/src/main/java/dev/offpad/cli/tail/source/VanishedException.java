package dev.offpad.cli.tail.source;

import java.io.IOException;

/** The bytes were truncated away or dropped from the spool while being read. The next snapshot will say so. */
public final class VanishedException extends IOException {
    private static final long serialVersionUID = 1L;

    VanishedException() {
        super("changed while it was being read");
    }
}
