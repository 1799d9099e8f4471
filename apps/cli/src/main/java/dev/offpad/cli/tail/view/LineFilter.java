package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import java.io.IOException;

/** Finds the neighbours of a line among those that are shown. */
interface LineFilter {
    /** The first shown line at or after a line start within the snapshot, or {@link Lines#NONE}. */
    long from(long position, Budget budget) throws IOException, OutOfTime;

    /** The last shown line before a later line start than the first, or the snapshot's end, or {@link Lines#NONE}. */
    long before(long position, Budget budget) throws IOException, OutOfTime;

    /** The log has a new snapshot, in which what lies past a position may have changed. */
    void forgetFrom(long position);

    /** How far the last call had found nothing to show when it ran out of time. */
    long reached();
}
