package dev.offpad.cli.tail.entry;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns one log's timestamps into times, and supplies the zone, year or day that they leave out. One thread's. */
public final class LogClock {
    public static final long SECOND = 1_000_000_000;

    private static final long DAY = 86_400;
    private static final int LAST_YEAR = 2200;

    /** A log's own clock may be ahead of its file's by a zone or two. */
    private static final long LEAD = 2 * DAY;

    private @Nullable ZoneId zone;
    private long lastWritten;
    private long knownMinute = Long.MIN_VALUE;
    private int knownOffset;
    private long knownRepeat;

    /**
     * A log's clock.
     *
     * @param zone of times that have none; null for the system's, which is then loaded only if it is needed
     * @param lastWritten when the log was, in seconds since 1970
     */
    public LogClock(@Nullable ZoneId zone, long lastWritten) {
        this.zone = zone;
        this.lastWritten = lastWritten;
    }

    /** Reads {@code UTC} or {@code +02:00}. Throws {@link IllegalArgumentException}, with a message for the user. */
    public static ZoneId parseZone(String name) {
        try {
            return ZoneId.of(name.equalsIgnoreCase("UTC") ? "Z" : name);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + name + "' is not a zone such as UTC, +02:00 or Europe/Berlin", e);
        }
    }

    public ZoneId zone() {
        zone = zone == null ? ZoneId.systemDefault() : zone;
        return zone;
    }

    /** In nanoseconds since 1970. */
    public long lastWritten() {
        return lastWritten * SECOND;
    }

    /** The log has just grown. */
    public void noteWrite() {
        lastWritten = Math.max(lastWritten, System.currentTimeMillis() / 1000);
    }

    /** A field's value: a timestamp, or seconds, milliseconds, microseconds or nanoseconds since 1970. */
    @Nullable
    Time inField(String value) {
        int digits = Digits.end(value, 0);
        if (digits >= 9
                || (digits == 1
                        && value.length() < 32
                        && value.toLowerCase(Locale.ROOT).contains("e"))) {
            return sinceEpoch(value);
        }
        Stamp stamp = Stamp.at(value, 0);
        return stamp == null ? null : of(stamp);
    }

    private static @Nullable Time sinceEpoch(String value) {
        try {
            BigDecimal number = new BigDecimal(value.length() < 32 ? value : "");
            int digits = number.precision() - number.scale();
            if (digits < 9 || digits > 19) {
                return null;
            }
            // In any of the units, the years from 1973 to 2262 have a length that no other unit gives them.
            int unit = (digits - 9) / 3;
            return new Time(number.movePointRight(9 - 3 * unit).toBigInteger().longValueExact(), 0, true);
        } catch (NumberFormatException | ArithmeticException e) {
            return null;
        }
    }

    /** Null for a date that does not exist. */
    @Nullable
    Time of(Stamp stamp) {
        long day = stamp.day() == Stamp.ABSENT ? lastDayWith(stamp.nanoOfDay()) : epochDay(stamp);
        if (day < 0) {
            return null;
        }
        long local = day * DAY * SECOND + stamp.nanoOfDay();
        return stamp.offset() == Stamp.ABSENT ? ofLocal(local) : new Time(local - stamp.offset() * SECOND, 0, true);
    }

    private Time ofLocal(long local) {
        long minute = local / (60 * SECOND);
        if (minute != knownMinute) {
            LocalDateTime time = LocalDateTime.ofEpochSecond(minute * 60, 0, ZoneOffset.UTC);
            ZoneOffsetTransition change = zone().getRules().getTransition(time);
            knownMinute = minute;
            knownOffset = zone().getRules().getOffset(time).getTotalSeconds();
            knownRepeat =
                    change != null && change.isOverlap() ? -change.getDuration().toNanos() : 0;
        }
        return new Time(local - knownOffset * SECOND, knownRepeat, false);
    }

    private long lastDayWith(long nanoOfDay) {
        int offset =
                zone().getRules().getOffset(Instant.ofEpochSecond(lastWritten)).getTotalSeconds();
        return Math.floorDiv(lastWritten + offset + 3600 - nanoOfDay / SECOND, DAY);
    }

    /** Of the dates that it can mean, the last one before the log's last write. Negative if there is none. */
    private long epochDay(Stamp stamp) {
        long latest = (lastWritten + LEAD) / DAY;
        if (stamp.year() != Stamp.ABSENT) {
            long one = epochDay(stamp.year(), stamp.month(), stamp.day());
            long other = stamp.eitherOrder() ? epochDay(stamp.year(), stamp.day(), stamp.month()) : -1;
            boolean laterFits = Math.max(one, other) <= latest || Math.min(one, other) < 0;
            return laterFits ? Math.max(one, other) : Math.min(one, other);
        }
        int thisYear = LocalDate.ofEpochDay(latest).getYear();
        for (int year = thisYear; year >= thisYear - 4; year--) {
            long day = epochDay(year, stamp.month(), stamp.day());
            if (day >= 0 && day <= latest) {
                return day;
            }
        }
        return -1;
    }

    private static long epochDay(int year, int month, int day) {
        boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(leap);
        return exists && year <= LAST_YEAR ? LocalDate.of(year, month, day).toEpochDay() : -1;
    }
}
