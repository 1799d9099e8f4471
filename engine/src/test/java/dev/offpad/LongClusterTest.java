package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.ModelTerminal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clusters that need more than two columns. */
class LongClusterTest extends OnTerminal {
    private static final Capabilities BY_CODE_POINTS = Terminals.CAPABLE.without(Feature.GRAPHEME_CLUSTERS);

    @ParameterizedTest
    @CsvSource({
        "राष्ट्रीय, 7",
        "स्त्री, 4",
        "বাংলা, 5",
        "స్త్రీలు, 5",
        "സ്ത്രീ, 4",
        "ស្ត្រី, 3",
        "ကြောင်း, 6",
        "🙂्ट, 3"
    })
    void everyLetterShowsAndTheTextAfterItKeepsItsColumn(String word, int width) {
        assertThat(Text.width(word)).isEqualTo(width);
        for (Capabilities capabilities : List.of(Terminals.CAPABLE, BY_CODE_POINTS)) {
            open(1, 12, capabilities);
            Window window = windowWith(word + "|");
            window.refresh();

            assertThat(window.text(0)).startsWith(word + "|");
            assertThat(screen().get(0).replace(" ", "")).isEqualTo(word + "|");
            assertThat(terminal.cell(0, width).text()).isEqualTo("|");
        }
    }

    @Test
    void textIsNeverCutInsideOne() {
        assertThat(Text.clusterEnd("स्त्री!", 0, 7)).isEqualTo(6);
        assertThat(Text.fit("aस्त्री", 0, 7, 4)).isEqualTo(1);
    }

    @Test
    void oneThatReachesTheEdgeGoesOnInTheNextLine() {
        Window window = display.newWindow(2, 4, 0, 0);
        window.print("abस्त्री");

        assertThat(linesOf(window)).containsExactly("abस्त्", "री");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyChangeLeavesWhatAFreshRefreshWouldShow(boolean clusters) {
        Capabilities capabilities = clusters ? Terminals.CAPABLE : BY_CODE_POINTS;
        List<String> words = List.of("स्त्री", "स्त्र", "ष्ट्री", "বাং", "x", " ", "0123456");
        Random random = new Random(3);
        open(3, 24, capabilities);
        Window window = windowWith();
        for (int step = 0; step < 1500; step++) {
            window.moveCursor(random.nextInt(3), random.nextInt(24));
            switch (random.nextInt(4)) {
                case 0 -> window.deleteCharacter();
                case 1 -> window.insert(words.get(random.nextInt(words.size())));
                default -> window.print(words.get(random.nextInt(words.size())));
            }
            window.refresh();

            ModelTerminal fresh = new ModelTerminal(3, 24, Terminals.dialectOf(capabilities));
            try (Display other = Display.on(fresh, 3, 24, capabilities)) {
                Window copy = other.newWindow(0, 0, 0, 0);
                for (int cell = 0; cell < 3 * 24; cell++) {
                    copy.print(cell / 24, cell % 24, window.textAt(cell / 24, cell % 24));
                }
                copy.refresh();
                assertThat(terminal.rows()).as("step %d", step).isEqualTo(fresh.rows());
            }
        }
    }

    @Test
    void whatWasDrawnBeforeClusteringWasConfirmedIsDrawnAgain() {
        open(1, 12, BY_CODE_POINTS);
        windowWith("👨‍👩‍👧|").refresh();

        terminal.setDialect(Terminals.dialectOf(Terminals.CAPABLE));
        display.setCapabilities(Terminals.CAPABLE);
        display.update();

        assertThat(screen()).containsExactly("👨‍👩‍👧|");
    }
}
