package dev.offpad.lanterna.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Text;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JediTermFilterTest {
    @ParameterizedTest
    @CsvSource({"ที่นี่|, ทน|", "e\u0301|, é|", "a\uDB80\uDC01b, a\uFFFDb", "日本🙂|, 日本🙂|", "👨‍👩‍👧|, 👨|", "กำ|, กำ|"
    })
    void noClusterHasMoreUnitsThanColumns(String drawn, String sent) throws IOException {
        Batch batch = new Batch();

        new JediTermFilter(batch).write(("\033[1m" + drawn + "\r\n").getBytes(UTF_8));

        assertThat(batch.toString(UTF_8)).isEqualTo("\033[1m" + sent + "\r\n");
        assertThat(Text.width(sent)).isEqualTo(Text.width(drawn));
    }

    @Test
    void aMultiplexerInsideJediTermNeedsNone() {
        String name = "JetBrains-JediTerm";

        assertThat(JediTermFilter.isNeededIn(Map.of("TERMINAL_EMULATOR", name, "TERM", "xterm-256color")))
                .isTrue();
        assertThat(JediTermFilter.isNeededIn(Map.of("TERMINAL_EMULATOR", name, "TERM", "xterm", "TMUX", "1")))
                .isFalse();
    }
}
