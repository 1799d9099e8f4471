package dev.offpad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SplitCharacterTest extends OnTerminal {
    private static final List<String> PIECES =
            List.of("a", "é", "日", "🚀", "👍🏽", "🇩🇪", "👨‍👩‍👧", "e\u0301", "𝒳", "स्त्री", "\n");

    @Test
    void textComesOutTheSameWhereverCallsCutItAndWhateverItIsDrawnOver() {
        Random random = new Random(5);
        for (int round = 0; round < 2000; round++) {
            String text = random.ints(8, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
            int cols = random.nextInt(4, 9);
            try (Pad whole = used(cols);
                    Pad byChars = used(cols);
                    Pad byRanges = used(cols);
                    Pad byBytes = used(cols)) {
                whole.print(text);
                text.chars().forEach(character -> byChars.print((char) character));
                for (int start = 0, end; start < text.length(); start = end) {
                    end = Math.min(text.length(), start + random.nextInt(4));
                    byRanges.print(text, start, end);
                }
                byte[] utf8 = text.getBytes(UTF_8);
                for (int start = 0, end; start < utf8.length; start = end) {
                    end = Math.min(utf8.length, start + random.nextInt(4));
                    byBytes.printUtf8(utf8, start, end - start);
                    byBytes.stage(0, 0, display.area());
                }

                for (Pad cut : List.of(byChars, byRanges, byBytes)) {
                    assertThat(linesOf(cut)).as(text).isEqualTo(linesOf(whole));
                    assertThat(cursorOf(cut)).as(text).isEqualTo(cursorOf(whole));
                }
            }
        }
    }

    @Test
    void aStartThatIsNeverFinishedStaysOneReplacementCharacter() {
        Window window = display.newWindow(3, 4, 0, 0);
        window.print("abc\ud83d");
        assertThat(linesOf(window)).containsExactly("abc\ufffd");

        window.printUtf8(new byte[] {'d', (byte) 0xe2, (byte) 0x82}, 0, 3);
        window.print("\ude80");
        window.print('\ud83d');
        window.print(2, 0, "\ude80");

        assertThat(linesOf(window)).containsExactly("abc\ufffd", "d\ufffd\ufffd\ufffd", "\ufffd");
    }

    private Pad used(int cols) {
        Pad pad = withLines(display.newPad(3, cols), "本本", "x本");
        pad.setScrolling(true);
        pad.moveCursor(0, 0);
        return pad;
    }
}
