package dev.offpad.testing;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** What a {@link ModelTerminal} can do. The constants are named as the engine's, so that a test can mirror them. */
public record Dialect(Colors colors, Set<Ability> abilities, Set<Quirk> quirks) {
    /** A terminal that can do everything. */
    public static final Dialect FULL = new Dialect(Colors.RGB, EnumSet.allOf(Ability.class));

    /** IntelliJ's terminal. It ignores REP, has no {@code CSI s}, and may erase in the default colour. */
    public static final Dialect JEDITERM = FULL.without(Ability.REPEAT)
            .without(Ability.MARGINS)
            .without(Ability.BACKGROUND_ERASE)
            .without(Ability.GRAPHEME_CLUSTERS)
            .without(Ability.LINKS)
            .without(Ability.STYLED_UNDERLINES)
            .with(Quirk.FREEZES_AT_STRAY_END_OF_SYNCHRONIZED_OUTPUT);

    /** Apple's Terminal, which has no REP, ECH, SU, SD or {@code CSI s}. */
    public static final Dialect APPLE_TERMINAL = new Dialect(
            Colors.PALETTE_256,
            Set.of(Ability.SCROLLING, Ability.SHIFTING, Ability.BARE_LINE_FEED),
            Set.of(Quirk.PRINTS_END_OF_MODE_QUERY));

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
        GRAPHEME_CLUSTERS,
        /** OSC 8. */
        LINKS,
        /** SGR 4:1 to 4:5, and 58. Terminals disagree on 59. */
        STYLED_UNDERLINES
    }

    /** Where one real terminal departs from the others. */
    public enum Quirk {
        /** Resetting mode 2026 while it is not set stops all drawing, so the model fails there. */
        FREEZES_AT_STRAY_END_OF_SYNCHRONIZED_OUTPUT,
        /** DECRQM leaves its last letter on the screen. */
        PRINTS_END_OF_MODE_QUERY
    }

    public Dialect {
        abilities = Set.copyOf(abilities);
        quirks = Set.copyOf(quirks);
    }

    public Dialect(Colors colors, Set<Ability> abilities) {
        this(colors, abilities, Set.of());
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

    boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    public Dialect without(Ability ability) {
        return new Dialect(
                colors, abilities.stream().filter(each -> each != ability).collect(Collectors.toSet()), quirks);
    }

    public Dialect withColors(Colors deepest) {
        return new Dialect(deepest, abilities, quirks);
    }

    private Dialect with(Quirk quirk) {
        Set<Quirk> more = new HashSet<>(quirks);
        more.add(quirk);
        return new Dialect(colors, abilities, more);
    }

    void require(Ability ability) {
        Rejection.unless(has(ability), "this terminal has no " + ability);
    }
}
