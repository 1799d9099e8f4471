package dev.offpad.lanterna.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputDecoderTest implements InputDecoder.Listener {
    private final InputDecoder decoder = new InputDecoder(this);
    private final List<String> found = new ArrayList<>();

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
            ␛␛[A        | ESCAPE UP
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
    @CsvSource({"␛, ESCAPE", "␛[, alt-[", "␛O, alt-O"})
    void theStartOfASequenceIsAKeyOnlyOnceItIsSettled(String input, String expected) {
        assertThat(decode(input)).isEmpty();
        assertThat(decoder.isAmbiguous()).isTrue();

        decoder.settle();

        assertThat(decode("A")).isEqualTo(expected + " A");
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
        byte[] likely = "\033\033[[O<?;$Mmy~c019".getBytes(UTF_8);
        for (int round = 0; round < 2000; round++) {
            for (int i = 0; i < 20; i++) {
                decoder.accept(random.nextInt(4) == 0 ? random.nextInt(256) : likely[random.nextInt(likely.length)]);
            }

            assertThat(decode("xxxx␛[A")).endsWith("x UP");
            found.clear();
        }
    }

    private String decode(String input) {
        for (byte b : input.replace('␛', '\033').getBytes(UTF_8)) {
            decoder.accept(Byte.toUnsignedInt(b));
        }
        return String.join(" ", found);
    }

    @Override
    public void event(Event event) {
        if (event instanceof Event.Mouse mouse) {
            found.add(held(mouse.ctrl(), mouse.alt(), mouse.shift()) + mouse.action() + ":" + mouse.button() + "@"
                    + mouse.row() + "," + mouse.col());
        } else if (event instanceof Event.Key key) {
            Object name = key.code() == KeyCode.CHARACTER ? Character.toString(key.codePoint()) : key.code();
            found.add(held(key.ctrl(), key.alt(), key.shift()) + name);
        }
    }

    private static String held(boolean ctrl, boolean alt, boolean shift) {
        return (ctrl ? "ctrl-" : "") + (alt ? "alt-" : "") + (shift ? "shift-" : "");
    }

    @Override
    public void modeReport(int mode, int setting) {
        found.add("mode:" + mode + "=" + setting);
    }

    @Override
    public void deviceAttributes() {
        found.add("attributes");
    }
}
