package dev.offpad.testing;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A cell's colours and attributes. A colour is {@link #DEFAULT}, a palette index, or a value from {@link #rgb}. */
public record Look(int foreground, int background, Set<Effect> effects, Decoration decoration) {
    public static final int DEFAULT = -1;
    public static final Look PLAIN = of(DEFAULT, DEFAULT);

    private static final int RGB = 1 << 24;

    /** These have the names of the engine's attributes. */
    public enum Effect {
        BOLD(1),
        DIM(2),
        ITALIC(3),
        UNDERLINE(4),
        BLINK(5),
        REVERSE(7),
        INVISIBLE(8),
        STRIKETHROUGH(9);

        private final int code;

        Effect(int code) {
            this.code = code;
        }
    }

    /** The underline's shape as SGR 4 numbers it, the underline's colour, and a link's address or an empty string. */
    public record Decoration(int shape, int color, String link) {
        public static final Decoration NONE = new Decoration(1, DEFAULT, "");
    }

    public Look(int foreground, int background, Set<Effect> effects) {
        this(foreground, background, effects, Decoration.NONE);
    }

    public Look {
        effects = Collections.unmodifiableSet(copy(effects));
    }

    public static Look of(int foreground, int background, Effect... effects) {
        return new Look(foreground, background, Set.of(effects));
    }

    /** The colour 0xrrggbb. */
    public static int rgb(int rgb) {
        return RGB | rgb;
    }

    public boolean has(Effect effect) {
        return effects.contains(effect);
    }

    /** Whether a space in this look shows more than its background colour. */
    public boolean marksBlanks() {
        return has(Effect.REVERSE)
                || has(Effect.UNDERLINE)
                || has(Effect.STRIKETHROUGH)
                || !decoration.link().isEmpty();
    }

    public Look withShape(int shape) {
        return new Look(foreground, background, effects, new Decoration(shape, decoration.color(), decoration.link()));
    }

    public Look withUnderlineColor(int color) {
        return new Look(foreground, background, effects, new Decoration(decoration.shape(), color, decoration.link()));
    }

    public Look withLink(String link) {
        return new Look(foreground, background, effects, new Decoration(decoration.shape(), decoration.color(), link));
    }

    Look withForeground(int color) {
        return new Look(color, background, effects, decoration);
    }

    Look withBackground(int color) {
        return new Look(foreground, color, effects, decoration);
    }

    Look with(Effect effect) {
        Set<Effect> more = copy(effects);
        more.add(effect);
        return new Look(foreground, background, more, decoration);
    }

    Look without(Effect... removed) {
        Set<Effect> fewer = copy(effects);
        List.of(removed).forEach(fewer::remove);
        return new Look(foreground, background, fewer, decoration);
    }

    /** The SGR that sets this look but for its decoration, whatever came before. */
    String sequence() {
        StringBuilder sequence = new StringBuilder("\033[0");
        effects.forEach(effect -> sequence.append(';').append(effect.code));
        return sequence + parameters(38, foreground) + parameters(48, background) + "m";
    }

    @Override
    public String toString() {
        return name(foreground) + " on " + name(background) + (effects.isEmpty() ? "" : " " + effects)
                + (decoration.equals(Decoration.NONE) ? "" : " " + decoration);
    }

    private static Set<Effect> copy(Set<Effect> effects) {
        return effects.isEmpty() ? EnumSet.noneOf(Effect.class) : EnumSet.copyOf(effects);
    }

    private static String name(int color) {
        if (color == DEFAULT) {
            return "default";
        }
        return color >= RGB ? "#%06x".formatted(color - RGB) : Integer.toString(color);
    }

    private static String parameters(int layer, int color) {
        if (color == DEFAULT) {
            return "";
        }
        return color >= RGB
                ? ";" + layer + ";2;" + (color >> 16 & 0xFF) + ";" + (color >> 8 & 0xFF) + ";" + (color & 0xFF)
                : ";" + layer + ";5;" + color;
    }
}
