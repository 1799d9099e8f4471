package dev.offpad.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.offpad.bench.workload.Size;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    private static final Path ROOT = Path.of("project");

    @Test
    void whatIsNotOursIsLeftForJmhInOrder() {
        Arguments arguments = parse("Stage --size 24x80 -p workload=top --seed 9");

        assertThat(arguments.forJmh()).containsExactly("Stage", "-p", "workload=top");
        assertThat(arguments.inputs().size()).isEqualTo(new Size(24, 80));
        assertThat(arguments.inputs().seed()).isEqualTo(9);
    }

    @Test
    void aQuickRunDoesNotReplaceTheFullReport() {
        assertThat(Arguments.parse(List.of()).reportFolder(ROOT)).isEqualTo(Path.of("project/perf-reports"));
        assertThat(parse("--quick").reportFolder(ROOT)).isEqualTo(Path.of("project/perf-reports/quick"));
        assertThat(parse("--quick --out here").reportFolder(ROOT)).isEqualTo(Path.of("here"));
    }

    @ParameterizedTest
    @CsvSource({
        "--log, --log needs a value",
        "--log no-such.log, no-such.log",
        "--size 80, expected a size as ROWSxCOLS",
        "--size 5x5, from 20x60 to 200x600",
        "--seed one, --seed needs a whole number",
        "--out here Stage, write no report"
    })
    void misuseIsRefusedBeforeAnythingRuns(String words, String complaint) {
        assertThatThrownBy(() -> parse(words)).hasMessageContaining(complaint);
    }

    private static Arguments parse(String words) {
        return Arguments.parse(List.of(words.split(" ")));
    }
}
