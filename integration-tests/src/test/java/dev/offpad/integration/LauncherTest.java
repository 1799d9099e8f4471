package dev.offpad.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherTest {
    @TempDir
    private Path folder;

    private FakeTree tree;

    @BeforeEach
    void createTree() throws IOException {
        tree = new FakeTree(folder);
    }

    @Test
    void itBuildsOnceWithProgressOnStandardErrorOnly() {
        Run first = tree.launch("demo");
        Run second = tree.launch("demo");

        assertThat(first.err()).startsWith("offpad: building").hasLineCount(1);
        assertThat(first.out()).doesNotContain("chatter").endsWith("dev.offpad.cli.Main\ndemo\n");
        assertThat(second.quietOutput()).endsWith("dev.offpad.cli.Main\ndemo\n");
        assertThat(tree.builds()).isEqualTo(1);
    }

    @Test
    void itBecomesTheJvmAndLeavesItArgumentsInputAndStatus() {
        ProcessBuilder command = tree.command(tree.resolve("offpad"), "tail", "a  b", "", "*");
        command.environment().put("STATUS", "7");
        Run run = Run.of(command, "piped\n");

        assertThat(run.out())
                .startsWith("pid " + run.pid() + "\nlocale C.UTF-8\n")
                .endsWith("dev.offpad.cli.Main\ntail\na  b\n\n*\npiped\n");
        assertThat(run.status()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "tail", "attach", "example"})
    void aCommandMayLoadJLinesLibraryWithoutAWarning(String command) {
        assertThat(tree.launch(command).out()).contains("\n--enable-native-access=ALL-UNNAMED\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "tail", "attach"})
    void whereThereIsSttyACommandGetsNoFlagThatChangesTheModules(String command) throws IOException {
        tree.setTool("stty", "");

        assertThat(tree.launch(command).out()).contains("dev.offpad.cli.Main").doesNotContain("\n--");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "tail"})
    void withoutATerminalTheCompilersKeepTheirDefaults(String command) {
        assertThat(tree.launch(command).out()).contains("dev.offpad.cli.Main").doesNotContain("-XX:Tier");
    }

    @Test
    void itWorksThroughAChainOfLinks() throws IOException {
        Files.createSymbolicLink(folder.resolve("absolute"), tree.resolve("offpad"));
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("my bin")).resolve("op"), Path.of("../absolute"));

        assertThat(Run.of(tree.command(link, "demo"), "").out()).endsWith("demo\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "apps/cli/pom.xml", "engine/src/main/A.java", "engine/src/main"})
    void aNewerSourceOrFolderIsBuiltAgain(String source) throws IOException {
        tree.launch();
        Instant past = Instant.now().minusSeconds(100);
        try (Stream<Path> files = Files.walk(tree.resolve("."))) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.from(past));
            }
        }
        tree.launch();
        assertThat(tree.builds()).isEqualTo(1);

        Files.setLastModifiedTime(tree.resolve(source), FileTime.from(past.plusSeconds(10)));
        tree.launch();
        tree.launch();
        assertThat(tree.builds()).isEqualTo(2);
    }

    @Test
    void replayAndBenchGetTheBenchmarksAndNoSmallHeap() {
        assertThat(tree.launch("replay", "time").out())
                .contains("bench/bench.jar")
                .doesNotContain("-Xmx", "javaagent", "bench/engine.jar")
                .endsWith("dev.offpad.bench.replay.Replay\ntime\n");
        assertThat(tree.launch("bench", "--quick").out())
                .doesNotContain("-Xmx")
                .endsWith("-Doffpad.root=" + tree.resolve("") + "\ndev.offpad.bench.Bench\n--quick\n");
        assertThat(tree.launch("tail").out()).contains("-Xmx").doesNotContain("bench.jar");
    }

    @Test
    void anExampleGetsTheExamplesAndTheSourceTree() {
        assertThat(tree.launch("example", "monitor").out())
                .contains("examples/examples.jar", "examples/sshd.jar")
                .doesNotContain("lib/sshd.jar")
                .endsWith("-Doffpad.root=" + tree.resolve("") + "\ndev.offpad.examples.menu.Menu\nmonitor\n");
    }

    @Test
    void aFailedBuildShowsItsErrorsAndIsTriedAgain() throws IOException {
        Path broken = Files.createFile(tree.resolve("broken"));
        Run failed = tree.launch("demo");
        Files.delete(broken);

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("A.java: oops").endsWith("offpad: the build failed\n");
        assertThat(tree.launch("demo").out()).endsWith("demo\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"javac", "mvn", "java"})
    void aMissingToolIsNamed(String tool) throws IOException {
        tree.removeTool(tool);
        Run run = tree.launch("demo");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).containsPattern("(JDK|Maven|Java 17).* and " + tool + " (was not found|is not on)");
    }

    @Test
    void anOldJdkIsNamed() throws IOException {
        tree.setTool("javac", "echo javac 1.8.0_402 >&2");

        assertThat(tree.launch("demo").err()).contains("version 17 or later");
        assertThat(tree.builds()).isZero();
    }

    @Test
    void aSecondCopyWaitsForTheFirstOnesBuild() throws IOException, InterruptedException {
        Path hold = Files.createFile(tree.resolve("hold"));
        Path progress = folder.resolve("progress");
        Process first = start(folder.resolve("first"));
        Process second;
        try {
            Tmux.await("the build", tree::builds, builds -> builds == 1);
            second = start(progress);
            Tmux.await("a message", progress.toFile()::length, length -> length > 0);
        } finally {
            Files.delete(hold);
        }

        assertThat(first.waitFor()).isZero();
        assertThat(second.waitFor()).isZero();
        assertThat(progress).hasContent("offpad: waiting for the build that process " + first.pid() + " started");
        assertThat(tree.builds()).isEqualTo(1);
    }

    @Test
    void theLockOfAKilledBuildIsBroken() throws IOException {
        long dead = Run.of("true").pid();
        Files.createSymbolicLink(
                Files.createDirectories(tree.resolve("target/launcher")).resolve("lock"), Path.of("" + dead));

        assertThat(tree.launch("demo").out()).endsWith("demo\n");
    }

    private Process start(Path errors) throws IOException {
        Process process = tree.command(tree.resolve("offpad"), "demo")
                .redirectError(errors.toFile())
                .start();
        process.getOutputStream().close();
        return process;
    }
}
