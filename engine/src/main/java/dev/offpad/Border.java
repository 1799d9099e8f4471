package dev.offpad;

import dev.offpad.draw.Junctions;

/** The kind of line that {@link Surface#border} draws. */
public enum Border {
    /** {@code ┌─┐}. */
    LIGHT(Junctions.LIGHT),
    /** {@code ╭─╮}. */
    ROUNDED(Junctions.LIGHT),
    /** {@code ┏━┓}. */
    HEAVY(Junctions.HEAVY),
    /** {@code ╔═╗}. */
    DOUBLE(Junctions.DOUBLE);

    final int weight;

    Border(int weight) {
        this.weight = weight;
    }
}
