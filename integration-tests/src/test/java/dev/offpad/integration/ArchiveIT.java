package dev.offpad.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unpacks the archive under a name with spaces, and runs it through a link from another folder. */
class ArchiveIT {
    private static final String NAME = "offpad-" + System.getProperty("offpad.version");

    @TempDir
    private static Path folder;

    private static Path lib;
    private static Path link;

    /** The bin folder of a second copy, as JDK 17 archives no class from a path with a space. */
    private static Path plain;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = Run.ROOT.resolve("apps/cli/target/" + NAME + ".tar.gz");
        Path programs = Files.createDirectory(folder.resolve("my programs"));
        Run.of("tar", "-xzf", archive.toString(), "-C", programs.toString()).quietOutput();
        lib = programs.resolve(NAME + "/lib");
        link = Files.createSymbolicLink(folder.resolve("offpad"), programs.resolve(NAME + "/bin/offpad"));
        Run.of("tar", "-xzf", archive.toString(), "-C", folder.toString()).quietOutput();
        plain = folder.resolve(NAME + "/bin");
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

    @ParameterizedTest
    @CsvSource({"tail -n 5 short.log, FOLLOWING", "demo, subpad", "attach --socket-dir sockets $!, STATE"})
    void aCommandStartsOnATerminalWithoutPicocliAndWithItsClassesArchived(String arguments, String shown)
            throws IOException {
        Tmux.assumeInstalled("script");
        Files.writeString(plain.resolve("short.log"), "a line\n");
        Path loaded = Files.createTempFile(plain, "loaded", ".txt");
        try (Tmux tmux = Tmux.shell(24, 80)) {
            // The tailer in the background is a JVM to attach to.
            tmux.run("cd " + Tmux.quote(plain.toString()) + "; export JAVA_HOME=" + Tmux.quote(Run.JAVA_HOME.toString())
                    + "; : >host.txt; ./offpad tail -f short.log >host.txt &"
                    + " until [ -s host.txt ]; do sleep 0.1; done"
                    + "; _JAVA_OPTIONS=-Xlog:class+load:file=" + loaded.getFileName() + " ./offpad " + arguments
                    + "; kill $!");
            tmux.awaitText(shown);
            List<String> classes = Files.readAllLines(loaded);
            tmux.press("q");
            tmux.awaitExit();

            assertThat(classes).hasSizeGreaterThan(500).noneMatch(line -> line.contains("picocli."));
            // Only a real terminal loads Signal. The JDK cannot archive every LambdaForm, nor its own events.
            assertThat(classes.stream().filter(line -> !line.matches(".*(shared objects|LambdaForm).*")))
                    .noneMatch(line -> line.contains("source: file:") || line.contains("sun.misc.Signal"))
                    .hasSizeLessThan(25);
        }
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
