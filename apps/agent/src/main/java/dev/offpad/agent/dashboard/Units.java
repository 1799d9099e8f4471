package dev.offpad.agent.dashboard;

/** Figures as short text. String.format would follow the host's locale, and cost more than the rest of a frame. */
public final class Units {
    private static final String[] SIZES = {" B", " KiB", " MiB", " GiB", " TiB", " PiB", " EiB"};

    private Units() {}

    public static String percent(double share) {
        return tenths(share * 100) + "%";
    }

    /** At most three digits and a unit. */
    public static String bytes(double bytes) {
        double value = bytes;
        int unit = 0;
        while (value >= 999.5 && unit < SIZES.length - 1) {
            value /= 1024;
            unit++;
        }
        return (unit > 0 && value < 9.95 ? tenths(value) : Long.toString(Math.round(value))) + SIZES[unit];
    }

    public static String duration(long millis) {
        long seconds = millis / 1000;
        if (seconds == 0) {
            return millis + " ms";
        }
        if (seconds < 60) {
            return seconds + "." + millis / 100 % 10 + " s";
        }
        if (seconds < 3600) {
            return seconds / 60 + "m " + twoDigits(seconds % 60) + "s";
        }
        long hours = seconds / 3600;
        return hours < 24
                ? hours + "h " + twoDigits(seconds / 60 % 60) + "m"
                : hours / 24 + "d " + twoDigits(hours % 24) + "h";
    }

    static String clock(long millis) {
        long seconds = millis / 1000;
        long days = seconds / 86_400;
        return (days > 0 ? days + "d " : "") + seconds / 3600 % 24 + ":" + twoDigits(seconds / 60 % 60) + ":"
                + twoDigits(seconds % 60);
    }

    static String wholePercent(double share) {
        return Math.round(share * 100) + "%";
    }

    /** A chart's length in time, which need not be exact. */
    static String span(double seconds) {
        return seconds < 119.5 ? Math.max(1, Math.round(seconds)) + " s" : Math.round(seconds / 60) + " min";
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String tenths(double value) {
        long tenths = Math.round(value * 10);
        return tenths / 10 + "." + tenths % 10;
    }

    private static String twoDigits(long value) {
        return (value < 10 ? "0" : "") + value;
    }
}
