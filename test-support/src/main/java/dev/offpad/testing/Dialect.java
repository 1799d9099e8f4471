package dev.offpad.testing;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** What a {@link ModelTerminal} can do. The constants are named as the engine's, so that a test can mirror them. */
public record Dialect(Colors colors, Set<Ability> abilities) {
    /** A terminal that can do everything. */
    public static final Dialect FULL = new Dialect(Colors.RGB, EnumSet.allOf(Ability.class));

    /** The deepest colours that a terminal accepts. */
    public enum Colors {
        NONE,
        PALETTE_16,
        PALETTE_256,
        RGB
    }

    /** A sequence that needs a missing ability fails. Three of them change behaviour instead. */
    public enum Ability {
        /** DECSTBM, IL, DL and RI. */
        SCROLLING,
        /** ICH and DCH. */
        SHIFTING,
        /** CHA, VPA, SU and SD. */
        SHORT_MOVES,
        /** ECH. */
        ERASE_CHARACTERS,
        /** REP. */
        REPEAT,
        /** Without it, erased cells get the default background. */
        BACKGROUND_ERASE,
        /** Without it, a line feed also returns. */
        BARE_LINE_FEED,
        /** DECLRMM and DECSLRM. */
        MARGINS,
        /** Mode 2026. */
        SYNCHRONIZED_OUTPUT,
        /** Without it, each code point that has a width takes cells of its own, as in xterm. */
        GRAPHEME_CLUSTERS
    }

    public Dialect {
        abilities = Set.copyOf(abilities);
    }

    /** The dialect with the same names as the engine's colour depth and features. */
    public static Dialect mirroring(Enum<?> colorDepth, Collection<? extends Enum<?>> features) {
        return new Dialect(
                Colors.valueOf(colorDepth.name()),
                features.stream().map(each -> Ability.valueOf(each.name())).collect(Collectors.toSet()));
    }

    public boolean has(Ability ability) {
        return abilities.contains(ability);
    }

    public Dialect without(Ability ability) {
        return new Dialect(
                colors, abilities.stream().filter(each -> each != ability).collect(Collectors.toSet()));
    }

    public Dialect withColors(Colors deepest) {
        return new Dialect(deepest, abilities);
    }

    void require(Ability ability) {
        Rejection.unless(has(ability), "this terminal has no " + ability);
    }
}
