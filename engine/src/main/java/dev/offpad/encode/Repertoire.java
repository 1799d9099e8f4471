package dev.offpad.encode;

/** The sequences that the encoder may send. {@code dev.offpad.Feature} explains each. */
public record Repertoire(
        int colorBits,
        boolean italic,
        boolean scrolling,
        boolean shifting,
        boolean shortMoves,
        boolean eraseCharacters,
        boolean repeat,
        boolean backgroundErase,
        boolean bareLineFeed,
        boolean margins,
        boolean synchronizedOutput,
        boolean graphemeClusters,
        boolean links,
        boolean styledUnderlines) {}
