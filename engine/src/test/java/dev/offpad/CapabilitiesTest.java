package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapabilitiesTest {
    @ParameterizedTest
    @CsvSource({
        "xterm-256color, PALETTE_256, false, false, false",
        "xterm, PALETTE_16, false, false, false",
        "xterm-ghostty, PALETTE_256, true, true, true",
        "alacritty, PALETTE_256, true, true, true",
        "foot, PALETTE_256, true, true, true",
        "xterm-kitty, PALETTE_256, true, true, false",
        "linux, PALETTE_16, false, true, true",
        "st-256color, PALETTE_256, false, true, true",
        "tmux-256color, PALETTE_256, false, false, false",
        "screen.xterm-256color, PALETTE_256, false, false, false",
        "xterm-direct, RGB, false, false, false",
        "stranger, PALETTE_16, false, false, false",
        "vt100, NONE, false, false, false"
    })
    void aNamePromisesWhatEveryTerminalThatGivesItHas(
            String term, ColorDepth depth, boolean repeats, boolean erases, boolean erasesInColour) {
        Capabilities found = Capabilities.fromEnvironment(Map.of("TERM", term));

        assertThat(found.colorDepth()).isEqualTo(depth);
        assertThat(List.of(Feature.REPEAT, Feature.ERASE_CHARACTERS, Feature.BACKGROUND_ERASE, Feature.MARGINS))
                .map(found::has)
                .containsExactly(repeats, erases, erasesInColour, false);
    }

    @Test
    void colortermRaisesTheDepthAndNoColorOverridesIt() {
        assertThat(depthWith("")).isEqualTo(ColorDepth.RGB);
        assertThat(depthWith("1")).isEqualTo(ColorDepth.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "screen.xterm-256color, 1.pts, '', PALETTE_256, false",
        "xterm-256color, 1.pts, '', PALETTE_256, false",
        "screen-256color, '', '', PALETTE_256, false",
        "screen-256color, 1.pts, /tmp/tmux, PALETTE_256, false",
        "screen-256color, '', /tmp/tmux, RGB, false",
        "tmux-256color, 1.pts, /tmp/tmux, RGB, true"
    })
    void gnuScreenGetsNeither24BitColoursNorItalics(
            String term, String sty, String tmux, ColorDepth depth, boolean italic) {
        Capabilities found =
                Capabilities.fromEnvironment(Map.of("TERM", term, "STY", sty, "TMUX", tmux, "COLORTERM", "truecolor"));

        assertThat(found.colorDepth()).isEqualTo(depth);
        assertThat(found.with(Feature.MARGINS).repertoire().italic()).isEqualTo(italic);
        Feature[] features = Arrays.stream(Feature.values()).filter(found::has).toArray(Feature[]::new);
        assertThat(Capabilities.of(found.colorDepth(), features).withItalics(found.hasItalics()))
                .as("rebuilt from the accessors")
                .isEqualTo(found);
    }

    @Test
    void whatTheUserDisablesStaysOff() {
        Capabilities found =
                Capabilities.fromEnvironment(Map.of("TERM", "foot", "OFFPAD_DISABLE", "repeat, synchronized-output"));

        assertThat(found.has(Feature.REPEAT)).isFalse();
        assertThat(found.with(Feature.SYNCHRONIZED_OUTPUT)).isEqualTo(found);
        assertThat(found.with(Feature.MARGINS).has(Feature.MARGINS)).isTrue();
    }

    @Test
    void aMisspeltFeatureIsRefusedWithTheRightNames() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Capabilities.fromEnvironment(Map.of("OFFPAD_DISABLE", "margin")))
                .withMessageContainingAll("\"margin\"", "margins");
    }

    private static ColorDepth depthWith(String noColor) {
        return Capabilities.fromEnvironment(Map.of("TERM", "xterm", "COLORTERM", "truecolor", "NO_COLOR", noColor))
                .colorDepth();
    }
}
