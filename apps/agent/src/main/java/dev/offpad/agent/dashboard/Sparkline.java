package dev.offpad.agent.dashboard;

import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.agent.sample.History;
import org.jspecify.annotations.Nullable;

/** A history as bars, with the latest at the right. Few samples are drawn wider, so that a new chart is full too. */
final class Sparkline {
    private enum Tone {
        BAR,
        FLOOR,
        FLOOR_UNDER_BAR;

        Style styleWith(Style ink) {
            return this == BAR ? ink : this == FLOOR ? Theme.RETAINED : Theme.RETAINED.withBackground(ink.foreground());
        }
    }

    private static final char LOWEST_BAR = '▁'; // each of the next seven characters is an eighth higher
    private static final double[] SCALES = {0.01, 0.02, 0.05, 0.1, 0.2, 0.5};

    private final History history;
    private final int samples;
    private final double least;
    private final double full;
    /** In eighths of a row. The rows above it are left empty. */
    private int highest;

    /** The latest {@code samples} fill the width, {@code full} the height, and less than {@code least} nothing. */
    Sparkline(History history, int samples, double least, double full) {
        this.history = history;
        this.samples = samples;
        this.least = least;
        this.full = full;
    }

    /** A round share that is no less than this one, so that a scale seldom changes. */
    static double roundUp(double share) {
        for (double scale : SCALES) {
            if ((float) share <= (float) scale) {
                return scale;
            }
        }
        return Math.ceil(share);
    }

    /** The part of each bar that is under {@code floor} gets a colour of its own. */
    void draw(Spans spans, Rect area, Gradient colors, @Nullable History floor) {
        if (samples == 0 || history.size() == 0) {
            return;
        }
        highest = 0;
        int[] bars = eighthsOf(history, least, area);
        int[] floors = floor == null || floor.latest() == 0 ? null : eighthsOf(floor, Double.MIN_VALUE, area);
        for (int level = 0; level < area.rows() && level * 8 < highest; level++) {
            int row = area.bottom() - 1 - level;
            Style ink = colors.ink(level, area.rows());
            if (floors == null) {
                spans.add(row, area.left(), bars.length, slice(bars, level, 0, bars.length), ink);
                continue;
            }
            for (int start = 0, end = 0; start < bars.length; start = end) {
                Tone tone = toneOf(bars[start], floors[start], level);
                while (end < bars.length && toneOf(bars[end], floors[end], level) == tone) {
                    end++;
                }
                String glyphs = slice(tone == Tone.BAR ? bars : floors, level, start, end);
                spans.add(row, area.left() + start, end - start, glyphs, tone.styleWith(ink));
            }
        }
    }

    // A cell has two colours, so where the floor ends in one, the bar above it is rounded to all or nothing.
    private static Tone toneOf(int bar, int floor, int level) {
        int height = floor - level * 8;
        if (height <= 0) {
            return Tone.BAR;
        }
        return height < 8 && 2 * (bar - floor) > 8 - height ? Tone.FLOOR_UNDER_BAR : Tone.FLOOR;
    }

    private int[] eighthsOf(History values, double leastShown, Rect area) {
        int[] eighths = new int[area.cols()];
        int lastAge = -1;
        int height = 0;
        for (int col = 0; col < eighths.length; col++) {
            int age = (eighths.length - 1 - col) * samples / eighths.length;
            if (age != lastAge) {
                double value = values.ago(age);
                height = value < leastShown ? 0 : Math.max(1, (int) Math.round(value / full * area.rows() * 8));
                highest = Math.max(highest, height);
                lastAge = age;
            }
            eighths[col] = height;
        }
        return eighths;
    }

    private static String slice(int[] eighths, int level, int start, int end) {
        char[] bars = new char[end - start];
        for (int i = 0; i < bars.length; i++) {
            int height = eighths[start + i] - level * 8;
            bars[i] = height <= 0 ? ' ' : (char) (LOWEST_BAR - 1 + (height < 8 ? height : 8));
        }
        return new String(bars);
    }
}
