package dev.offpad.cli.tail.entry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A timestamp as it is written. What it leaves out is {@link #ABSENT}, and is for a {@link LogClock} to supply.
 *
 * @param eitherOrder whether month and day may be the other way round, as in {@code 03/04/2026}
 * @param offset of its zone, in seconds
 * @param end the index after it in its text
 */
record Stamp(int year, int month, int day, boolean eitherOrder, long nanoOfDay, int offset, int end) {
    static final int ABSENT = Integer.MIN_VALUE;

    /**
     * What may stand before the time of day. y, M and d are digits, N is a month's name, w any letter, and D a day of
     * one or two digits that a space may pad.
     */
    private static final String[] DATES = {
        "yyyy-MM-ddT",
        "yyyy-MM-dd ",
        "yyyy/MM/dd ",
        "yyyy.MM.dd ",
        "dd/N/yyyy:",
        "dd/N/yyyy ",
        "dd-N-yyyy ",
        "D N yyyy ",
        "dd.MM.yyyy ",
        "MM/dd/yyyy ",
        "yy/MM/dd ",
        "MM-dd ",
        "www N D ",
        "N D yyyy ",
        "N D, yyyy ",
        "N D ",
        "wMMdd ",
        ""
    };

    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

    /** The timestamp that starts at an index. */
    static @Nullable Stamp at(String text, int start) {
        for (String date : DATES) {
            Stamp stamp = read(text, start, date);
            if (stamp != null) {
                return stamp;
            }
        }
        return null;
    }

    private static @Nullable Stamp read(String text, int start, String shape) {
        int year = ABSENT;
        int month = ABSENT;
        int day = ABSENT;
        int at = start;
        for (int i = 0; i < shape.length(); i++, at++) {
            char wanted = shape.charAt(i);
            char c = at < text.length() ? text.charAt(at) : '\n';
            boolean fits = Digits.isAt(text, at);
            switch (wanted) {
                case 'y' -> year = 10 * Math.max(0, year) + c - '0';
                case 'M' -> month = 10 * Math.max(0, month) + c - '0';
                case 'd' -> day = 10 * Math.max(0, day) + c - '0';
                case 'w' -> fits = Character.isLetter(c);
                case 'N' -> {
                    month = monthAt(text, at);
                    fits = month > 0;
                    at += 2;
                }
                case 'D' -> {
                    at += c == ' ' ? 1 : 0;
                    int digits = Digits.isAt(text, at + 1) ? 2 : 1;
                    day = Digits.at(text, at, digits);
                    fits = day > 0;
                    at += digits - 1;
                }
                default -> fits = c == wanted;
            }
            if (!fits) {
                return null;
            }
        }
        year += shape.startsWith("yy/") ? 2000 : 0;
        return new Stamp(year, month, day, shape.startsWith("MM/"), 0, ABSENT, at).withTimeOfDay(text);
    }

    private static int monthAt(String text, int index) {
        for (int i = 0; i < MONTHS.length(); i += 3) {
            if (text.regionMatches(index, MONTHS, i, 3)) {
                return i / 3 + 1;
            }
        }
        return 0;
    }

    private @Nullable Stamp withTimeOfDay(String text) {
        int at = end + (day == ABSENT || Digits.isAt(text, end + 1) ? 2 : 1);
        int hour = Digits.at(text, end, at - end);
        int minute = text.startsWith(":", at) ? Digits.at(text, at + 1, 2) : -1;
        int second = text.startsWith(":", at + 3) ? Digits.at(text, at + 4, 2) : -1;
        at += 6;
        if ((hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 60 || Digits.isAt(text, at)) {
            return null;
        }
        int nanos = 0;
        if (Digits.isAt(text, at + 1) && (text.charAt(at) == '.' || text.charAt(at) == ',')) {
            int from = at + 1;
            at = Digits.end(text, from);
            nanos = Digits.billionths(text, from, at);
        }
        if (isWord(text, at, " AM") || isWord(text, at, " PM")) {
            hour = hour % 12 + (text.charAt(at + 1) == 'P' ? 12 : 0);
            at += 3;
        }
        long time = ((hour * 60L + minute) * 60 + second) * LogClock.SECOND + nanos;
        return new Stamp(year, month, day, eitherOrder, time, ABSENT, at).withEnding(text);
    }

    /** Adds the zone that follows, or the year that C's {@code ctime} puts last. */
    private Stamp withEnding(String text) {
        int at = text.startsWith(" ", end) ? end + 1 : end;
        if (text.startsWith("Z", end) || isWord(text, at, "UTC") || isWord(text, at, "GMT")) {
            return withOffset(0, text.startsWith("Z", end) ? end + 1 : at + 3);
        }
        int hours = Digits.at(text, at + 1, 2);
        if (hours >= 0 && hours <= 18 && (text.charAt(at) == '+' || text.charAt(at) == '-')) {
            int minutesAt = at + (text.startsWith(":", at + 3) ? 4 : 3);
            int minutes = Digits.at(text, minutesAt, 2);
            int after = minutes < 0 ? at + 3 : minutesAt + 2;
            if ((minutes >= 0 || at == end) && minutes < 60 && !Digits.isAt(text, after)) {
                return withOffset((text.charAt(at) == '-' ? -60 : 60) * (60 * hours + Math.max(0, minutes)), after);
            }
        }
        int last = Digits.at(text, at, 4);
        boolean isYear = year == ABSENT && day != ABSENT && last >= 1970 && last < 2200 && endsCtime(text, at + 4);
        return isYear ? new Stamp(last, month, day, false, nanoOfDay, ABSENT, at + 4) : this;
    }

    /** A process's number may follow a time too, but only {@code ctime} has a weekday before it. */
    private static boolean endsCtime(String text, int index) {
        if (Digits.isAt(text, index)) {
            return false;
        }
        for (String weekday : List.of("Mon ", "Tue ", "Wed ", "Thu ", "Fri ", "Sat ", "Sun ")) {
            if (text.lastIndexOf(weekday, index) >= 0) {
                return true;
            }
        }
        return false;
    }

    private Stamp withOffset(int seconds, int after) {
        return new Stamp(year, month, day, eitherOrder, nanoOfDay, seconds, after);
    }

    private static boolean isWord(String text, int index, String word) {
        int after = index + word.length();
        return text.startsWith(word, index) && (after == text.length() || !Character.isLetter(text.charAt(after)));
    }
}
