package dev.offpad.match;

import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;

/** Chooses a frame's scrolls. Painting compares cells afterwards, so any choice gives the right screen. */
public interface Matcher {
    /** Adds to an empty plan the scrolls that leave least to paint, and settles the frame's pending scroll. */
    void fill(Plan plan);

    /** Makes the matcher for one size of screen. Tests put an exhaustive or a random one in the engine's place. */
    interface Factory {
        // No lambda, as the first one adds to the start-up time of a program.
        Factory STANDARD = new Factory() {
            @Override
            public Matcher create(Frame frame, Lines<ShownLine> shown, Scroller scroller) {
                return new LineMatcher(frame, shown, scroller);
            }
        };

        Matcher create(Frame frame, Lines<ShownLine> shown, Scroller scroller);
    }
}
