package dev.offpad.bench.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.Text;
import dev.offpad.Window;
import dev.offpad.bench.contender.Picture;
import dev.offpad.bench.contender.Pictures;
import dev.offpad.bench.measure.Sight;
import dev.offpad.bench.replay.Player;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.bench.workload.RandomProgram;
import dev.offpad.bench.workload.Script;
import dev.offpad.bench.workload.Workload;
import dev.offpad.testing.Dialect;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plays offpad's bytes on emulators that owe nothing to it, and on the model's dialects. What they must show comes
 * from the same calls on a cell sink, which no encoder touches.
 */
class EmulatorsTest {
    private static final int FRAMES = 30;
    private static final int SEEDS = Integer.getInteger("offpad.seeds", 10);
    private static final byte[] CLEAR = "\033[H\033[2J".getBytes(UTF_8);

    private static final List<String> INDIC = List.of(
            "राष्ट्रीय", "स्त्री", "বাংলা", "తెలుగు", "മലയാളം", "தமிழ்", "ភាសាខ្មែរ", "ကုလား", "กำลัง", "ที่นี่");
    /** GNU screen gives its asat a column and the terminal around it gives none, so its own cursor moves go astray. */
    private static final String WITH_A_NEWER_MARK = "မြန်မာ";

    private static final List<String> EMOJI =
            List.of("👍🏽", "☝🏽", "❤️‍🔥", "⛹🏽‍♂️", "🤷🏽‍♂️", "👨‍👩‍👧", "🇯🇵", "1️⃣");

    @TempDir
    Path folder;

    enum Kind {
        TMUX,
        GNU_SCREEN,
        MOSH,
        ZELLIJ,
        XTERM_JS,
        XTERM_JS_WITH_ALL_IT_HAS,
        MODELLED_JEDITERM,
        MODELLED_APPLE_TERMINAL;

        /** zellij keeps nothing that has no width, whoever sends it. */
        boolean drops(String codePoint) {
            return this == ZELLIJ && Text.width(codePoint) == 0;
        }

        String kept(String text) {
            return text.codePoints()
                    .mapToObj(Character::toString)
                    .filter(each -> !drops(each))
                    .collect(Collectors.joining());
        }
    }

    @ParameterizedTest
    @EnumSource
    void workloadsShowTheirTextAndColours(Kind kind) throws IOException {
        try (Emulator emulator = start(kind)) {
            for (Workload workload : Workload.COMPARED) {
                Script script = workload.script(new Inputs(Emulator.SIZE, Logs.GENERATED, 1, FRAMES));
                check(kind, emulator, workload.id(), script, 2);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void randomProgramsShowTheirTextAndColours(Kind kind) throws IOException {
        try (Emulator emulator = start(kind)) {
            List<String> words = wordsFor(kind);
            for (int seed = 1; seed <= SEEDS; seed++) {
                Script script = RandomProgram.script(new Inputs(Emulator.SIZE, Logs.GENERATED, seed, FRAMES), words);
                check(kind, emulator, "seed " + seed, script, 5);
            }
        }
    }

    /** Each bar is drawn a frame later, at the column that {@link Text} gives, so a wrong width shows too. */
    @ParameterizedTest
    @EnumSource
    void noDigitOrLetterIsLost(Kind kind) throws IOException {
        List<String> lines = new ArrayList<>(List.of("paid 1000000000 EUR"));
        lines.addAll(wordsFor(kind));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (Emulator emulator = start(kind);
                Display display = open(emulator, output)) {
            Window window = display.newWindow(0, 0, 0, 0);
            window.print(String.join("\n", lines));
            window.refresh();
            for (int row = 0; row < lines.size(); row++) {
                window.print(row, Text.width(lines.get(row)) + 1, "|");
            }
            window.refresh();
            emulator.play(output.toByteArray());

            assertThat(emulator.judge(sight -> firstWrongLine(kind, sight, lines, " |")))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMarkInTheLastColumnStaysOnItsLetter(Kind kind) throws IOException {
        List<String> words =
                kind == Kind.GNU_SCREEN ? List.of("अन्तर्राष्ट्र्") : List.of("अन्तर्राष्ट्र्", "မြန်", "ကော်");
        List<String> lines = words.stream()
                .map(word -> ".".repeat(Emulator.SIZE.cols() - Text.width(word)) + word)
                .toList();
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (Emulator emulator = start(kind);
                Display display = open(emulator, output)) {
            Window window = display.newWindow(0, 0, 0, 0);
            window.print(String.join("", lines));
            window.refresh();
            emulator.play(output.toByteArray());

            assertThat(emulator.judge(sight -> firstWrongLine(kind, sight, lines, "")))
                    .isEmpty();
        }
    }

    /** How the emoji itself looks is the terminal's affair. One that wrapped would scroll the screen. */
    @ParameterizedTest
    @EnumSource
    void anEmojiNearTheCornerLeavesTheRestAlone(Kind kind) throws IOException {
        try (Emulator emulator = start(kind)) {
            for (String emoji : EMOJI) {
                for (int gap = 0; gap <= 6; gap++) {
                    checkNearTheCorner(kind, emulator, emoji, gap);
                }
            }
        }
    }

    private static void checkNearTheCorner(Kind kind, Emulator emulator, String emoji, int gap) throws IOException {
        int last = Emulator.SIZE.rows() - 1;
        String dots = ".".repeat(Emulator.SIZE.cols() - Text.width(emoji) - gap);
        // GNU screen and the tmux around it disagree on a joined emoji, and garble its row between them.
        String kept = kind == Kind.GNU_SCREEN && emoji.contains("\u200d") ? "" : dots;
        String name = Integer.toHexString(emoji.hashCode()) + "/" + gap;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (Display display = open(emulator, output)) {
            Window window = display.newWindow(0, 0, 0, 0);
            window.print("top");
            window.print(last, 0, dots + emoji);
            window.refresh();
            window.print(0, 4, name);
            window.refresh();
            emulator.play(output.toByteArray());
            output.reset();

            assertThat(emulator.judge(sight -> Optional.of(sight.text(0) + "|" + sight.text(last))
                            .filter(shown -> !shown.startsWith("top " + name + "|" + kept))))
                    .as("%s, %d columns from the edge", emoji, gap)
                    .isEmpty();
        }
        emulator.play(output.toByteArray());
    }

    private static List<String> wordsFor(Kind kind) {
        List<String> words = new ArrayList<>(INDIC);
        if (kind != Kind.GNU_SCREEN) {
            words.add(WITH_A_NEWER_MARK);
        }
        return words;
    }

    private static Optional<String> firstWrongLine(Kind kind, Sight sight, List<String> lines, String ending) {
        return IntStream.range(0, lines.size())
                .filter(row -> !sight.text(row).equals(kind.kept(lines.get(row)) + ending))
                .mapToObj(row -> lines.get(row) + " shows as " + sight.text(row))
                .findFirst();
    }

    private static void check(Kind kind, Emulator emulator, String name, Script script, int looks) throws IOException {
        List<Picture> pictures = Pictures.of(script);
        // Where bold text ends, zellij also ends the underline in the terminal around it.
        Likeness likeness =
                new Likeness(emulator.capabilities().colorDepth(), emulator.hasItalics(), kind == Kind.ZELLIJ);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (Display display = open(emulator, output)) {
            Player player = new Player(script.trace(), display);
            int played = 0;
            for (int look = 1; look <= looks; look++) {
                int frame = script.frames() * look / looks;
                player.play(played, script.startOf(frame));
                played = script.startOf(frame);
                emulator.play(output.toByteArray());
                output.reset();
                Sight expected = Sight.of(pictures.get(frame));
                expected.remove(kind::drops);

                assertThat(emulator.judge(sight -> sight.differenceFrom(expected, likeness)))
                        .as("%s: %s, frame %d, with %s", kind, name, frame, display.capabilities())
                        .isEmpty();
            }
        }
        emulator.play(output.toByteArray());
    }

    private static Display open(Emulator emulator, OutputStream output) throws IOException {
        emulator.play(CLEAR);
        return Display.on(output, Emulator.SIZE.rows(), Emulator.SIZE.cols(), emulator.capabilities());
    }

    private Emulator start(Kind kind) throws IOException {
        return switch (kind) {
            case TMUX -> InTmux.itself(folder);
            case GNU_SCREEN -> InTmux.gnuScreen(folder);
            case MOSH -> InTmux.mosh(folder);
            case ZELLIJ -> InTmux.zellij(folder);
            case XTERM_JS -> new XtermJs();
            case XTERM_JS_WITH_ALL_IT_HAS ->
                new XtermJs(
                        Feature.REPEAT,
                        Feature.ERASE_CHARACTERS,
                        Feature.SHORT_MOVES,
                        Feature.BACKGROUND_ERASE,
                        Feature.SYNCHRONIZED_OUTPUT);
            case MODELLED_JEDITERM -> new Modelled(Dialect.JEDITERM);
            case MODELLED_APPLE_TERMINAL -> new Modelled(Dialect.APPLE_TERMINAL);
        };
    }
}
