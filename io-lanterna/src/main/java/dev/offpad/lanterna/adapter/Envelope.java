package dev.offpad.lanterna.adapter;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.googlecode.lanterna.TextColor;
import java.io.ByteArrayOutputStream;

/**
 * A frame that passes for a colour, which is the one way that Lanterna's public API puts given bytes on its stream in a
 * single write. Lanterna sends a colour between {@code ESC [} and {@code m}, so the frame goes between two SGRs that
 * change nothing.
 */
final class Envelope implements TextColor {
    private static final long serialVersionUID = 1;

    /** SGR 55 ends overlining, which nothing here ever begins. */
    private static final byte[] OPENING = "55m".getBytes(US_ASCII);

    private static final byte[] CLOSING = "\033[55".getBytes(US_ASCII);

    private final byte[] frame;

    Envelope(byte[] frame) {
        this.frame = frame;
    }

    @Override
    public byte[] getForegroundSGRSequence() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(OPENING.length + frame.length + CLOSING.length);
        bytes.writeBytes(OPENING);
        bytes.writeBytes(frame);
        bytes.writeBytes(CLOSING);
        return bytes.toByteArray();
    }

    @Override
    public byte[] getBackgroundSGRSequence() {
        throw noColour();
    }

    @Override
    public int getRed() {
        throw noColour();
    }

    @Override
    public int getGreen() {
        throw noColour();
    }

    @Override
    public int getBlue() {
        throw noColour();
    }

    @Override
    @SuppressWarnings("deprecation")
    public java.awt.Color toColor() {
        throw noColour();
    }

    private static UnsupportedOperationException noColour() {
        return new UnsupportedOperationException("This carries a frame, and is no colour");
    }
}
