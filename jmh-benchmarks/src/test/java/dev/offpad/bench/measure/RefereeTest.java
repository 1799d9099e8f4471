package dev.offpad.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Picture;
import dev.offpad.bench.contender.Pictures;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.bench.workload.Script;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RefereeTest {
    private static final Inputs INPUTS = new Inputs(new Size(24, 80), Logs.GENERATED, 1, 25);

    @TempDir
    Path folder;

    private Referee referee;
    private Path recording;

    @BeforeEach
    void needsTmux() throws InterruptedException {
        assumeTrue(Referee.isAvailable(), "tmux is not installed");
        referee = new Referee(folder);
        recording = folder.resolve("recording");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"NCURSES", "OPENTUI", "BULK"},
            mode = EnumSource.Mode.EXCLUDE)
    void eachJavaContenderEndsOnTheWorkloadsScreen(Contender contender) throws Exception {
        for (Workload workload : List.of(Workload.BROWSE, Workload.POPUP)) {
            Script script = workload.script(INPUTS);
            Files.write(recording, contender.record(script));

            assertThat(difference(script)).as(workload.id()).isEmpty();
        }
    }

    @Test
    void ncursesEndsOnTheSameScreenInEveryWorkload() throws Exception {
        assumeTrue(
                Commands.works("sh", "-c", "echo '#include <curses.h>' | cc -E -"), "no C compiler or ncurses headers");
        Ncurses ncurses = Ncurses.compile(folder);
        for (Workload workload : Workload.COMPARED) {
            Script script = workload.script(INPUTS);

            assertThat(ncurses.record(script, recording)).isPositive();
            assertThat(difference(script)).as(workload.id()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<3;1H<0;38;5;244mX | 1 row differs: row 2, character 0 is 'X', not '2'",
                "<3;1H<0;38;5;245m2 | 1 row differs: row 2, character 0 has the wrong style",
                "<24;60H<0;7m <0m   | 1 row differs: row 23, character 59 has the wrong style"
            })
    void oneWrongCellIsFound(String damage, String verdict) throws Exception {
        Script script = Workload.TAIL.script(INPUTS);
        Files.write(recording, Contender.OFFPAD.record(script));
        Files.writeString(recording, damage.replace("<", "\033["), StandardOpenOption.APPEND);

        assertThat(difference(script).orElseThrow()).startsWith(verdict);
    }

    private Optional<String> difference(Script script) throws IOException, InterruptedException {
        List<Picture> pictures = Pictures.of(script);
        return referee.play(recording, INPUTS.size()).differenceFrom(Sight.of(pictures.get(script.frames())));
    }
}
