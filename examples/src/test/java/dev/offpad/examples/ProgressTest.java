package dev.offpad.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void itShowsBarsEndsByItselfAndLeavesOnlyItsLines() {
        try (Tmux tmux = Tmux.shell(24, 80)) {
            Tmux.State before = tmux.state();
            tmux.run(Tmux.java(Progress.class));
            tmux.awaitScreen(rows -> rows.stream().anyMatch(row -> row.matches(" +all +━*·* \\d+/10")));

            assertThat(tmux.awaitExit()).isZero();

            assertThat(tmux.state()).isEqualTo(before);
            assertThat(tmux.rows())
                    .filteredOn(row -> !row.isEmpty() && !row.startsWith("$"))
                    .hasSize(12)
                    .doesNotHaveDuplicates()
                    .contains("✓ text: 40 files", "warning: diff uses a deprecated method")
                    .endsWith("Built 10 modules.");
        }
    }
}
