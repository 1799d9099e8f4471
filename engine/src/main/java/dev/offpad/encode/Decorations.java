package dev.offpad.encode;

import dev.offpad.cell.Addresses;
import dev.offpad.cell.Colors;

/** The rare part of the terminal's pen: the shape and colour of its underline, and the link that is open. */
final class Decorations {
    static final String END_LINK = "\033]8;;\033\\";

    /** Room for an SGR, and for all of an OSC 8 but its address. */
    private static final int FRAMING_BYTES = 64;

    private final Output out;
    private int shape;
    private int color;
    private String link = Addresses.NONE;
    private volatile boolean everLinked;

    Decorations(Output out) {
        this.out = out;
    }

    boolean areOn() {
        return (shape | color) != 0 || isLinking();
    }

    boolean hasColor() {
        return color != Colors.DEFAULT;
    }

    boolean isLinking() {
        return !link.isEmpty();
    }

    /** Safe from any thread. */
    boolean everLinked() {
        return everLinked;
    }

    /** Records an SGR 0, which leaves a link open. */
    void sawReset() {
        shape = 0;
        color = Colors.DEFAULT;
    }

    /** Ends any link, even one that a write which was cut short has left open. */
    void endAnyLink() {
        if (everLinked && out.can().links()) {
            out.put(END_LINK);
        }
        link = Addresses.NONE;
    }

    /** Follows the SGR that has switched the underline on or off. Only a reset takes its colour away. */
    void change(boolean underlined, int newShape, int newColor, String newLink) {
        out.reserveExtra(FRAMING_BYTES + newLink.length());
        if (!underlined) {
            shape = 0;
        }
        changeUnderline(out.can().styledUnderlines() ? newShape : 0, newColor);
        changeLink(out.can().links() ? newLink : Addresses.NONE);
    }

    private void changeUnderline(int newShape, int newColor) {
        if (newShape == shape && newColor == color) {
            return;
        }
        out.beginCommand();
        if (newShape != shape) {
            out.put("4:");
            out.putParameter(Output.decimal(Math.max(1, newShape)));
        }
        if (newColor != color) {
            putColor(newColor);
        }
        out.bytes()[out.length() - 1] = 'm';
        shape = newShape;
        color = newColor;
    }

    // With colons, a terminal that lacks SGR 58 does not take the levels for attributes.
    private void putColor(int newColor) {
        if (Colors.isRgb(newColor)) {
            out.put("58:2::");
            out.putPacked(Output.join(Output.decimal(Colors.red(newColor)), ':'));
            out.putPacked(Output.join(Output.decimal(Colors.green(newColor)), ':'));
            out.putParameter(Output.decimal(Colors.blue(newColor)));
        } else {
            out.put("58:5:");
            out.putParameter(Output.decimal(Colors.paletteIndex(newColor)));
        }
    }

    private void changeLink(String newLink) {
        if (newLink.equals(link)) {
            return;
        }
        link = newLink;
        if (newLink.isEmpty()) {
            out.put(END_LINK);
            return;
        }
        everLinked = true;
        // Cells with one id and address are one link to the terminal, on any rows and from any frames.
        out.put("\033]8;id=");
        for (int rest = newLink.hashCode() | Integer.MIN_VALUE; rest != 0; rest >>>= 5) {
            out.put(Character.forDigit(rest & 31, 32));
        }
        out.put(';');
        out.put(newLink);
        out.put("\033\\");
    }
}
