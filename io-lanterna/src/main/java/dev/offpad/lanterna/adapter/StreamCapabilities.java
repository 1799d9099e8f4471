package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.ansi.UnixLikeTerminal;
import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Feature;
import java.util.Map;

/** What a Lanterna terminal with a byte stream can do. It cannot be asked: Lanterna would take the answers for keys. */
final class StreamCapabilities {
    private static final String DISABLE = "OFFPAD_DISABLE";

    private StreamCapabilities() {}

    static Capabilities forDisplay(Terminal terminal, Map<String, String> environment) {
        // This process's environment says nothing of a terminal at the far end of some other stream.
        Capabilities known = terminal instanceof UnixLikeTerminal
                ? Capabilities.fromEnvironment(environment)
                : Capabilities.fromEnvironment(Map.of(DISABLE, environment.getOrDefault(DISABLE, "")))
                        .withColorDepth(ColorDepth.RGB);
        // Lanterna itself takes every such terminal for one that scrolls.
        return known.with(Feature.SCROLLING);
    }

    /** Colours go out as given, as TerminalScreen sends them, unless that is known to garble them. */
    static Capabilities forScreen(Terminal terminal, Map<String, String> environment) {
        boolean garblesRgb = terminal instanceof UnixLikeTerminal && isGnuScreen(environment);
        return forDisplay(terminal, environment).withColorDepth(garblesRgb ? ColorDepth.PALETTE_256 : ColorDepth.RGB);
    }

    /** Over ssh only {@code TERM} tells, and tmux may give the same. */
    private static boolean isGnuScreen(Map<String, String> environment) {
        return !environment.getOrDefault("STY", "").isEmpty()
                || (environment.getOrDefault("TERM", "").startsWith("screen")
                        && environment.getOrDefault("TMUX", "").isEmpty());
    }
}
