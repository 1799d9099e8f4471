package dev.offpad.lanterna.connection;

import static dev.offpad.Feature.BACKGROUND_ERASE;
import static dev.offpad.Feature.ERASE_CHARACTERS;
import static dev.offpad.Feature.SHORT_MOVES;

import dev.offpad.Feature;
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
        if (startsWithAny(text, "XTerm(", "VTE(", "xterm.js(", "foot(", "WezTerm ", "ghostty ")) {
            return Set.of(SHORT_MOVES, ERASE_CHARACTERS, BACKGROUND_ERASE);
        }
        return startsWithAny(text, "tmux ", "kitty(") ? Set.of(SHORT_MOVES, ERASE_CHARACTERS) : Set.of();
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
