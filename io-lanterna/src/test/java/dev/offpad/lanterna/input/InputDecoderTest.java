package dev.offpad.lanterna.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputDecoderTest {
    private final Transcript transcript = new Transcript();
    private final List<String> found = transcript.found;
    private InputDecoder decoder = new InputDecoder(transcript, Transcript.EVERYTHING);

    /** In these tables, ␛ stands for ESC. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aZ          | a Z
            é日🙂       | é 日 🙂
            ␛x␛é        | alt-x alt-é
            ␛[A␛[B      | UP DOWN
            ␛OC␛OD      | RIGHT LEFT
            ␛[H␛OH␛[1~␛[7~ | HOME HOME HOME HOME
            ␛[F␛OF␛[4~␛[8~ | END END END END
            ␛[2~␛[3~    | INSERT DELETE
            ␛[5~␛[6~    | PAGE_UP PAGE_DOWN
            ␛OP␛OS␛[11~ | F1 F4 F1
            ␛[15~␛[17~␛[21~␛[23~␛[24~ | F5 F6 F10 F11 F12
            ␛[[A␛[[E    | F1 F5
            ␛OM         | ENTER
            ␛[Z         | shift-TAB
            ␛[1;2A␛[1;3A␛[1;5A | shift-UP alt-UP ctrl-UP
            ␛[6;8~      | ctrl-alt-shift-PAGE_DOWN
            ␛[3$␛[3^x   | shift-DELETE ctrl-DELETE x
            ␛␛[A␛␛OB␛␛[5~␛␛[a | alt-UP alt-DOWN alt-PAGE_UP alt-shift-UP
            ␛␛␛[A␛␛x    | ESCAPE alt-UP ESCAPE alt-x
            ␛␛[<0;1;1M␛␛[?1c | ESCAPE PRESS:1@0,0 ESCAPE attributes
            ␛[a␛[b␛[c␛[d | shift-UP shift-DOWN shift-RIGHT shift-LEFT
            ␛Oa␛Ob␛Oc␛Od | ctrl-UP ctrl-DOWN ctrl-RIGHT ctrl-LEFT
            ␛O2P␛O5S␛O1;3Q␛O5A | shift-F1 ctrl-F4 alt-F2 ctrl-UP
            ␛Op␛Oy␛Ok   | 0 9 +
            ␛[13;2u␛[13;5u␛[27u␛[9;2u␛[127;3u | shift-ENTER ctrl-ENTER ESCAPE shift-TAB alt-BACKSPACE
            ␛[105;5u␛[109;5u␛[91;5u | ctrl-i ctrl-m ctrl-[
            ␛[97;4u␛[49:33;4u␛[97;6u␛[49;6u | alt-A alt-! ctrl-A ctrl-shift-1
            ␛[99;69u␛[1;129A␛[99;9u | ctrl-c UP alt-c
            ␛[1089::99;5u␛[1089::99;3u | ctrl-c alt-с
            ␛[57400u␛[57414;2u␛[57419u␛[57426u | 1 shift-ENTER UP DELETE
            ␛[128578;1:2u␛[97;1:3u␛[1;1:3A | 🙂
            ␛[27;2;13~␛[27;6;65~ | shift-ENTER ctrl-A
            ␛[I␛[O      | focus blur
            """)
    void keysAreNamed(String input, String expected) {
        assertThat(decode(input)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ␛[<0;1;1M␛[<0;1;1m    | PRESS:1@0,0 RELEASE:1@0,0
            ␛[<1;5;3M␛[<18;5;3M   | PRESS:2@2,4 ctrl-PRESS:3@2,4
            ␛[<4;1;1M␛[<72;1;1M   | shift-PRESS:1@0,0 alt-WHEEL_UP:0@0,0
            ␛[<32;9;2M            | DRAG:1@1,8
            ␛[<64;224;1M          | WHEEL_UP:0@0,223
            ␛[<65;4000;300M       | WHEEL_DOWN:0@299,3999
            ␛[<66;1;1M␛[<67;1;1M  | WHEEL_LEFT:0@0,0 WHEEL_RIGHT:0@0,0
            ␛[<128;1;1M           | PRESS:8@0,0
            ␛[M %"␛[M#%"␛[Ma%"q   | PRESS:1@1,4 RELEASE:0@1,4 WHEEL_DOWN:0@1,4 q
            """)
    void mouseReportsAreRead(String input, String expected) {
        assertThat(decode(input)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a␛[?2026;2$yb                      | a mode:2026=2 b
            a␛[?64;1;2;6;9;15;18;21;22;28cb    | a attributes b
            a␛[69;0$yb                         | a b
            a␛[<35;1;1Mb                       | a b
            a␛[99999999999999999999~␛[>1;2;3cb | a b
            a␛[?5u␛[12;40Rb                    | a flags:5 b
            a␛[57441u␛[55296u␛[155u␛[9999999ub | a b
            a␛]11;rgb:1e1e/1e1e/2e2e␛\\b       | a b
            a␛]52;c;é\7b                       | a b
            a␛P1$r0m␛\\␛Pany␛\\␛P␛\\b          | a b
            a␛_Gi=1;OK␛\\␛_any␛\\b             | a b
            'a␛P>|tmux 3.3a␛\\b'               | a name:tmux 3.3a b
            a␛]11;rgb␛[Bb                      | a DOWN b
            a␛]11;rgb\3b                       | a ctrl-c b
            a␛[1;␛[Bb                          | a DOWN b
            """)
    void noPartOfAnAnswerOrOfAnUnknownSequenceIsAKey(String input, String expected) {
        assertThat(decode(input)).isEqualTo(expected);
    }

    @Test
    void controlCharactersAreKeysOfTheirOwnOrLettersWithCtrl() {
        assertThat(decode("\r\n\t\b\177\1\37\33\177\0"))
                .isEqualTo("ENTER ENTER TAB BACKSPACE BACKSPACE ctrl-a ctrl-_ alt-BACKSPACE ctrl- ");
    }

    @ParameterizedTest
    @CsvSource({
        "␛, ESCAPE",
        "␛[, alt-[",
        "␛O, alt-O",
        "␛␛, ESCAPE ESCAPE",
        "␛], alt-]",
        "␛P, alt-P",
        "␛_, alt-_",
        "␛]1é, alt-] 1 é",
        "␛]␛, alt-] ESCAPE"
    })
    void theStartOfASequenceIsAKeyOnlyOnceItIsSettled(String input, String expected) {
        assertThat(decode(input)).isEmpty();
        assertThat(decoder.pending()).isNotEqualTo(InputDecoder.Pending.NOTHING);

        decoder.settle();

        assertThat(decode("A")).isEqualTo(expected + " A");
    }

    @Test
    void escapeAndTabIsShiftTabOnTheLinuxConsoleOnly() {
        decode("␛\t");
        decoder = new InputDecoder(transcript, InputOptions.plain("linux"));

        assertThat(decode("␛\t")).isEqualTo("alt-TAB shift-TAB");
    }

    @Test
    void aCursorReportIsF3UnlessOneIsDue() {
        decode("␛[1;2R");
        transcript.awaitsCursor = true;

        assertThat(decode("␛[1;2R␛[R")).isEqualTo("shift-F3 cursor:1,2 F3");
    }

    @Test
    void aKeyThatStartsLikeAReplyComesAtOnceWithTheNextSequenceOrControl() {
        assertThat(decode("␛]␛]x\r␛_␛[A")).isEqualTo("alt-] alt-] x ENTER alt-_ UP");
    }

    @Test
    void aPasteIsOneEventWhateverItHolds() {
        assertThat(decode("a␛[200~q\r\n日\r\3␛[A␛[200~␛[201␛␛[201~b␛[200~␛[201~"))
                .isEqualTo("a paste(q\n日\n\3␛[A␛[200~␛[201␛) b paste()");
    }

    @Test
    void aPasteIsCutBetweenCharactersAtItsLimitAndTheRestIsNoKeys() {
        String most = "x".repeat(PastedText.MAX_BYTES - 2);

        decode("␛[200~" + most + "é␛[201~␛[200~" + most + "日q\r␛[201~b");

        assertThat(found.stream().map(each -> each.replace(most, "…"))).containsExactly("paste(…é)", "cut(…)", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            ␛[?1;2c attributes
            ␛[12;80R cursor:12,80
            ␛[?2026;2$y mode:2026=2
            ␛[?0u flags:0
            ␛P>|tmux␛\\ name:tmux
            """)
    void anAnswerThatIsDueIsTakenOutOfAPasteAtAnyByte(String answer, String heard) {
        transcript.awaitsCursor = true;
        transcript.awaitsFence = true;
        byte[] paste = "1日\033[m\r\n🙂\033[201~".getBytes(UTF_8);

        for (int cut = 0; cut < paste.length; cut++) {
            found.clear();
            decode("␛[200~");
            for (int index = 0; index < paste.length; index++) {
                decode(index == cut ? answer : "");
                decoder.accept(Byte.toUnsignedInt(paste[index]));
            }

            assertThat(found).as("at byte %d", cut).containsExactly(heard, "paste(1日␛[m\n🙂)");
        }
    }

    @Test
    void whatLooksLikeAnAnswerIsPastedTextWhileNoneIsDue() {
        assertThat(decode("␛[200~␛[?1;2c␛[1;5R␛[201~")).isEqualTo("paste(␛[?1;2c␛[1;5R)");
    }

    @Test
    void anAnswerIsHeardEvenPastAPastesLimit() {
        transcript.awaitsFence = true;

        decode("␛[200~" + "x".repeat(PastedText.MAX_BYTES) + "y␛[?1c".repeat(3000) + "␛[201~");

        assertThat(found).hasSize(3001).last().isEqualTo("cut(" + "x".repeat(PastedText.MAX_BYTES) + ")");
    }

    @Test
    void stHasEditingKeysOfItsOwn() {
        decoder = new InputDecoder(transcript, InputOptions.plain("st-256color"));

        assertThat(decode("␛[P␛[4h␛[Mabc␛[2K␛[L␛[J␛OP␛[1;2P␛[3~"))
                .isEqualTo("DELETE INSERT ctrl-DELETE a b c shift-DELETE ctrl-INSERT ctrl-END F1 shift-F1 DELETE");
    }

    @Test
    void aProgramThatAskedForNeitherGetsNoPasteAndNoFocus() {
        decoder = new InputDecoder(transcript, InputOptions.plain("xterm"));

        assertThat(decode("␛[I␛[200~ab␛[201~")).isEqualTo("a b");
    }

    @Test
    void anAnswerMayPauseForAnyTimeOnceItHasBegun() {
        decode("␛[?20");

        decoder.settle();

        assertThat(decode("27;1$y")).isEqualTo("mode:2027=1");
    }

    @Test
    void invalidUtf8IsReplacedAndTakesNothingWithIt() {
        for (int b : new int[] {0xff, 'a', 0xe6, 0x97, 'b', 0xe0, 0x80, 0x9b, 0xed, 0xa0, 0x80, 'c'}) {
            decoder.accept(b);
        }

        assertThat(found).containsExactly("�", "a", "�", "b", "�", "�", "c");
    }

    @Test
    void keysAreUnderstoodAgainAfterAnyNoise() {
        Random random = new Random(1);
        byte[] likely = "\033\033[[O<?;$Mmy~c019]P_u:".getBytes(UTF_8);
        for (int round = 0; round < 2000; round++) {
            for (int i = 0; i < 20; i++) {
                decoder.accept(random.nextInt(4) == 0 ? random.nextInt(256) : likely[random.nextInt(likely.length)]);
            }

            decoder.settle();
            assertThat(decode("xxxx␛[A")).endsWith("x UP");
            found.clear();
        }
    }

    private String decode(String input) {
        for (byte b : input.replace('␛', '\033').getBytes(UTF_8)) {
            decoder.accept(Byte.toUnsignedInt(b));
        }
        return transcript.toString();
    }
}
