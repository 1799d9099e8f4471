package dev.offpad.cli.tail.entry;

import org.jspecify.annotations.Nullable;

/** The time and the level that an entry's first line gives. Of a structured line, no more is read than that takes. */
final class Header implements FieldVisitor {
    private static final String LOG4J_SECONDS = "instant.epochSecond";
    private static final String LOG4J_NANOS = "instant.nanoOfSecond";

    private final LogClock clock;

    @Nullable
    Time time;

    private @Nullable Level level;

    /** A line of text whose level has not been looked for yet, as a merge needs only times. */
    private @Nullable String unread;

    private @Nullable Stamp stamp;

    /** The fields that they came from, or nothing. */
    String timeField = "";

    String levelField = "";

    Header(String line, LogClock clock) {
        this.clock = clock;
        boolean json = isJson(line);
        if (json) {
            Json.visit(line, this);
        } else if (Logfmt.starts(line)) {
            Logfmt.visit(line, this);
        }
        if (level == null && timeField.equals("@t")) {
            // Serilog's compact format leaves out its usual level.
            level = Level.INFO;
        }
        if (!json && timeField.isEmpty() && levelField.isEmpty()) {
            stamp = TextFormats.stamp(line);
            time = stamp == null ? null : clock.of(stamp);
            unread = line;
        }
    }

    @Nullable
    Level level() {
        if (unread != null) {
            level = TextFormats.level(unread, stamp);
            unread = null;
        }
        return level;
    }

    static boolean isJson(String line) {
        return line.startsWith("{\"") || line.startsWith("{ \"");
    }

    @Override
    public boolean visit(String name, String value) {
        Role role = Role.of(name);
        if (role == Role.TIME && time == null) {
            time = clock.inField(value);
            timeField = time == null ? "" : name;
        } else if (role == Role.LEVEL && level == null) {
            level = Level.inField(name, value);
            levelField = level == null ? "" : name;
        } else if (time != null && isNanosOfTime(name) && value.length() <= 9) {
            time = new Time(time.nanos() + Math.max(0, Digits.at(value, 0, value.length())), 0, true);
        }
        return time == null || level == null || name.equals(LOG4J_SECONDS);
    }

    /** Whether a field says nothing but the time or the level. */
    boolean cameFrom(String name) {
        return !name.isEmpty() && (name.equals(timeField) || name.equals(levelField) || isNanosOfTime(name));
    }

    private boolean isNanosOfTime(String name) {
        return timeField.equals(LOG4J_SECONDS) && name.equals(LOG4J_NANOS);
    }
}
