package dev.offpad.cli.tail.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Chooses a log's encoding from its first bytes, or as the user said. */
@FunctionalInterface
public interface EncodingDetector {
    /** Bytes past these do not change the choice. */
    int SAMPLE_SIZE = 4096;

    Encoding detect(byte[] sample, int length);

    /** What to tell the user if these first bytes are no text at all; otherwise nothing. */
    default String binaryNotice(byte[] sample, int length) {
        return "";
    }

    /** Whether fewer bytes than a sample will do for output that cannot be taken back. */
    static boolean canTell(byte[] sample, int length) {
        return EncodingGuess.canTell(sample, length);
    }

    static EncodingDetector automatic() {
        return new EncodingDetector() {
            @Override
            public Encoding detect(byte[] sample, int length) {
                return EncodingGuess.of(sample, length);
            }

            @Override
            public String binaryNotice(byte[] sample, int length) {
                return detect(sample, length).unit() == 1 ? BinaryData.notice(sample, length) : "";
            }
        };
    }

    /** The encoding of this name. Where the name gives no byte order, the text does. */
    static EncodingDetector named(String name) {
        Charset charset;
        try {
            charset = Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "unknown encoding '" + name + "'; try UTF-8, UTF-16LE, windows-1252 or Shift_JIS", e);
        }
        return switch (charset.name()) {
            case "UTF-16" ->
                (sample, length) ->
                        EncodingGuess.of(sample, length).bigEndian() ? Encoding.UTF_16BE : Encoding.UTF_16LE;
            case "UTF-32" -> (sample, length) -> Encoding.utf32(length > 1 && sample[0] == 0 && sample[1] == 0);
            case "UTF-16LE" -> always(Encoding.UTF_16LE);
            case "UTF-16BE" -> always(Encoding.UTF_16BE);
            case "UTF-32LE" -> always(Encoding.utf32(false));
            case "UTF-32BE" -> always(Encoding.utf32(true));
            default -> always(asciiBased(charset));
        };
    }

    private static EncodingDetector always(Encoding encoding) {
        return (sample, length) -> encoding;
    }

    private static Encoding asciiBased(Charset charset) {
        String probe = "\r\n\033[0mAz";
        if (!charset.canEncode() || !Arrays.equals(probe.getBytes(charset), probe.getBytes(StandardCharsets.UTF_8))) {
            throw new IllegalArgumentException(
                    "encoding '" + charset + "' is neither Unicode nor based on ASCII; convert the log with iconv");
        }
        return new Encoding(charset, 1, false);
    }
}
