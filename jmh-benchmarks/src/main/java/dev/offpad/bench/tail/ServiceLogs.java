package dev.offpad.bench.tail;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Seeded logs of services that run side by side, each writing the same number of entries every second. */
final class ServiceLogs {
    static final int SERVICES = 10;
    static final int ENTRIES_PER_SECOND = 200;

    /** In the first entry of one second. No other line has these characters, so a renderer must send them all. */
    static final String JUMP_MARK = SampleLog.MATCH_MARK;

    private static final Instant START = Instant.parse("2025-03-09T00:00:00Z");
    private static final String NO_TIME = "0000-00-00T00:00:00";
    private static final int VARIANTS = 53;
    private static final int ENTRIES_PER_ERROR = 50;

    private final List<Second> seconds = new ArrayList<>();
    private final boolean json;

    /** A second's entries, and where in them its time goes. */
    private record Second(ByteBuffer bytes, List<Integer> times) {}

    ServiceLogs(boolean json) {
        this.json = json;
        Random random = new Random(1);
        for (int variant = 0; variant < VARIANTS; variant++) {
            StringBuilder text = new StringBuilder();
            List<Integer> times = new ArrayList<>();
            for (int i = 0; i < ENTRIES_PER_SECOND; i++) {
                String entry =
                        entry(random, i * 1000 / ENTRIES_PER_SECOND + random.nextInt(5), i % ENTRIES_PER_ERROR == 0);
                times.add(text.length() + entry.indexOf(NO_TIME));
                text.append(entry);
            }
            seconds.add(new Second(ByteBuffer.wrap(text.toString().getBytes(US_ASCII)), times));
        }
    }

    static String time(long second) {
        return START.plusSeconds(second).toString();
    }

    static long errorsIn(long seconds) {
        return seconds * ENTRIES_PER_SECOND / ENTRIES_PER_ERROR;
    }

    /** How many seconds make a log of about this size. */
    long secondsIn(long bytes) {
        long all = seconds.stream().mapToLong(second -> second.bytes().limit()).sum();
        return Math.max(1, bytes * VARIANTS / all);
    }

    /** Adds a range of seconds, and waits until they are on disk. Text gets marks in its middle and at its end. */
    void append(Path file, int service, long from, long to) throws IOException {
        file.toFile().deleteOnExit();
        try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
            for (long at = from; at < to; at++) {
                if (at == (from + to) / 2) {
                    mark(out, at, JUMP_MARK);
                }
                Second second = seconds.get((int) ((at + service) % VARIANTS));
                byte[] time = time(at).getBytes(US_ASCII);
                for (int index : second.times()) {
                    second.bytes().put(index, time, 0, NO_TIME.length());
                }
                out.write(second.bytes().array());
            }
            mark(out, to, SampleLog.LAST_MARK);
            out.getFD().sync();
        }
    }

    private void mark(OutputStream out, long second, String mark) throws IOException {
        if (!json) {
            out.write((time(second).replace("Z", ".000Z") + " INFO " + mark + "\n").getBytes(US_ASCII));
        }
    }

    private String entry(Random random, int millis, boolean error) {
        String layout = json
                ? "{\"time\":\"%s.%03dZ\",\"level\":\"%s\",\"thread\":\"worker-%d\","
                        + "\"req\":{\"id\":\"%x\"},\"msg\":\"%s\"}\n"
                : "%s.%03dZ %s [worker-%d] id=%x %s\n";
        String level = error ? "ERROR" : random.nextInt(20) == 0 ? "WARN" : "INFO";
        return String.format(
                Locale.ROOT,
                layout,
                NO_TIME,
                millis,
                level,
                random.nextInt(16),
                random.nextInt(),
                SampleLog.words(random));
    }
}
