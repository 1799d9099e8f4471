package dev.offpad.match;

/** Adjacent rows of the frame that the terminal shows {@code up} rows further down. */
final class Hunk {
    int top;
    int bottom;
    int up;

    /** How many segments of its lines moving it saves painting. */
    int weight;

    // The heaviest chain of hunks that ends in this one and does not cross itself.
    int chainWeight;
    int previousInChain;
}
