package dev.offpad.lanterna.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BatchTest {
    @Test
    void noPieceCutsACharacterOrASequence() {
        Random random = new Random(1);
        List<String> parts = List.of("é", "日本", "🙂", "a", "\033[38;2;1;2;3m", "\r\n");
        for (int round = 0; round < 200; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(300, 0, 1 + round % parts.size()).forEach(index -> text.append(parts.get(index)));
            Batch batch = new Batch();
            batch.add(text.toString());
            List<String> pieces = new ArrayList<>();

            for (int start = 0, end; start < batch.size(); start = end) {
                end = batch.pieceEnd(start, 32);
                pieces.add(new String(batch.bytes(), start, end - start, UTF_8));
            }

            assertThat(String.join("", pieces)).isEqualTo(text.toString());
            assertThat(pieces).hasSizeGreaterThan(5).noneMatch(piece -> piece.matches("(?s).*\\e[^m]*"));
        }
    }
}
