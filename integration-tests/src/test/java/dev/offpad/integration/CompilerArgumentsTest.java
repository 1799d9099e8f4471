package dev.offpad.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerArgumentsTest {
    /** A module that loses the parent's compiler arguments shows it so, and slows every program's start. */
    @ParameterizedTest
    @ValueSource(strings = {"engine", "io-lanterna", "io-jline", "apps/agent", "apps/cli"})
    void noClassJoinsStringsThroughInvokedynamic(String module) throws IOException {
        List<Path> classes;
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve(module).resolve("target/classes"))) {
            classes = files.filter(file -> file.toString().endsWith(".class")).toList();
        }

        assertThat(classes).isNotEmpty();
        for (Path file : classes) {
            assertThat(Files.readString(file, ISO_8859_1).contains("StringConcatFactory"))
                    .as("whether %s uses StringConcatFactory", file)
                    .isFalse();
        }
    }
}
