package dev.offpad.cli.tail.merge;

import dev.offpad.cli.tail.entry.Level;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** Seeded logs in several formats, with what each entry is known to say. */
public final class Incident {
    public static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    public static final int FORMATS = 6;

    /** Shortly before summer time ends, before it begins, and before a new year. */
    private static final List<String> STARTS =
            List.of("2025-10-25T23:50:00Z", "2026-03-29T00:10:00Z", "2025-12-31T22:10:00Z");

    private static final DateTimeFormatter LOG4J = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss,SSS");
    private static final DateTimeFormatter SYSLOG = DateTimeFormatter.ofPattern("MMM ppd HH:mm:ss", Locale.US);

    /**
     * An entry as it was written.
     *
     * @param latest the latest time in its log so far. Sorting by that keeps each log's own order.
     */
    public record Written(int log, Instant time, Instant latest, Level level, int user, String text) {}

    private Incident() {}

    public static Instant start(int seed) {
        return Instant.parse(STARTS.get(seed % STARTS.size()));
    }

    /** About two and a half hours, with many equal times, and some up to three seconds out of order. */
    public static List<Written> log(int seed, int log, int count, boolean ordered) {
        Random random = new Random(100L * seed + log);
        List<Written> entries = new ArrayList<>();
        Instant latest = Instant.MIN;
        for (int i = 0; i < count; i++) {
            long second = 9000L * i / count;
            boolean late = !ordered && random.nextInt(10) == 0 && second % 600 > 5;
            Instant time = start(seed).plusSeconds(second - (late ? random.nextInt(4) : 0));
            latest = time.isAfter(latest) ? time : latest;
            Level level = Level.values()[random.nextInt(Level.values().length)];
            int user = random.nextInt(4);
            String message = "e" + log + "-" + i + " " + "x".repeat(random.nextInt(80));
            String trace = random.nextInt(8) == 0 ? "java.io.IOException: closed\n\tat a.B.c(B.java:1)\n" : "";
            entries.add(new Written(log, time, latest, level, user, text(log, time, level, message, user, trace)));
        }
        return entries;
    }

    private static String text(int log, Instant time, Level level, String message, int user, String trace) {
        ZonedDateTime local = time.atZone(ZONE);
        String plain = level + " " + message + " user=" + user + "\n" + trace;
        String json = "{\"time\":%d,\"level\":\"%s\",\"msg\":\"%s\",\"user\":%d}\n"
                .formatted(time.toEpochMilli(), level, message, user);
        return switch (log % FORMATS) {
            case 0 -> LOG4J.format(local) + " " + plain + (trace.isEmpty() ? "" : "a loose line\n");
            case 1 -> json;
            case 2 -> SYSLOG.format(local) + " host app[1]: " + plain;
            case 3 -> "ts=%s level=%s msg=\"%s\" user=%d\n".formatted(time, level, message, user);
            case 4 -> time + " stdout P " + json.substring(0, 30) + "\n" + time + " stdout F " + json.substring(30);
            default ->
                plain.lines()
                        .map(line -> "{\"log\":\"%s\\n\",\"stream\":\"stdout\",\"time\":\"%s\"}\n"
                                .formatted(line.replace("\t", "\\t"), time))
                        .collect(Collectors.joining());
        };
    }

    /** A plain, stable sort. */
    public static List<Written> sorted(List<Written> entries) {
        return entries.stream()
                .sorted(Comparator.comparing(Written::latest).thenComparing(Written::log))
                .toList();
    }

    public static String text(List<Written> entries) {
        return entries.stream().map(Written::text).collect(Collectors.joining());
    }
}
