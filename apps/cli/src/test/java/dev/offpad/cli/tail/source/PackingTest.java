package dev.offpad.cli.tail.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.offpad.cli.tail.Logs;
import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class PackingTest {
    private static final String TEXT = Logs.numbered(1, 20_000) + "-".repeat(300_000);

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "zstd", "xz", "bzip2"})
    void eachFormatIsKnownByItsContentInAnyNumberOfMembers(String tool) throws IOException {
        assertThat(unpack(pack(tool, TEXT), pack(tool, ""), pack(tool, "end"))).isEqualTo(TEXT + "end");
        assertThat(unpack(pack(tool, ""))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "zstd", "xz", "bzip2"})
    void dataThatIsCutShortOrDamagedSaysSo(String tool) throws IOException {
        byte[] whole = pack(tool, TEXT);
        for (int length : new int[] {11, whole.length / 2, whole.length - 2}) {
            assertThatThrownBy(() -> unpack(Arrays.copyOf(whole, length)))
                    .hasMessage("the " + tool + " data is cut short");
        }
        whole[whole.length / 2] ^= 0x55;
        assertThatThrownBy(() -> unpack(whole, new byte[1000]))
                .hasMessageStartingWith("the " + tool + " data is damaged");
    }

    @Test
    void gzipThatIsCutAnywhereInALaterMemberIsCutShortButPaddingIsIgnored() throws IOException {
        byte[] first = pack("gzip", "one\n");
        byte[] second = pack("gzip", "two\n");
        for (int length = 1; length < second.length; length++) {
            byte[] cut = Arrays.copyOf(second, length);
            assertThatThrownBy(() -> unpack(first, cut)).hasMessage("the gzip data is cut short");
        }
        second[2] = 7;
        assertThatThrownBy(() -> unpack(first, second)).hasMessageStartingWith("the gzip data is damaged");
        assertThat(unpack(first, new byte[512])).isEqualTo("one\n");
    }

    @Test
    void aWrongZstdChecksumIsCalledThatWhateverTheWindow() throws IOException {
        byte[] usual = pack("zstd", TEXT);
        usual[usual.length - 1] ^= 1;
        byte[] wide = HexFormat.of().parseHex("28b52ffd0488" + "2d0000" + "1868690a00" + "01020304");

        assertThatThrownBy(() -> unpack(usual)).hasMessage("the zstd data is damaged: its checksum is wrong");
        assertThatThrownBy(() -> unpack(wide)).hasMessage("the zstd data is damaged: its checksum is wrong");
    }

    @Test
    void zstdMayHaveSkippableFramesAndDeclareALargeWindow() throws IOException {
        byte[] skippable = HexFormat.of().parseHex("502a4d1803000000aabbcc");
        // A window of 128 MiB, and one block of literals without sequences.
        byte[] wide = HexFormat.of().parseHex("28b52ffd0088" + "2d0000" + "1868690a00");

        assertThat(unpack(skippable, pack("zstd", "one\n"), skippable, wide)).isEqualTo("one\nhi\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "B", "BZh9 is text\n", "(a)\n", "P*M\n"})
    void textThatStartsLikeAMarkIsText(String text) throws IOException {
        assertThat(unpack(text.getBytes(UTF_8))).isEqualTo(text);
    }

    private static String unpack(byte[]... members) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(members).forEach(all::writeBytes);
        try (InputStream in = Packing.unpacked(new ByteArrayInputStream(all.toByteArray()))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static byte[] pack(String tool, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = switch (tool) {
            case "gzip" -> new GZIPOutputStream(bytes);
            case "zstd" -> new ZstdOutputStream(bytes);
            case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
            default -> new BZip2CompressorOutputStream(bytes, 1);
        }) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
