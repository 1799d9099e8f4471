package dev.offpad;

import dev.offpad.encode.Repertoire;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a terminal can do: an immutable colour depth and set of features, and whether it has italics. */
public final class Capabilities {
    private final ColorDepth colorDepth;
    private final Set<Feature> features;
    private final Set<Feature> disabled;

    /** No {@link Feature}, as it is on unless known to be missing. */
    private final boolean italic;

    private Capabilities(ColorDepth colorDepth, Set<Feature> features, Set<Feature> disabled, boolean italic) {
        this.italic = italic;
        this.colorDepth = Objects.requireNonNull(colorDepth, "colorDepth");
        this.features = copyOf(features);
        this.features.removeAll(disabled);
        this.disabled = disabled;
    }

    /** Exactly these capabilities, and italics. */
    public static Capabilities of(ColorDepth colorDepth, Feature... features) {
        Set<Feature> set = EnumSet.noneOf(Feature.class);
        Collections.addAll(set, features);
        return new Capabilities(colorDepth, set, Set.of(), true);
    }

    /**
     * What {@code TERM}, {@code COLORTERM} and {@code NO_COLOR} promise of every terminal that gives them. No name
     * promises {@link Feature#MARGINS}, {@link Feature#SYNCHRONIZED_OUTPUT}, {@link Feature#GRAPHEME_CLUSTERS} or
     * {@link Feature#BARE_LINE_FEED}: whoever owns the terminal adds those.
     *
     * <p>{@code OFFPAD_DISABLE} lists features that the user wants off, as in {@code repeat,synchronized-output}.
     * {@link #with} does not switch them on again.
     *
     * @param environment usually {@code System.getenv()}
     * @throws IllegalArgumentException if {@code OFFPAD_DISABLE} names something that is no feature
     */
    public static Capabilities fromEnvironment(Map<String, String> environment) {
        TerminalEnvironment terminal = new TerminalEnvironment(environment);
        return new Capabilities(
                terminal.colorDepth(), terminal.features(), terminal.disabledFeatures(), terminal.hasItalics());
    }

    /** How many colours the terminal has. */
    public ColorDepth colorDepth() {
        return colorDepth;
    }

    /** Whether a display may use the feature. */
    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Whether italics are sent. They are left out where they would show as something else, as under GNU screen. */
    public boolean hasItalics() {
        return italic;
    }

    /** These capabilities with or without italics. */
    public Capabilities withItalics(boolean shown) {
        return new Capabilities(colorDepth, features, disabled, shown);
    }

    /** These capabilities with another colour depth. */
    public Capabilities withColorDepth(ColorDepth depth) {
        return new Capabilities(depth, features, disabled, italic);
    }

    /** These capabilities and the feature, unless the user has disabled it. */
    public Capabilities with(Feature feature) {
        Set<Feature> more = copyOf(features);
        more.add(feature);
        return new Capabilities(colorDepth, more, disabled, italic);
    }

    /** These capabilities less the feature. */
    public Capabilities without(Feature feature) {
        Set<Feature> fewer = copyOf(features);
        fewer.remove(feature);
        return new Capabilities(colorDepth, fewer, disabled, italic);
    }

    /** Whether a screen drawn under the other capabilities can stay as it is under these. */
    boolean onlyAddsTo(Capabilities other) {
        // A cluster that was sent as loose code points has to be sent again to become one.
        return colorDepth == other.colorDepth
                && italic == other.italic
                && features.containsAll(other.features)
                && has(Feature.GRAPHEME_CLUSTERS) == other.has(Feature.GRAPHEME_CLUSTERS);
    }

    boolean showsTheDecorationsOf(Capabilities other) {
        return has(Feature.LINKS) == other.has(Feature.LINKS)
                && has(Feature.STYLED_UNDERLINES) == other.has(Feature.STYLED_UNDERLINES);
    }

    Repertoire repertoire() {
        return new Repertoire(
                colorDepth.bits,
                italic,
                has(Feature.SCROLLING),
                has(Feature.SHIFTING),
                has(Feature.SHORT_MOVES),
                has(Feature.ERASE_CHARACTERS),
                has(Feature.REPEAT),
                has(Feature.BACKGROUND_ERASE),
                has(Feature.BARE_LINE_FEED),
                has(Feature.MARGINS),
                has(Feature.SYNCHRONIZED_OUTPUT),
                has(Feature.GRAPHEME_CLUSTERS),
                has(Feature.LINKS),
                has(Feature.STYLED_UNDERLINES));
    }

    @Override
    @SuppressWarnings("exports") // Users need no nullness annotations to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Capabilities that
                && that.colorDepth == colorDepth
                && that.italic == italic
                && that.features.equals(features)
                && that.disabled.equals(disabled);
    }

    @Override
    public int hashCode() {
        return Objects.hash(colorDepth, features, disabled, italic);
    }

    @Override
    public String toString() {
        return colorDepth + " " + features;
    }

    private static Set<Feature> copyOf(Set<Feature> features) {
        Set<Feature> copy = EnumSet.noneOf(Feature.class);
        copy.addAll(features);
        return copy;
    }
}
