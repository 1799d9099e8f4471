package dev.offpad.bench.tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** Seeded log lines of about 100 bytes. The marks use characters that no line has, so a renderer must send them all. */
final class SampleLog {
    static final String FIRST_MARK = "<#~>";
    static final String MATCH_MARK = "{~#}";
    static final String LAST_MARK = "@#~@";

    /** Made of the log's own words, so that it often nearly matches. */
    static final String NEEDLE = "Connection refused by shard";

    static final int LINES_PER_BLOCK = 1000;

    private static final int BLOCKS = 101;
    private static final String[] LEVELS = {"INFO", "INFO", "INFO", "DEBUG", "WARN", "ERROR"};
    private static final String[] WORDS = {
        "Connection", "accepted", "refused", "request", "from", "shard", "cache", "miss", "commit", "took", "retry"
    };

    private final List<byte[]> blocks = new ArrayList<>();

    SampleLog() {
        Random random = new Random(1);
        for (int block = 0; block < BLOCKS; block++) {
            ByteArrayOutputStream lines = new ByteArrayOutputStream();
            for (int line = 0; line < LINES_PER_BLOCK; line++) {
                lines.writeBytes(line(random, block * LINES_PER_BLOCK + line).getBytes(UTF_8));
            }
            blocks.add(lines.toByteArray());
        }
    }

    /** The lines of a block, over and over. */
    byte[] block(long number) {
        return blocks.get((int) (number % BLOCKS));
    }

    /** Adds about this many bytes, with the needle a block before their end, and waits until they are on disk. */
    void append(Path file, long size) throws IOException {
        try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
            out.write((FIRST_MARK + "\n").getBytes(UTF_8));
            long written = 0;
            for (long number = 0; written < size; number++) {
                out.write(block(number));
                written += block(number).length;
            }
            out.write((MATCH_MARK + " " + NEEDLE + "\n").getBytes(UTF_8));
            out.write(block(0));
            out.write((LAST_MARK + "\n").getBytes(UTF_8));
            out.getFD().sync();
        }
    }

    private static String line(Random random, int millis) {
        StringBuilder line = new StringBuilder(String.format(
                Locale.ROOT,
                "2025-03-09 10:%02d:%02d.%03d %s [worker-%d] id=%x",
                millis / 60_000,
                millis / 1000 % 60,
                millis % 1000,
                LEVELS[random.nextInt(LEVELS.length)],
                random.nextInt(16),
                random.nextInt()));
        return line.append(' ').append(words(random)).append('\n').toString();
    }

    static String words(Random random) {
        StringJoiner words = new StringJoiner(" ");
        for (int left = 3 + random.nextInt(9); left > 0; left--) {
            words.add(WORDS[random.nextInt(WORDS.length)]);
        }
        return words.toString();
    }
}
