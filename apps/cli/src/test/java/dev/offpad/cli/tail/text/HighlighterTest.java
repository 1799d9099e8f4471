package dev.offpad.cli.tail.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Color;
import dev.offpad.Style;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HighlighterTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "«2024-03-09 18:01:47,978» «INFO» [main] no ERROR here",
                "[«Sat Mar 09 04:47:44 2024»] [«error»] child failed",
                "«Mar  9 15:16:01» host sshd[1]: «warning»: odd",
                "10.0.0.1 - - [«09/Mar/2024:10:00:00 +0100»] \"GET /error HTTP/1.1\"",
                "{\"error\":1,\"time\":\"«2024-03-09T10:00:00.123Z»\",\"level\":\"«warn»\"}",
                "level=«debug» ts=«2024-03-09T10:00:00+01:00»",
                "«FATAL» «10:00:00» gone",
                "an error in ERRORS and MY_INFO",
                ""
            })
    void theFirstTimestampAndLevelAreMarked(String marked) {
        StringBuilder text = new StringBuilder(marked.replaceAll("[«»]", ""));
        List<Line.Run> runs = Highlighter.runs(new Line(text.toString(), List.of(), 0, false, false));

        for (int i = runs.size() - 1; i >= 0; i--) {
            text.insert(runs.get(i).start(), runs.get(i).style().equals(Style.PLAIN) ? '»' : '«');
        }

        assertThat(text).hasToString(marked);
    }

    @Test
    void aLineWithItsOwnColoursKeepsOnlyThose() {
        List<Line.Run> own = List.of(new Line.Run(6, Style.PLAIN.withForeground(Color.BLUE)));

        assertThat(Highlighter.runs(new Line("ERROR blue", own, 0, false, false)))
                .isEqualTo(own);
    }
}
