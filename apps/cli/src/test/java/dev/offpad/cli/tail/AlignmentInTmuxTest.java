package dev.offpad.cli.tail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Text;
import dev.offpad.cli.Main;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Text whose width terminals disagree on, with a marker after it that must stay in one column of tmux's cells. */
class AlignmentInTmuxTest {
    private static final int PAGE = 9;
    private static final int COLS = 60;
    private static final int MARKER_COL = 44;

    /** Each is four columns wide. */
    private static final List<String> SAMPLES = List.of(
            "text",
            "世界",
            "a한b",
            "😀🚀",
            "a👨\u200D👩\u200D👧b",
            "🇯🇵🇧🇷",
            "a❤\uFE0Fb",
            "e\u0301o\u0323\u0302n\u0303a",
            "👍🏽ok",
            "1\uFE0F\u20E3世",
            "🏳\uFE0F\u200D🌈ab");

    @TempDir
    Path folder;

    @Test
    void aColumnOfMarkersStaysAColumnWhileMixedTextScrollsAndPans() throws IOException {
        Path log = Files.writeString(folder.resolve("app.log"), lines(1, 30));
        try (Tmux tmux = Tmux.shell(PAGE + 1, COLS)) {
            tmux.run(Tmux.java(Main.class, "tail", log.toString()));
            assertPage(tmux, 22, MARKER_COL);

            Logs.append(log, lines(31, 33));
            assertPage(tmux, 25, MARKER_COL);
            tmux.press("k");
            assertPage(tmux, 24, MARKER_COL);

            // Half a screen sideways cuts through wide characters.
            tmux.press("l");
            assertPage(tmux, 24, MARKER_COL - COLS / 2);
            tmux.press("u");
            assertPage(tmux, 19, MARKER_COL - COLS / 2);
            tmux.press("h");
            assertPage(tmux, 19, MARKER_COL);
            tmux.press("j");
            assertPage(tmux, 20, MARKER_COL);
        }
    }

    @Test
    void scriptsWhoseClustersAreWiderThanTwoColumnsLoseNoLetterAndKeepTheColumn() throws IOException {
        List<String> words = List.of(
                "राष्ट्रीय स्त्री বাংলা",
                "తెలుగు స్త్రీ రాష్ట్రం",
                "മലയാളം സ്ത്രീ",
                "ភាសាខ្មែរ ស្ត្រី",
                "မြန်မာစာ ကျောင်း",
                "हिन्दी क्ष्मी",
                "স্ত্রী রাষ্ট্র",
                "தமிழ் கொ",
                "plain");
        List<String> lines = words.stream()
                .map(word -> word + ".".repeat(MARKER_COL - Text.width(word)) + "|end")
                .toList();
        Path log = Files.write(folder.resolve("app.log"), lines);
        try (Tmux tmux = Tmux.shell(PAGE + 1, COLS)) {
            tmux.run(Tmux.java(Main.class, "tail", log.toString()));

            assertThat(tmux.awaitText("FOLLOWING").subList(0, PAGE)).isEqualTo(lines);
            assertThat(markerCols(tmux)).hasSize(PAGE).containsOnly(MARKER_COL);
        }
    }

    private static String lines(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> SAMPLES.get(number % SAMPLES.size()).repeat(MARKER_COL / 4) + "|" + number + " "
                        + "-".repeat(COLS) + "\n")
                .collect(Collectors.joining());
    }

    private static void assertPage(Tmux tmux, int firstLine, int markerCol) {
        Tmux.await(
                "line " + firstLine + " at the top, and markers in column " + markerCol,
                tmux::rows,
                rows -> IntStream.range(0, PAGE).allMatch(row -> {
                    String marker = "|" + (firstLine + row) + " ";
                    return rows.get(row).endsWith(marker + "-".repeat(COLS - 1 - markerCol - marker.length()) + "›");
                }));
        assertThat(markerCols(tmux))
                .as(String.join("\n", tmux.rows()))
                .hasSize(PAGE)
                .containsOnly(markerCol);
    }

    /** Captured text does not say which cell a character is in, but the cursor of tmux's copy mode does. */
    private static List<Integer> markerCols(Tmux tmux) {
        List<Integer> cols = new ArrayList<>();
        tmux.command("copy-mode");
        tmux.command("send-keys", "-X", "top-line");
        for (int row = 0; row < PAGE; row++) {
            tmux.command("send-keys", "-X", "jump-forward", "|");
            String[] cursor = tmux.format("#{copy_cursor_y} #{copy_cursor_x}").split(" ", -1);
            assertThat(Integer.parseInt(cursor[0])).isEqualTo(row);
            cols.add(Integer.parseInt(cursor[1]));
            tmux.command("send-keys", "-X", "top-line");
            tmux.command("send-keys", "-X", "-N", Integer.toString(row + 1), "cursor-down");
        }
        tmux.command("send-keys", "-X", "cancel");
        return cols;
    }
}
