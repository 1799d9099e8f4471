package dev.offpad;

/** How many colours a terminal has. A colour that it lacks is sent as the nearest that it has. */
public enum ColorDepth {
    /** No colours; attributes still show. */
    NONE(0),
    /** The eight named colours and their bright forms. */
    PALETTE_16(4),
    /** The 256-colour palette. */
    PALETTE_256(8),
    /** Any 24-bit colour. */
    RGB(24);

    final int bits;

    ColorDepth(int bits) {
        this.bits = bits;
    }
}
