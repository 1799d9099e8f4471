package dev.offpad.encode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Utf8BytesTest {
    @Test
    void everyCodePointIsEncodedAsTheJdkEncodesIt() {
        IntStream wrong = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(codePoint -> Character.getType(codePoint) != Character.SURROGATE)
                .filter(codePoint -> !Arrays.equals(
                        encoded(codePoint), Character.toString(codePoint).getBytes(UTF_8)));

        assertThat(wrong.limit(10)).isEmpty();
    }

    private static byte[] encoded(int codePoint) {
        long encoding = Utf8Bytes.encode(codePoint);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return Arrays.copyOf(bytes.putInt(Utf8Bytes.bytes(encoding)).array(), Utf8Bytes.length(encoding));
    }
}
