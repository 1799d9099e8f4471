package dev.offpad.lanterna.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.lanterna.Event;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimedDecoderTest {
    private final Transcript transcript = new Transcript();
    private final Inbox inbox = new Inbox();
    private long now;
    private TimedDecoder decoder = new TimedDecoder(transcript, inbox, Transcript.EVERYTHING, () -> now);

    /** ␛ stands for ESC, and +N for a pause of N milliseconds. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ␛ +99 [A                           | UP
            ␛ +100 x                           | ESCAPE x
            ␛[ +499 A ␛O +150 B                | UP DOWN
            ␛␛[ +150 A                         | alt-UP
            ␛[ +500 A                          | alt-[ A
            ␛] +250                            | alt-]
            ␛] +50 a +50 b +250                | alt-] a b
            ␛] +150 11; +999 rgb:0 +150 ␛ +150 \\ q | q
            ␛]11;rgb +1000 q                   | q
            ␛]11; +900 a +900 b +900 c +900 d +900 q | q
            ␛_ +200 a +200 b +200 c +200 d +200 e | alt-_ a b c d e
            ␛[200~a +2999 b␛ +2999 [201~       | paste(ab)
            ␛[200~a +3500 q␛[201~ x            | cut(a) paste(q) x
            ␛[200~a +3500 b +60000 c␛[201~     | cut(a) cut(b) paste(c)
            ␛[200~a␛[2 +3500 01~ x             | cut(a) x
            ␛[200~a␛ +3500 [201~ x             | cut(a) x
            ␛[200~a +3500 ␛ +3000 x            | cut(a) ESCAPE x
            """)
    void pausesTellKeysFromSequences(String script, String expected) {
        assertThat(play(script)).isEqualTo(expected);
    }

    @Test
    void aPauseInAPasteDividesNoLineEndAndNoCharacter() {
        play("␛[200~a\r +3500 \nb");
        decoder.decode(ByteBuffer.wrap(new byte[] {(byte) 0xc3}), false);
        play("+3500");
        decoder.decode(ByteBuffer.wrap(new byte[] {(byte) 0xa9}), false);

        assertThat(play("\r␛[201~")).isEqualTo("cut(a\n) cut(b) paste(é\n)");
    }

    @Test
    void aLongReplyIsDroppedForAsLongAsItFlows() {
        assertThat(play("␛_" + ("x".repeat(1000) + " +900 ").repeat(20) + "␛\\q"))
                .isEqualTo("q");
    }

    @Test
    void theEscapeDelayCanBeSet() {
        InputOptions quick = new InputOptions("xterm", MILLISECONDS.toNanos(10), false, false);
        decoder = new TimedDecoder(transcript, inbox, quick, () -> now);

        assertThat(play("␛ +10 ␛[ +150 A")).isEqualTo("ESCAPE UP");
    }

    @Test
    void timeStandsStillWhileAFullInboxKeepsTheRestUnread() throws InterruptedException {
        inbox.add(new Event.Paste("x".repeat(PastedText.MAX_BYTES), false));
        play("␛[200~a +9000");
        inbox.take(0);

        assertThat(inbox.isFull()).isFalse();
        assertThat(play("q␛[201~")).isEqualTo("paste(aq)");
    }

    private String play(String script) {
        for (String step : script.split(" ")) {
            if (step.startsWith("+")) {
                now += MILLISECONDS.toNanos(Long.parseLong(step));
                decoder.settle();
            } else {
                decoder.decode(ByteBuffer.wrap(step.replace('␛', '\033').getBytes(UTF_8)), false);
            }
        }
        return transcript.toString();
    }
}
