package dev.offpad.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive under a name with spaces, and runs it through a link from another folder. */
class ArchiveIT {
    private static final String NAME = "offpad-" + System.getProperty("offpad.version");

    @TempDir
    private static Path folder;

    private static Path lib;
    private static Path link;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = Run.ROOT.resolve("apps/cli/target/" + NAME + ".tar.gz");
        Path programs = Files.createDirectory(folder.resolve("my programs"));
        Run.of("tar", "-xzf", archive.toString(), "-C", programs.toString()).quietOutput();
        lib = programs.resolve(NAME + "/lib");
        link = Files.createSymbolicLink(folder.resolve("offpad"), programs.resolve(NAME + "/bin/offpad"));
    }

    @Test
    void itHasHelpAndAVersion() {
        assertThat(offpad("--help").quietOutput()).contains("tail", "demo", "attach");
        assertThat(offpad("--version").quietOutput()).isEqualTo(NAME.replaceFirst("-", " ") + "\n");
    }

    @Test
    void theDemoRuns() {
        assertThat(offpad("demo", "--frames", "10").quietOutput()).contains("╭─ pad", "bytes per frame");
    }

    @Test
    void tailReadsAFileRelativeToTheUsersFolder() throws IOException {
        Files.writeString(folder.resolve("a.log"), "première\n");

        assertThat(offpad("tail", "a.log").quietOutput()).isEqualTo("première\n");
    }

    @Test
    void theFirstRunLeavesAClassDataArchive() {
        offpad("--version").quietOutput();

        assertThat(lib)
                .isDirectoryContaining(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
    }

    @Test
    void itHoldsTheAgentAndLanternaAsJarsOfTheirOwn() throws IOException {
        assertThat(lib).isDirectoryContaining("glob:**/lanterna-*.jar");
        try (JarFile agent = new JarFile(lib.resolve("offpad-javaagent.jar").toFile())) {
            assertThat(agent.getManifest().getMainAttributes().getValue("Premain-Class"))
                    .isNotNull();
            assertThat(agent.stream()).noneMatch(entry -> entry.getName().contains("lanterna"));
        }
    }

    @Test
    void itHoldsWhatWindowsNeeds() {
        assertThat(lib).isDirectoryContaining("glob:**/offpad-io-jline-*.jar");
        assertThat(lib).isDirectoryContaining("glob:**/jline-native-*.jar");
        assertThat(lib.resolveSibling("bin/offpad.cmd")).content().startsWith("@echo off\r\n");
    }

    @Test
    void benchSaysThatItNeedsTheSourceTree() {
        Run bench = offpad("bench");

        assertThat(bench.status()).isEqualTo(1);
        assertThat(bench.err()).isEqualTo("offpad: bench runs only from the source tree\n");
    }

    private static Run offpad(String... arguments) {
        List<String> words = new ArrayList<>(List.of(link.toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", Run.JAVA_HOME.toString());
        builder.environment().put("LC_ALL", "C");
        return Run.of(builder, "");
    }
}
