package dev.offpad.cli.tail.entry;

import dev.offpad.Style;
import dev.offpad.cli.tail.text.Highlighter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How serious an entry is, least first. */
public enum Level {
    TRACE,
    DEBUG,
    INFO,
    WARN,
    ERROR,
    FATAL;

    private static final List<Level> OF_SYSLOG = List.of(FATAL, FATAL, FATAL, ERROR, WARN, INFO, INFO, DEBUG);

    /** The level that any logger calls so, in either case. */
    public static @Nullable Level named(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "FATAL", "PANIC", "DPANIC", "EMERG", "EMERGENCY", "ALERT", "CRIT", "CRITICAL", "FTL" -> FATAL;
            case "ERROR", "ERR", "EROR", "SEVERE", "FAIL" -> ERROR;
            case "WARN", "WARNING", "WRN" -> WARN;
            case "INFO", "INF", "INFORMATION", "INFORMATIONAL", "NOTICE" -> INFO;
            case "DEBUG", "DBG", "DBUG", "FINE" -> DEBUG;
            case "TRACE", "TRC", "TRCE", "VERBOSE", "VRB", "SILLY", "FINER", "FINEST" -> TRACE;
            default -> null;
        };
    }

    /** The level in a field that is known to hold one: a name, an initial, Go's {@code ERROR+2}, or a number. */
    static @Nullable Level inField(String key, String value) {
        int end = 0;
        while (end < value.length() && Character.isLetter(value.charAt(end))) {
            end++;
        }
        if (end > 0) {
            return end == 1 ? ofInitial(value.charAt(0)) : named(value.substring(0, end));
        }
        int number = value.length() <= 3 ? Digits.at(value, 0, value.length()) : -1;
        return number < 0 || value.isEmpty() ? null : numbered(key, number);
    }

    static @Nullable Level ofInitial(char initial) {
        int index = "TDIWEF".indexOf(initial);
        return index < 0 ? null : values()[index];
    }

    static Level ofSyslog(int priority) {
        return OF_SYSLOG.get(priority % OF_SYSLOG.size());
    }

    private static Level numbered(String key, int number) {
        if (key.equalsIgnoreCase("severityNumber") || key.equals("severity_number")) {
            // OpenTelemetry has four numbers for each level.
            return ranked((number - 1) / 4);
        }
        if (number >= 100) {
            // Google Cloud puts a notice at 300, where Monolog has its warning.
            return ranked(number / 100 - (key.equals("severity") && number >= 300 ? 1 : 0));
        }
        // From 10 to 60 are pino's and Bunyan's.
        return number < OF_SYSLOG.size() ? ofSyslog(number) : ranked(number / 10 - 1);
    }

    private static Level ranked(int rank) {
        return values()[Math.max(0, Math.min(values().length - 1, rank))];
    }

    public Style style() {
        return switch (this) {
            case TRACE, DEBUG -> Highlighter.DEBUG;
            case INFO -> Highlighter.INFO;
            case WARN -> Highlighter.WARNING;
            case ERROR -> Highlighter.ERROR;
            case FATAL -> Highlighter.FATAL;
        };
    }
}
