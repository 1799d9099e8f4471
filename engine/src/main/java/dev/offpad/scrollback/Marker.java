package dev.offpad.scrollback;

/** Restyles parts of a line before it is drawn. It may run the program's code, so it is called without the lock. */
public interface Marker {
    /** The text is valid during the call. */
    void mark(long line, LineText text);
}
