package dev.offpad.cli.attach;

import static dev.offpad.testing.Tmux.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.offpad.agent.link.SocketFolder;
import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.PlainParser;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding JVMs, and leaving everything else alone. Every process here is the test's own child. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class RefusalsTest {
    @TempDir
    private Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"0", "12x", "99999999999999999999", ""})
    void whatIsNoPidIsRefused(String pid) {
        assertThat(refusalOf(pid)).isEqualTo("that is no process ID; without one, this command lists your JVMs");
    }

    @Test
    void aProcessThatHasGoneIsRefused() throws IOException {
        Child gone = Child.shell();
        gone.close();

        assertThat(refusalOf(gone.pid())).isEqualTo("there is no such process");
    }

    @Test
    void aProcessThatIsNoJvmGetsNoSignal() throws IOException {
        try (Child shell = Child.shell()) {
            assertThat(refusalOf(shell.pid())).isEqualTo("it is bash, not a JVM");
            shell.finishUndisturbed();
        }
    }

    @Test
    void aProcessThatOnlyLinksTheJvmsLibraryGetsNoSignal() throws IOException {
        Path library = Path.of(System.getProperty("java.home"), "lib", "server", "libjvm.so");
        try (Child shell = Child.shell("env", "LD_PRELOAD=" + library)) {
            assertThatIOException().isThrownBy(() -> load(shell)).withMessageContaining("is no HotSpot JVM");
            shell.finishUndisturbed();
        }
    }

    @Test
    void anotherUsersProcessGetsNoSignalEvenFromRoot() throws IOException {
        assumeTrue(SocketFolder.currentUser() == 0 && new File("/usr/bin/setpriv").exists(), "needs root and setpriv");
        try (Child shell = Child.shell("setpriv", "--reuid=65534")) {
            assertThat(refusalOf(shell.pid()))
                    .isEqualTo("it belongs to another user (UID 65534); run this command as that user");
            shell.finishUndisturbed();
        }
    }

    @Test
    void aThreadsIdIsNotTakenForItsProcess() throws IOException {
        try (Child jvm = Child.jvm()) {
            String thread = Arrays.stream(new File("/proc/" + jvm.pid() + "/task").list())
                    .filter(id -> !id.equals(jvm.pid()))
                    .findFirst()
                    .orElseThrow();

            assertThat(refusalOf(thread)).isEqualTo("it is a thread of process " + jvm.pid() + ", not a process");
            jvm.finishUndisturbed();
        }
    }

    @Test
    void aStoppedJvmIsRefusedAtOnce() throws IOException {
        try (Child jvm = Child.jvm()) {
            jvm.signal("STOP");
            await("it to stop", () -> stateOf(jvm), state -> state == 'T');

            assertThat(refusalOf(jvm.pid())).isEqualTo("it is stopped; continue it first");
            jvm.signal("CONT");
            jvm.finishUndisturbed();
        }
    }

    private static char stateOf(Child child) {
        try {
            return new Proc(child.handle().pid()).state();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-XX:-UsePerfData | -XX:+DisableAttachMechanism | ''",
                "-XX:-UsePerfData | @FILE | -Xmx64m \"-XX:+DisableAttachMechanism\" # -XX:-DisableAttachMechanism",
                "-XX:+UsePerfData | @FILE | -XX:+DisableAttachMechanism",
                "-XX:-UsePerfData | -XX:VMOptionsFile=FILE | -XX:+DisableAttachMechanism",
                "-XX:-UsePerfData | -XX:Flags=FILE | +DisableAttachMechanism"
            })
    void aJvmThatForbidsAttachingIsNotMadeToDumpItsThreads(String counters, String option, String file)
            throws IOException {
        Path options = Files.writeString(scratch.resolve("options"), file);
        Path relative = Path.of("").toAbsolutePath().relativize(options);
        try (Child jvm = Child.jvm(counters, option.replace("FILE", relative.toString()))) {
            assertThatIOException()
                    .isThrownBy(() -> load(jvm))
                    .withMessage("it forbids attaching; start it with -javaagent:%s", AgentJar.find());
            jvm.finishUndisturbed();
        }
    }

    @Test
    void aJvmWithoutCountersIsReachedOnlyIfItsOptionsCanBeReadAndAllowIt() throws IOException {
        Path options = Files.writeString(scratch.resolve("options"), "-XX:+DisableAttachMechanism");
        try (Child jvm = Child.jvm("-XX:-UsePerfData", "@" + options, "-XX:-DisableAttachMechanism")) {
            Path moved = Files.move(options, scratch.resolve("moved"));
            assertThatIOException().isThrownBy(() -> load(jvm)).withMessageContaining(options + " cannot be read");

            Files.move(moved, options);
            load(jvm);
            jvm.finishUndisturbed();
        }
    }

    @Test
    void aJvmThatForbidsDynamicAgentsPointsToJavaagent() throws IOException {
        try (Child jvm = Child.jvm("-XX:-EnableDynamicAgentLoading")) {
            assertThatIOException()
                    .isThrownBy(() -> load(jvm))
                    .withMessageContaining("start it with -javaagent:%s", AgentJar.find());
            jvm.finishUndisturbed();
        }
    }

    @Test
    void aJvmThatSigquitWouldKillIsReachedOnlyWithoutIt() throws IOException {
        try (Child jvm = Child.jvm("-Xrs")) {
            Path attachSocket = Path.of("/tmp/.java_pid" + jvm.pid());
            await("its attach listener", () -> Files.exists(attachSocket), exists -> exists);
            load(jvm);
            assertThat(scratch.resolve(jvm.pid() + ".sock")).exists();

            Files.delete(attachSocket);
            Files.delete(scratch.resolve(jvm.pid() + ".sock"));
            assertThatIOException().isThrownBy(() -> load(jvm)).withMessageContaining("takes attach requests");
            jvm.finishUndisturbed();
        }
    }

    @ParameterizedTest
    @CsvSource({"1.8, 8", "11, 11"})
    void anOldJavaIsNotGivenTheAgent(String version, String shown) {
        assertThatIOException()
                .isThrownBy(() -> AgentLoader.requireRecent(version))
                .withMessage("it runs Java %s, and the agent needs 17 or later", shown);
    }

    @Test
    void theViewerAlsoRefusesAFolderThatOthersCanEnter() throws IOException {
        Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwxrwxrwx"));
        try (Child jvm = Child.jvm()) {
            assertThat(refusalOf(jvm.pid())).endsWith("has mode rwxrwxrwx and must have rwx------");
        }
    }

    @Test
    void theListHasTheUsersJvmsAndSaysWhichHaveTheAgent() throws IOException {
        try (Child plain = Child.jvm("-XX:-UsePerfData");
                Child watched = Child.jvm("-javaagent:" + AgentJar.find() + "=" + scratch);
                Child shell = Child.shell()) {
            Stream<ProcessHandle> processes =
                    Stream.of(plain.handle(), watched.handle(), shell.handle(), ProcessHandle.current());

            assertThat(listOf(processes))
                    .containsExactlyInAnyOrder(
                            "PID  AGENT   MAIN",
                            plain.pid() + "  -       " + Child.Shop.class.getName(),
                            watched.pid() + "  loaded  " + Child.Shop.class.getName());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "java -Xmx1g -cp a:b --add-opens x/y=z com.shop.Main secret, com.shop.Main",
        "/usr/bin/java @options -jar shop.jar secret, shop.jar",
        "java -p mods -m shop/com.shop.Main, shop/com.shop.Main",
        "java --module=shop secret, shop",
        "jshell secret, jshell"
    })
    void aJvmIsNamedWithoutItsArguments(String commandLine, String name) {
        assertThat(Jvm.nameIn(List.of(commandLine.split(" ")))).isEqualTo(name);
    }

    @Test
    void aNameCannotControlTheTerminal() throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path disguised = Files.createSymbolicLink(scratch.resolve("\033[2J"), java);
        try (Child jvm =
                new Child(List.of(disguised.toString(), "-cp", "target/test-classes", Child.Shop.class.getName()))) {
            Files.delete(disguised);
            assertThat(listOf(Stream.of(jvm.handle()))).endsWith(jvm.pid() + "  -       " + scratch + "/?[2J");
        }
    }

    private List<String> listOf(Stream<ProcessHandle> processes) throws IOException {
        StringWriter out = new StringWriter();
        AttachCommand.list(
                Jvm.among(processes, SocketFolder.currentUser()), SocketFolder.open(scratch), new PrintWriter(out));
        return out.toString().lines().map(String::strip).toList();
    }

    private void load(Child child) throws IOException {
        child.target(scratch).connect().close();
    }

    private String refusalOf(String pid) {
        AttachCommand command = new AttachCommand();
        Arguments arguments = PlainParser.parse(command.syntax(), List.of("--socket-dir", scratch.toString(), pid));

        String message = assertThatIOException()
                .isThrownBy(() -> command.run(arguments))
                .withMessageStartingWith(pid + ": ")
                .actual()
                .getMessage();
        return message.substring(pid.length() + 2);
    }
}
