package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.merge.Places;
import org.jspecify.annotations.Nullable;

/** A line of one log in its place in a {@link Sequence}. A structured line is a whole entry, with its trace. */
public final class Item {
    private final int log;
    private final ShownLine line;
    private final @Nullable Places others;

    Item(int log, ShownLine line, @Nullable Places others) {
        this.log = log;
        this.line = line;
        this.others = others;
    }

    /** Which of the view's logs it is from. */
    public int log() {
        return log;
    }

    public ShownLine line() {
        return line;
    }

    /** Whether both are the same line of the same log, however each was read. */
    public boolean isAt(@Nullable Item other) {
        return other != null && log == other.log && line.position() == other.line.position();
    }

    public Place place() {
        return placeOf(0);
    }

    Place placeOf(int index) {
        return new Place(log, line.position(), index, others);
    }
}
