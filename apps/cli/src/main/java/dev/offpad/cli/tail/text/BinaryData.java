package dev.offpad.cli.tail.text;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Tells data that is no log from text with a few stray bytes, and names the formats that get taken for logs. */
final class BinaryData {
    private static final int SHORTEST_SAMPLE = 32;

    /** One byte in 15 of random data is such a control. */
    private static final int ONE_CONTROL_IN = 25;

    /** A bit for each control that logs do hold: NUL and SOH, BEL to SI, ESC, and the four separators. */
    private static final int COMMON_CONTROLS = 0xf800_ff83;

    private static final List<Format> FORMATS = List.of(
            new Format("zip", 0, "PK\3\4"),
            new Format("lz4", 0, "\4\"M\30"),
            new Format("7z", 0, "7z\274\257\47\34"),
            new Format("compress", 0, "\37\235"),
            new Format("gzip", 0, "\37\213"),
            new Format("lzma", 0, "]\0\0"),
            new Format("tar", 257, "ustar\0"),
            new Format("tar", 257, "ustar  \0"),
            new Format("systemd journal", 0, "LPKSHHRH"),
            new Format("Windows event log", 0, "ElfFile\0"),
            new Format("SQLite", 0, "SQLite format 3\0"),
            new Format("ELF", 0, "\177ELF"));

    private record Format(String name, int offset, String mark) {}

    private BinaryData() {}

    static String notice(byte[] sample, int length) {
        String bytes = new String(sample, 0, length, StandardCharsets.ISO_8859_1);
        for (Format format : FORMATS) {
            if (bytes.startsWith(format.mark(), format.offset())) {
                return "binary data (" + format.name() + "), not text";
            }
        }
        int controls = 0;
        int filled = 0;
        for (int i = 0; i < length; i++) {
            int value = sample[i] & 0xff;
            boolean padding = value == 0 && i > 0 && sample[i - 1] == 0;
            // Records padded with NULs have many short runs of them; a log has one, or a single NUL between fields.
            boolean startsPadding = padding && (i < 2 || sample[i - 2] != 0);
            controls += startsPadding || (value < ' ' && (COMMON_CONTROLS >>> value & 1) == 0) ? 1 : 0;
            filled += padding ? 0 : 1;
        }
        return filled >= SHORTEST_SAMPLE && controls > 2 && controls * ONE_CONTROL_IN > filled
                ? "binary data, not text"
                : "";
    }
}
