package dev.offpad.cli.tail.entry;

import dev.offpad.cli.tail.text.Line;

/**
 * A line as the log has it.
 *
 * @param start its position
 * @param end the next line's
 * @param cut whether it is over {@link #LONGEST} bytes, so that only its start is held
 */
public record RawLine(long start, long end, Line line, boolean cut, Payload payload) {
    public static final int LONGEST = 512 << 10;
}
