package dev.offpad.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Display;
import dev.offpad.jline.JLineDisplay;
import dev.offpad.lanterna.LanternaDisplay;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

    /** With {@code -Doffpad.release}, what has been added since is promised too. */
    @Test
    void nothingThatWasReleasedIsLost() throws Exception {
        Set<String> today = ApiFacts.of(Display.class, LanternaDisplay.class, JLineDisplay.class);
        List<String> released = Files.readAllLines(RELEASED);

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(fact -> !today.contains(fact)))
                .as("what the released API had, and this one has not")
                .isEmpty();
        if (Boolean.getBoolean("offpad.release")) {
            Files.write(RELEASED, today);
        }
    }
}
