package dev.offpad.cli.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.offpad.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code offpad attach --report}, with no terminal. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class ReportTest {
    @TempDir
    private Path sockets;

    @Test
    void itHasTheFiguresTheDeadlockTheBusiestThreadsAndEveryStack() throws IOException {
        try (Child host = Child.troubled()) {
            host.cause(Trouble.DEADLOCK);

            String report = reportOf(host, List.of());

            assertThat(report)
                    .startsWith(host.pid() + " " + Trouble.class.getName() + ", Java ")
                    .containsSubsequence("\nCPU ", "\nHeap ", "\nGC ", "\nMetaspace ", "Found a deadlock", "Busiest")
                    .containsPattern("\"teller-0\" waiting\n    waits for .*ReentrantLock.*, held by \"teller-1\"\n")
                    .doesNotContain("\033");
            assertThat(report.lines().filter(line -> line.contains("Trouble.idle(")))
                    .hasSize(200);
            host.finishUndisturbed();
        }
    }

    @Test
    void withASocketFolderOfTheirOwnNeitherEndNeedsAWritableTmp() throws IOException {
        List<String> readOnly = List.of(
                "unshare",
                "--map-root-user",
                "--mount",
                "sh",
                "-c",
                "mount --bind $0 $0 && mount --rbind /tmp /tmp && mount -o remount,bind,ro /tmp && exec \"$@\"",
                sockets.toString());
        List<String> refusesWrites = new ArrayList<>(readOnly);
        refusesWrites.addAll(List.of("test", "!", "-w", "/tmp"));
        assumeTrue(succeeds(refusesWrites), "needs unshare and mount namespaces");

        List<String> command = new ArrayList<>(readOnly);
        command.addAll(Child.java(Child.Shop.class, "-javaagent:" + AgentJar.find() + "=" + sockets));
        try (Child host = new Child(command)) {
            // The viewer joins it, as one does a container.
            String report = reportOf(
                    host,
                    List.of("nsenter", "--target", host.pid(), "--user", "--mount", "--wd", "--preserve-credentials"));

            assertThat(report).contains("Busiest threads", "\"worker-49\" waiting");
            host.finishUndisturbed();
        }
    }

    private static boolean succeeds(List<String> command) {
        try {
            return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private String reportOf(Child host, List<String> through) throws IOException {
        List<String> command = new ArrayList<>(through);
        command.addAll(List.of(System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("attach", "--report", "--socket-dir", sockets.toString(), host.pid()));
        Path errors = sockets.resolve("errors");
        Process viewer =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String report = new String(viewer.getInputStream().readAllBytes(), UTF_8);
        assertThat(viewer.onExit().join().exitValue())
                .as("%s", Files.readString(errors))
                .isZero();
        return report;
    }
}
