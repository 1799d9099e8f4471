package dev.offpad.cli.tail.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A view keeps the lines and rows that it has read, and must never keep one that has changed. */
class GrowingLogTest {
    @ParameterizedTest
    @FieldSource("dev.offpad.cli.tail.Logs#ENCODINGS")
    void aViewThatFollowedShowsWhatANewOneWould(Encoding encoding) throws IOException {
        Random random = new Random(1);
        Part whole = Logs.part(Logs.random(random, 300).replaceAll("x{50,}", "x".repeat(50)), encoding);
        for (boolean wraps : List.of(false, true)) {
            View following = newView(wraps);
            for (int size = 0; size < whole.end(); size += 1 + random.nextInt(random.nextBoolean() ? 2 : 40)) {
                Snapshot now = Logs.live(whole.withSize(size));

                assertThat(page(following, now)).as("at %d bytes", size).isEqualTo(page(newView(wraps), now));
            }
        }
    }

    private static View newView(boolean wraps) {
        View view = new View(new Reading(ZoneOffset.UTC, 0));
        view.resize(6, 9);
        view.setWrapping(wraps);
        return view;
    }

    private static List<String> page(View view, Snapshot snapshot) throws IOException {
        view.update(List.of(snapshot));
        view.settle(Budget.UNLIMITED);
        return view.page().stream()
                .map(row -> row.line().position() + " to " + row.line().next() + ": " + row.text())
                .toList();
    }
}
