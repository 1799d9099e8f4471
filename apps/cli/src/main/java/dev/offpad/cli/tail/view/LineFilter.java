package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;

/** Finds the neighbours of a line among those that are shown. */
interface LineFilter {
    /** The first shown line at or after a line start, or {@link Lines#NONE}. */
    long from(long position, Budget budget) throws IOException, OutOfTime;

    /** The last shown line before a line start or the snapshot's end, or {@link Lines#NONE}. */
    long before(long position, Budget budget) throws IOException, OutOfTime;

    void update(Snapshot latest);

    /** How far it has come in the scan that it is busy with. */
    int percent();

    /** As {@link dev.offpad.cli.tail.search.Scan#metForeignLine}. */
    boolean metForeignLine();
}
