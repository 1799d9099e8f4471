package dev.offpad.cli.tail.merge;

import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.entry.Time;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time as a user types it. It stands for all of its last unit: {@code 03:12} lasts a minute. */
public final class When {
    private static final Pattern AGO = Pattern.compile("-((?:\\d{1,6}[smhdw]){1,5})");
    private static final Pattern AMOUNT = Pattern.compile("(\\d+)(.)");
    private static final Pattern ABSOLUTE = Pattern.compile("(?<date>\\d{4}-\\d\\d-\\d\\d)?"
            + "(?:(?:^|[T ])(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
            + " ?(?<zone>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?)?");
    private static final long[] UNIT_SECONDS = {1, 60, 3600, 86_400, 604_800};

    private final String source;
    private final @Nullable LocalDate date;
    private final LocalTime time;
    private final ZoneId zone;

    /** In nanoseconds, or 0 for a whole day. */
    private final long length;

    /** The first and the last time in some logs. The last is {@link Time#NONE} if they have none. */
    public record Span(long first, long last) {}

    private When(String source, @Nullable LocalDate date, LocalTime time, ZoneId zone, long length) {
        this.source = source;
        this.date = date;
        this.time = time;
        this.zone = zone;
        this.length = length;
    }

    /**
     * Reads {@code 03:12}, {@code 2026-03-14 03:12:07.5}, ISO 8601 or {@code -15m}. A null zone is the system's.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static When parse(String text, @Nullable ZoneId zone) {
        Matcher ago = AGO.matcher(text.strip());
        Matcher absolute = ABSOLUTE.matcher(text.strip());
        try {
            When when = ago.matches()
                    ? ago(text, ago.group(1))
                    : !text.isBlank() && absolute.matches() ? absolute(text, absolute, zone) : null;
            if (when != null && (when.date == null || (when.date.getYear() >= 1900 && when.date.getYear() <= 2200))) {
                return when;
            }
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("there is no such time as '" + text + "'", e);
        }
        throw new IllegalArgumentException(
                "'" + text + "' is not a time such as 03:12, 2026-03-14 03:12:07.5, 2026-03-14T03:12Z or -15m");
    }

    private static When ago(String source, String amounts) {
        LocalDateTime then = LocalDateTime.now(ZoneOffset.UTC);
        for (Matcher amount = AMOUNT.matcher(amounts); amount.find(); ) {
            then = then.minusSeconds(Long.parseLong(amount.group(1)) * UNIT_SECONDS["smhdw".indexOf(amount.group(2))]);
        }
        return new When(source, then.toLocalDate(), then.toLocalTime(), ZoneOffset.UTC, 1);
    }

    private static When absolute(String source, Matcher parts, @Nullable ZoneId usual) {
        String day = parts.group("date");
        LocalDate date = day == null
                ? null
                : LocalDate.of(
                        Integer.parseInt(day, 0, 4, 10),
                        Integer.parseInt(day, 5, 7, 10),
                        Integer.parseInt(day, 8, 10, 10));
        ZoneId zone = parts.group("zone") != null
                ? ZoneId.of(parts.group("zone"))
                : usual != null ? usual : ZoneId.systemDefault();
        if (parts.group("hour") == null) {
            return new When(source, date, LocalTime.MIDNIGHT, zone, 0);
        }
        String second = parts.group("second");
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
        long unit = Math.round(Math.pow(10, 9 - fraction.length()));
        LocalTime time = LocalTime.of(
                Integer.parseInt(parts.group("hour")),
                Integer.parseInt(parts.group("minute")),
                second == null ? 0 : Integer.parseInt(second),
                fraction.isEmpty() ? 0 : (int) (Integer.parseInt(fraction) * unit));
        return new When(source, date, time, zone, second == null ? 60 * unit : unit);
    }

    /** As it was typed. */
    public String source() {
        return source;
    }

    /** Whether it is a time of day alone, so that the logs have to say which day is meant. */
    public boolean needsDay() {
        return date == null;
    }

    /** Its first nanosecond. */
    public long first(Span logs) {
        return nanos(dayIn(logs).atTime(time).atZone(zone));
    }

    /** Its last nanosecond. A time of day alone is the next one after {@code since}, unless that is none. */
    public long last(Span logs, long since) {
        LocalDate day = date == null && since != Time.NONE ? dayOf(since) : dayIn(logs);
        return date == null && lastOn(day) < since ? lastOn(day.plusDays(1)) : lastOn(day);
    }

    private long lastOn(LocalDate day) {
        return length == 0
                ? nanos(day.plusDays(1).atStartOfDay(zone)) - 1
                : nanos(day.atTime(time).atZone(zone).withLaterOffsetAtOverlap()) + length - 1;
    }

    /** The logs' last day, or the day before if only that has such a time in them. */
    private LocalDate dayIn(Span logs) {
        if (date != null) {
            return date;
        }
        if (logs.last() == Time.NONE) {
            return LocalDate.now(zone);
        }
        LocalDate day = dayOf(logs.last());
        long pastEnd = nanos(day.atTime(time).atZone(zone)) - logs.last();
        long beforeStart = Math.min(logs.first(), logs.last()) - lastOn(day.minusDays(1));
        return pastEnd > 0 && beforeStart < pastEnd ? day.minusDays(1) : day;
    }

    private LocalDate dayOf(long nanos) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(0, nanos), zone);
    }

    private static long nanos(ZonedDateTime time) {
        return time.toEpochSecond() * LogClock.SECOND + time.getNano();
    }
}
