package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a view shows, in order: one log ({@link Lines}) or several ({@link MergedLines}). Each step returns null where
 * there is no such item. A step that runs out of time goes on from where it was when it is asked for again.
 */
interface Sequence {
    /** The item at a place or, if that is filtered out or gone, the first after it. */
    @Nullable
    Item at(Place place, Budget budget) throws IOException, OutOfTime;

    /** An item of a wider sequence or, if it is not in this one, the last before it. */
    @Nullable
    Item upTo(Item item, Budget budget) throws IOException, OutOfTime;

    @Nullable
    Item after(Item item, Budget budget) throws IOException, OutOfTime;

    @Nullable
    Item before(Item item, Budget budget) throws IOException, OutOfTime;

    @Nullable
    Item last(Budget budget) throws IOException, OutOfTime;

    /** The bytes that lay ahead of the last step when it ran out of time. */
    long remaining();

    static Sequence of(List<Lines> logs) {
        return logs.size() == 1 ? logs.get(0) : MergedLines.of(logs);
    }
}
