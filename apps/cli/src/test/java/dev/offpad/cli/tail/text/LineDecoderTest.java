package dev.offpad.cli.tail.text;

import static dev.offpad.cli.tail.Logs.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import dev.offpad.cli.tail.Logs;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class LineDecoderTest {
    private static final Style RED = Style.PLAIN.withForeground(Color.RED);

    @Test
    void bytesThatAreNotUtf8ReadAsWindows1252AndSpoilNothingElse() {
        byte[] line = bytes('c', 'a', 'f', 0xe9, ' ', 0x80, 0x93, 0xe2, 0x82, ' ', 0xc3, 0xa9, 0x81, 0xe9);

        assertThat(decode(Encoding.UTF_8, line, true).text()).isEqualTo("café €“â‚ é\u0081é");
    }

    @Test
    void aLoneSurrogateCostsOneCharacter() {
        assertThat(decode(Encoding.UTF_16BE, bytes(0xd8, 0x3d, 0, 'o', 0, 'k'), true)
                        .text())
                .isEqualTo("\ufffdok");
    }

    @Test
    void anyEncodingBasedOnAsciiCanBeNamed() {
        byte[] line = "エラー".getBytes(Charset.forName("Shift_JIS"));

        assertThat(decode(EncodingDetector.named("sjis").detect(line, 0), line, true)
                        .text())
                .isEqualTo("エラー");
    }

    @Test
    void nulsAndAByteOrderMarkAreSkippedOnlyAtTheStart() {
        for (Encoding encoding : Logs.ENCODINGS) {
            assertThat(decode(encoding, "\0\0\0\ufeffa\0b".getBytes(encoding.charset()), true)
                            .text())
                    .isEqualTo("a\0b");
        }
    }

    @Test
    void halfACharacterOrColourWaitsForItsRest() {
        for (Encoding encoding : Logs.ENCODINGS) {
            byte[] line = "a😀\033[1;31mé".getBytes(encoding.charset());
            LineDecoder decoder = new LineDecoder(encoding);
            for (int split = 0; split <= line.length; split += encoding.unit()) {
                Line first = decoder.decode(line, 0, split, false);
                Line rest = decoder.decodeMore(line, split - first.undecoded(), line.length, true);

                assertThat(first.text() + rest.text()).isEqualTo("a😀é");
            }
        }
    }

    @Test
    void coloursBecomeRunsAndEraseInLineIsDropped() {
        Line line = decode("a \033[32m\033[31m\033[Kred\033(B\033[m\033[0K b");

        assertThat(line.text()).isEqualTo("a red b");
        assertThat(line.runs()).containsExactly(new Line.Run(2, RED), new Line.Run(5, Style.PLAIN));
    }

    @Test
    void sixteen256AndTrueColoursAreReadInBothNotations() {
        assertThat(style("1;92;44")).isEqualTo(Style.of(Color.palette(10), Color.BLUE, Attribute.BOLD));
        assertThat(style("38;5;208;48:5:17")).isEqualTo(Style.of(Color.palette(208), Color.palette(17)));
        assertThat(style("38;2;1;2;3;48:2::4:5:6;4"))
                .isEqualTo(Style.of(Color.rgb(1, 2, 3), Color.rgb(4, 5, 6), Attribute.UNDERLINE));
        assertThat(style("1;2;4;31;22;4:0")).isEqualTo(RED);
    }

    @Test
    void badColoursAndConcealingAreIgnored() {
        assertThat(style("31;8;5;38;5;999;58;5;999;99999999999999999999;38;2;1"))
                .isEqualTo(RED);
    }

    @Test
    void everyOtherSequenceStaysInTheTextAndIsShownAsText() {
        String text = decode("\033[2J\033]52;c;\007\033[?1049h\u009b1m\u202eabc\t\033")
                .text();

        assertThat(Harmless.text(text)).isEqualTo("^[[2J^[]52;c;^G^[[?1049h<U+009B>1m<U+202E>abc\t^[");
        assertThat(Harmless.label("a\tb\nc\u007f")).isEqualTo("a^Ib^Jc^?");
    }

    private static Style style(String parameters) {
        return decode("\033[" + parameters + "mx").runs().get(0).style();
    }

    private static Line decode(String text) {
        return decode(Encoding.UTF_8, text.getBytes(UTF_8), true);
    }

    private static Line decode(Encoding encoding, byte[] bytes, boolean complete) {
        return new LineDecoder(encoding).decode(bytes, 0, bytes.length, complete);
    }
}
