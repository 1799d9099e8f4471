package dev.offpad.cli.tail.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.offpad.cli.tail.Logs;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingDetectorTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "started\n",
                "a",
                "\n",
                "one\r\ntwo\r\n",
                "no line end",
                "\033[31mred\033[0m\n",
                "ошибка чтения\nповтор\n",
                "上海服务器启动\n连接失败\n",
                "\ufeff上海",
                "😀 ok\n"
            })
    void utf8AndUtf16InEitherOrderAreToldApart(String text) {
        for (Encoding encoding : Logs.ENCODINGS) {
            assertThat(detect(text.getBytes(encoding.charset())).charset()).isEqualTo(encoding.charset());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one\n\0\0\0\0two\n",
                "é1\n\0\0\0\0two\n",
                "key\0value\nkey\0value\n",
                "\0\0\0first line\n",
                "ab\n\0cd\n",
                "caf\u00e9\n",
                "one\n\0\0a bell\007 rang here\n"
            })
    void strayNulsAndLegacyBytesDoNotLookLikeUtf16(String text) {
        assertThat(detect(text.getBytes(UTF_8))).isEqualTo(Encoding.UTF_8);
        assertThat(detect(text.getBytes(ISO_8859_1))).isEqualTo(Encoding.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-32LE", "UTF-32BE"})
    void utf32IsKnownByItsMark(String name) {
        Charset charset = Charset.forName(name);

        assertThat(detect("\ufeffone\n".getBytes(charset)).charset()).isEqualTo(charset);
    }

    @Test
    void aNameWithoutAByteOrderTakesItFromTheText() {
        byte[] sample = "one\n".getBytes(UTF_16BE);

        assertThat(EncodingDetector.named("utf-16").detect(sample, sample.length))
                .isEqualTo(Encoding.UTF_16BE);
        assertThat(EncodingDetector.named("utf-16le").detect(sample, sample.length))
                .isEqualTo(Encoding.UTF_16LE);
    }

    @Test
    void anEncodingThatCannotBeReadIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EncodingDetector.named("klingon!"))
                .withMessageContaining("unknown encoding 'klingon!'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EncodingDetector.named("IBM037"))
                .withMessageContaining("iconv");
    }

    private static Encoding detect(byte[] sample) {
        return EncodingDetector.automatic().detect(sample, sample.length);
    }
}
