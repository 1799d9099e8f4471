package dev.offpad.lanterna.adapter;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.TextColor.ANSI;
import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lanterna's colours and modifiers as offpad's, and back. What only one of them has is left out. */
final class Styles {
    private static final Map<SGR, Attribute> ATTRIBUTES = Map.of(
            SGR.BOLD, Attribute.BOLD,
            SGR.ITALIC, Attribute.ITALIC,
            SGR.UNDERLINE, Attribute.UNDERLINE,
            SGR.BLINK, Attribute.BLINK,
            SGR.REVERSE, Attribute.REVERSE,
            SGR.CROSSED_OUT, Attribute.STRIKETHROUGH);

    private static final List<ANSI> PALETTE = List.of(
            ANSI.BLACK,
            ANSI.RED,
            ANSI.GREEN,
            ANSI.YELLOW,
            ANSI.BLUE,
            ANSI.MAGENTA,
            ANSI.CYAN,
            ANSI.WHITE,
            ANSI.BLACK_BRIGHT,
            ANSI.RED_BRIGHT,
            ANSI.GREEN_BRIGHT,
            ANSI.YELLOW_BRIGHT,
            ANSI.BLUE_BRIGHT,
            ANSI.MAGENTA_BRIGHT,
            ANSI.CYAN_BRIGHT,
            ANSI.WHITE_BRIGHT);

    private Styles() {}

    static Style of(TextCharacter character) {
        Style style = Style.of(toColor(character.getForegroundColor()), toColor(character.getBackgroundColor()));
        for (SGR modifier : character.getModifiers()) {
            Attribute attribute = ATTRIBUTES.get(modifier);
            style = attribute == null ? style : style.with(attribute);
        }
        return style;
    }

    /** Whether {@link #of} gives both the same style. It copies no set of modifiers, as it runs for every cell. */
    static boolean lookAlike(TextCharacter one, TextCharacter other) {
        return one.getForegroundColor().equals(other.getForegroundColor())
                && one.getBackgroundColor().equals(other.getBackgroundColor())
                && one.isBold() == other.isBold()
                && one.isItalic() == other.isItalic()
                && one.isUnderlined() == other.isUnderlined()
                && one.isBlinking() == other.isBlinking()
                && one.isReversed() == other.isReversed()
                && one.isCrossedOut() == other.isCrossedOut();
    }

    /** Whether both have the same colours and modifiers, those that offpad lacks included. */
    static boolean areEqual(TextCharacter one, TextCharacter other) {
        return lookAlike(one, other) && one.getModifiers().equals(other.getModifiers());
    }

    static Set<SGR> modifiers(Style style) {
        Set<SGR> modifiers = EnumSet.noneOf(SGR.class);
        ATTRIBUTES.forEach((modifier, attribute) -> {
            if (style.has(attribute)) {
                modifiers.add(modifier);
            }
        });
        return modifiers;
    }

    static TextColor toTextColor(Color color) {
        if (color.isDefault()) {
            return ANSI.DEFAULT;
        }
        if (color.isPalette()) {
            int index = color.paletteIndex();
            return index < PALETTE.size() ? PALETTE.get(index) : new TextColor.Indexed(index);
        }
        int rgb = color.toRgb();
        return new TextColor.RGB(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    private static Color toColor(TextColor color) {
        if (color instanceof ANSI ansi) {
            return ansi == ANSI.DEFAULT ? Color.DEFAULT : Color.palette(PALETTE.indexOf(ansi));
        }
        if (color instanceof TextColor.Indexed) {
            // The index has no getter; it ends the sequence "38;5;index".
            String sequence = new String(color.getForegroundSGRSequence(), US_ASCII);
            return Color.palette(Integer.parseInt(sequence.substring(sequence.lastIndexOf(';') + 1)));
        }
        return Color.rgb(color.getRed(), color.getGreen(), color.getBlue());
    }
}
