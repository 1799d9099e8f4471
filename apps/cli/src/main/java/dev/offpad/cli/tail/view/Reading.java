package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.entry.ReadableForm;
import dev.offpad.cli.tail.merge.When;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the times in some logs leave unsaid: their zone, and for a year or a day, when each log was last written. */
public final class Reading {
    private final @Nullable ZoneId zone;
    private final long[] lastWritten;
    private final Map<Integer, LogClock> clocks = new HashMap<>();

    /** A null zone is the system's. The times are seconds since 1970, one for each log. */
    public Reading(@Nullable ZoneId zone, long... lastWritten) {
        this.zone = zone;
        this.lastWritten = lastWritten.clone();
    }

    public Reading only(int log) {
        return new Reading(zone, lastWritten[log]);
    }

    /** Throws {@link IllegalArgumentException}, with a message for the user. */
    public When parse(String time) {
        return When.parse(time, zone);
    }

    /** {@code 2026-03-14 03:12:07.500}. */
    public String full(long time) {
        return ReadableForm.time(time, clockOf(0).zone());
    }

    /** {@code 03-14 03:12} or {@code 03:12:07}. */
    public String brief(long time, boolean withDay) {
        String full = full(time);
        int space = full.indexOf(' ');
        return withDay
                ? full.substring(space - "03-14".length(), space + " 03:12".length())
                : full.substring(space + 1, full.lastIndexOf('.'));
    }

    int logs() {
        return lastWritten.length;
    }

    LogClock clockOf(int log) {
        LogClock clock = clocks.get(log);
        if (clock == null) {
            clock = new LogClock(zone, lastWritten[log]);
            clocks.put(log, clock);
        }
        return clock;
    }

    void noteWrite(int log) {
        LogClock clock = clocks.get(log);
        if (clock != null) {
            clock.noteWrite();
        }
    }
}
