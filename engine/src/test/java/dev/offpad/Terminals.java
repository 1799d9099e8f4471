package dev.offpad;

import dev.offpad.testing.Dialect;
import dev.offpad.testing.Look;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Joins the engine's values to the model terminal's. */
final class Terminals {
    /** Without synchronized output, so that tests can spell out whole frames. */
    static final Capabilities CAPABLE =
            Capabilities.of(ColorDepth.RGB, Feature.values()).without(Feature.SYNCHRONIZED_OUTPUT);

    private Terminals() {}

    static Dialect dialectOf(Capabilities capabilities) {
        return Dialect.mirroring(
                capabilities.colorDepth(),
                Arrays.stream(Feature.values()).filter(capabilities::has).toList());
    }

    static Look lookOf(Style style) {
        return new Look(
                colorOf(style.foreground()),
                colorOf(style.background()),
                Arrays.stream(Attribute.values())
                        .filter(style::has)
                        .map(attribute -> Look.Effect.valueOf(attribute.name()))
                        .collect(Collectors.toSet()),
                new Look.Decoration(
                        Math.max(1, style.underline().shape),
                        style.has(Attribute.UNDERLINE) ? colorOf(style.underlineColor()) : Look.DEFAULT,
                        style.link()));
    }

    private static int colorOf(Color color) {
        return color.isDefault() ? Look.DEFAULT : color.isRgb() ? Look.rgb(color.toRgb()) : color.paletteIndex();
    }
}
