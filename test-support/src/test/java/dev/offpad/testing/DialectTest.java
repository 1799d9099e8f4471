package dev.offpad.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DialectTest {
    @Test
    void jediTermFreezesAtAnEndOfSynchronizedOutputThatNeverBegan() {
        ModelTerminal terminal = new ModelTerminal(2, 10, Dialect.JEDITERM);
        terminal.write("\033[?2026h\033[?2026l");

        assertThatThrownBy(() -> terminal.write("\033[?2026l")).hasMessageContaining("freezes");
    }

    @Test
    void jediTermErasesInTheDefaultColour() {
        ModelTerminal terminal = new ModelTerminal(1, 2, Dialect.JEDITERM);

        terminal.write("\033[1;44ma\033[K");

        assertThat(terminal.styledRows()).containsExactly("\033[0;1;48;5;4ma\033[0m ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\033[3b", "\033[s", "\033[u"})
    void jediTermHasNeitherRepeatNorASavedCursor(String output) {
        assertThatThrownBy(() -> new ModelTerminal(2, 10, Dialect.JEDITERM).write(output))
                .isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\033[3b", "\033[2X", "\033[2S", "\033[2T", "\033[s", "\033[38;2;1;2;3m"})
    void applesTerminalLacksWhatItsEntryLacks(String output) {
        assertThatThrownBy(() -> rowsAfter(output, Dialect.APPLE_TERMINAL)).isInstanceOf(AssertionError.class);
    }

    @Test
    void applesTerminalPrintsTheEndOfAQueryForAMode() {
        assertThat(rowsAfter("\033[?69$p", Dialect.FULL)).containsOnly("");
        assertThat(rowsAfter("\033[?69$p", Dialect.APPLE_TERMINAL)).startsWith("p");
    }

    private static List<String> rowsAfter(String output, Dialect dialect) {
        ModelTerminal terminal = new ModelTerminal(4, 10, dialect);
        terminal.write(output);
        return terminal.trimmedRows();
    }
}
