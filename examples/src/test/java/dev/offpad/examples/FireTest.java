package dev.offpad.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FireTest {
    @Test
    void itBurnsOverTheWholeScreenAtAnySizeAndEndsAtAKey() {
        try (Tmux tmux = Tmux.shell(8, 40)) {
            Tmux.State before = tmux.state();
            tmux.run("COLORTERM=truecolor " + Tmux.java(Fire.class));
            awaitFlames(tmux, 8, 40);

            for (int[] size : new int[][] {{1, 30}, {1, 1}, {12, 60}}) {
                tmux.resize(size[0], size[1]);
                awaitFlames(tmux, size[0], size[1]);
            }

            tmux.press("x");
            assertThat(tmux.awaitExit()).isZero();
            assertThat(tmux.state()).isEqualTo(before);
        }
    }

    /** Waits until every cell is two pixels, and they change while the bottom row glows. */
    private static void awaitFlames(Tmux tmux, int rows, int cols) {
        tmux.awaitScreen(Collections.nCopies(rows, "▀".repeat(cols))::equals);
        List<String> first = tmux.styledRows();
        Tmux.await(
                "moving flames",
                tmux::styledRows,
                now -> !now.equals(first) && now.get(rows - 1).contains("48;2;255;"));
    }
}
