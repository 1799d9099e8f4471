package dev.offpad.scrollback;

/** Measures text as the API's {@code Text} does, which an inner package may not use. */
public interface Ruler {
    int width(CharSequence text, int start, int end);

    int fit(CharSequence text, int start, int end, int columns);

    int clusterEnd(CharSequence text, int start, int end);
}
