package dev.offpad.lanterna.connection;

import static dev.offpad.Feature.BACKGROUND_ERASE;
import static dev.offpad.Feature.ERASE_CHARACTERS;
import static dev.offpad.Feature.LINKS;
import static dev.offpad.Feature.SHORT_MOVES;
import static dev.offpad.Feature.STYLED_UNDERLINES;

import dev.offpad.Feature;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What follows from the name that a terminal gives itself, which says far more than a {@code TERM} that many share.
 *
 * @param text the answer to XTVERSION, or empty if there was none
 */
record TerminalName(String text) {
    Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        if (startsWithAny(text, "XTerm(", "VTE(", "xterm.js(", "foot(", "WezTerm ", "ghostty ")) {
            Collections.addAll(features, SHORT_MOVES, ERASE_CHARACTERS, BACKGROUND_ERASE);
        } else if (startsWithAny(text, "tmux ", "kitty(")) {
            Collections.addAll(features, SHORT_MOVES, ERASE_CHARACTERS);
        }
        if (startsWithAny(text, "kitty(", "VTE(", "xterm.js(", "WezTerm ", "ghostty ")) {
            Collections.addAll(features, LINKS, STYLED_UNDERLINES);
        } else if (startsWithAny(text, "foot(", "iTerm2 ") || isTmuxWithLinks()) {
            features.add(LINKS);
        }
        return features;
    }

    /** From 3.4 on. Whether an underline keeps its shape depends on the terminal around tmux, which is unknown. */
    private boolean isTmuxWithLinks() {
        return text.startsWith("tmux ")
                && !startsWithAny(text, "tmux 3.0", "tmux 3.1", "tmux 3.2", "tmux 3.3", "tmux next");
    }

    /** Whether the terminal is known to break its lines anew when it gets narrower, rather than cut them off. */
    boolean rewrapsLines(Map<String, String> environment) {
        if (!text.isEmpty()) {
            return startsWithAny(
                    text, "tmux ", "kitty(", "VTE(", "xterm.js(", "foot(", "WezTerm ", "ghostty ", "iTerm2 ");
        }
        String term = environment.getOrDefault("TERM", "");
        if (startsWithAny(term, "tmux", "screen", "xterm-kitty", "xterm-ghostty", "alacritty", "foot", "wezterm")) {
            return true;
        }
        // An xterm inherits these from the terminal that it was started in.
        return !environment.containsKey("XTERM_VERSION")
                && (environment.containsKey("VTE_VERSION")
                        || environment.containsKey("WT_SESSION")
                        || List.of("vscode", "Apple_Terminal").contains(environment.getOrDefault("TERM_PROGRAM", "")));
    }

    private static boolean startsWithAny(String name, String... prefixes) {
        for (String prefix : prefixes) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
