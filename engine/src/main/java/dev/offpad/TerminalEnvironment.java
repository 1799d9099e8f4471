package dev.offpad;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * What environment variables say of a terminal. One that gives its own name has what its terminfo entry says. But
 * IntelliJ, mosh and Apple's Terminal all call themselves xterm, so that name promises only what each of them has.
 */
final class TerminalEnvironment {
    /** 0.52.2, which has links and styled underlines. */
    private static final String FIRST_DECORATING_VTE = "5202";

    private final Map<String, String> variables;
    private final String term;

    TerminalEnvironment(Map<String, String> variables) {
        this.variables = variables;
        term = variable("TERM");
    }

    ColorDepth colorDepth() {
        if (!variable("NO_COLOR").isEmpty()) {
            return ColorDepth.NONE;
        }
        if (List.of("truecolor", "24bit").contains(variable("COLORTERM")) || term.endsWith("-direct")) {
            // GNU screen inherits COLORTERM, and reads a 24-bit colour as five attributes.
            return mayBeGnuScreen() ? ColorDepth.PALETTE_256 : ColorDepth.RGB;
        }
        if (term.contains("256color") || isOneOf("xterm-kitty", "xterm-ghostty", "alacritty", "foot", "wezterm")) {
            return ColorDepth.PALETTE_256;
        }
        boolean monochrome = term.isEmpty() || isOneOf("dumb", "vt100", "vt102", "vt220", "vt320", "vt420");
        return monochrome ? ColorDepth.NONE : ColorDepth.PALETTE_16;
    }

    /** GNU screen shows italics as reverse, and so does tmux while it goes by that name. */
    boolean hasItalics() {
        return !isOneOf("screen") && !mayBeGnuScreen();
    }

    Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        boolean multiplexer = isOneOf("tmux", "screen") || mayBeGnuScreen();
        boolean repeats = !multiplexer && isOneOf("xterm-kitty", "xterm-ghostty", "alacritty", "foot", "wezterm");
        boolean erases =
                repeats || (!multiplexer && isOneOf("linux", "st", "rxvt-unicode", "putty", "vte", "gnome", "konsole"));
        if (erases || multiplexer || isOneOf("xterm", "rxvt", "vt220", "vt320", "vt420")) {
            features.add(Feature.SCROLLING);
            features.add(Feature.SHIFTING);
        }
        if ((erases && !isOneOf("linux")) || isOneOf("tmux", "screen")) {
            features.add(Feature.SHORT_MOVES);
        }
        if (erases) {
            features.add(Feature.ERASE_CHARACTERS);
        }
        if (erases && !isOneOf("xterm-kitty")) {
            features.add(Feature.BACKGROUND_ERASE);
        }
        if (repeats) {
            features.add(Feature.REPEAT);
        }
        boolean decorates = !multiplexer && (isOneOf("xterm-kitty", "xterm-ghostty", "wezterm") || isRecentVte());
        if (decorates || (!multiplexer && isOneOf("foot"))) {
            features.add(Feature.LINKS);
        }
        if (decorates) {
            features.add(Feature.STYLED_UNDERLINES);
        }
        return features;
    }

    Set<Feature> disabledFeatures() {
        Set<Feature> disabled = EnumSet.noneOf(Feature.class);
        StringTokenizer names = new StringTokenizer(variable("OFFPAD_DISABLE"), ", ");
        while (names.hasMoreTokens()) {
            disabled.add(featureNamed(names.nextToken()));
        }
        return disabled;
    }

    private boolean isRecentVte() {
        // A terminal that is started from VTE inherits its version, and adds a variable of its own.
        for (String other : List.of("XTERM_VERSION", "TERM_PROGRAM", "TERMINAL_EMULATOR", "TMUX", "ZELLIJ")) {
            if (!variable(other).isEmpty()) {
                return false;
            }
        }
        String version = variable("VTE_VERSION");
        return isOneOf("xterm", "vte", "gnome")
                && version.length() == FIRST_DECORATING_VTE.length()
                && version.compareTo(FIRST_DECORATING_VTE) >= 0;
    }

    private boolean mayBeGnuScreen() {
        // A multiplexer passes on the variables of the one that it runs in, so STY counts unless TERM says tmux.
        return variable("STY").isEmpty() ? isOneOf("screen") && variable("TMUX").isEmpty() : !isOneOf("tmux");
    }

    private static Feature featureNamed(String name) {
        for (Feature feature : Feature.values()) {
            if (nameOf(feature).equals(name.replace('_', '-'))) {
                return feature;
            }
        }
        throw new IllegalArgumentException("OFFPAD_DISABLE names \"" + name + "\", which is none of "
                + Arrays.stream(Feature.values())
                        .map(TerminalEnvironment::nameOf)
                        .toList());
    }

    private static String nameOf(Feature feature) {
        return feature.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether {@code TERM} is one of these names, or a variant of one such as {@code screen.xterm-256color}. */
    private boolean isOneOf(String... families) {
        for (String family : families) {
            if (term.equals(family) || (term.startsWith(family) && "-.".indexOf(term.charAt(family.length())) >= 0)) {
                return true;
            }
        }
        return false;
    }

    private String variable(String name) {
        return variables.getOrDefault(name, "").toLowerCase(Locale.ROOT);
    }
}
