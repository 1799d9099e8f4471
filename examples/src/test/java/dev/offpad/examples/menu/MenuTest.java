package dev.offpad.examples.menu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MenuTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    private Path root;

    @BeforeEach
    void writeTwoExamples() throws IOException {
        Path folder = Files.createDirectories(root.resolve(Example.FOLDER));
        Files.writeString(folder.resolve("package-info.java"), "/** No example. */");
        Files.writeString(folder.resolve("Clock.java"), "/** Ticks. Tocks. */");
        Files.writeString(folder.resolve("Bell.java"), "/**\n * Rings\n * {@code System.out}.\n */");
    }

    @Test
    void withoutANameEachFileIsListedWithItsFirstSentence() throws Exception {
        assertThat(run()).isZero();

        assertThat(out.toString(UTF_8)).contains("NAME\n  bell      Rings System.out.\n  clock     Ticks.\nEach");
    }

    @Test
    void aWrongNameIsQuotedHarmlesslyBesideTheRightOnes() throws Exception {
        assertThat(run("\033[2J")).isEqualTo(2);

        assertThat(err.toString(UTF_8))
                .isEqualTo("offpad example: there is no example '?[2J'; choose one of: bell, clock\n");
    }

    private int run(String... arguments) throws Exception {
        return Menu.run(root, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), arguments);
    }
}
