package dev.offpad.agent;

import static dev.offpad.testing.Tmux.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the agent must never do to its host. */
@Timeout(90)
@EnabledOnOs(OS.LINUX)
class HostSafetyTest {
    @TempDir
    private Path scratch;

    @Test
    void itAddsOneDaemonThreadAndNoPropertyOrSignalHandler() throws Exception {
        try (Host host = Host.withoutAgent(scratch)) {
            String properties = host.ask("properties");
            String signals = host.caughtSignals();
            List<String> threads = List.of(host.ask("threads").split("[\\[\\],] ?"));

            host.loadAgent();
            host.loadAgent();
            try (TestViewer viewer = host.view(24, 80)) {
                viewer.nextFrame();

                assertThat(host.ask("properties")).isEqualTo(properties);
                assertThat(host.caughtSignals()).isEqualTo(signals);
                assertThat(host.ask("threads").split("[\\[\\],] ?"))
                        .filteredOn(name -> !threads.contains(name) && !name.equals("Attach Listener"))
                        .containsExactly("offpad-agent");
                host.finishQuietly();
            }
            assertThat(host.socket()).doesNotExist();
        }
    }

    @Test
    void withNoViewerItHoldsNoCells() throws IOException {
        try (Host host = Host.withAgent(scratch)) {
            long before = Long.parseLong(host.ask("collect"));
            try (TestViewer viewer = host.view(300, 600)) {
                assertThat(viewer.rows().get(299)).startsWith(" q quit");
                assertThat(Long.parseLong(host.ask("collect")) - before).isGreaterThan(100_000);
            }

            // The JDK keeps its own small buffer for the thread's socket calls.
            await("the cells to be freed", () -> Long.parseLong(host.ask("collect")) - before, kept -> kept < 20_000);
        }
    }

    @Test
    void withNoViewerOrAFrozenOneItWaitsWithoutATimeout() throws IOException {
        try (Host host = Host.withAgent(scratch)) {
            awaitEndlessWait(host);
            try (TestViewer frozen = host.view(24, 80)) {
                frozen.nextFrame();
                awaitEndlessWait(host);
            }
            awaitEndlessWait(host);
        }
    }

    @Test
    void anInterruptNeitherEndsItNorMakesItSpin() throws IOException {
        try (Host host = Host.withAgent(scratch);
                TestViewer viewer = host.view(24, 80)) {
            host.ask("interrupt");

            await("the interrupt to be cleared", () -> host.ask("interrupted"), "false"::equals);
            assertThat(viewer.nextFrame().get(23)).startsWith(" q quit");
        }
    }

    private static void awaitEndlessWait(Host host) {
        await(
                "a wait without a timeout",
                host::agentSystemCall,
                call -> call.size() > 4 && call.get(4).matches("0xf{8,}"));
    }

    @Test
    void viewersComeAndGoAndLeaveNothingBehind() throws IOException {
        try (Host host = Host.withAgent(scratch)) {
            host.view(24, 80).close();
            String threads = host.ask("threads");
            long direct = Long.parseLong(host.ask("direct"));
            awaitEndlessWait(host);
            int descriptors = host.descriptors();

            for (int i = 0; i < 30; i++) {
                host.view(24, 80).close();
                host.connect().close();
            }

            await("the descriptors to close", host::descriptors, count -> count <= descriptors);
            assertThat(host.ask("threads")).isEqualTo(threads);
            assertThat(Long.parseLong(host.ask("direct"))).isLessThan(3 * direct);
            host.finishQuietly();
        }
    }

    @Test
    void aHostWithoutDirectMemoryToSpareLosesOnlyThatViewer() throws IOException {
        try (Host host = Host.withAgent(scratch, "-XX:MaxDirectMemorySize=200k");
                TestViewer small = host.view(24, 80);
                TestViewer large = host.connect()) {
            large.send(TestViewer.screen(512, 1024));

            assertThat(large.awaitDrop()).startsWith("its agent failed with").containsIgnoringCase("memory");
            assertThat(small.nextFrame().get(23)).startsWith(" q quit");
            host.finishQuietly();
        }
    }

    @Test
    void itOutlivesAFullHeapInSilenceAndKeepsItsViewer() throws IOException {
        try (Host host = Host.withAgent(scratch, "-Xmx16m", "-XX:+UseSerialGC")) {
            try (TestViewer viewer = host.view(24, 80)) {
                viewer.nextFrame();
                host.tell("exhaust");
                while (!host.hasAnswered()) {
                    viewer.nextFrame();
                }
                assertThat(host.answer()).isEqualTo("released");

                host.ask("spin", "afterwards");
                assertThat(viewer.awaitText(" afterwards").get(23)).startsWith(" q quit");
            }

            try (TestViewer next = host.view(24, 80)) {
                assertThat(next.rows().get(23)).startsWith(" q quit");
            }
            host.finishQuietly();
        }
    }

    @Test
    void watchingPausesTheHostOnlyOnceForEachDeadlock() throws IOException {
        Path log = scratch.resolve("safepoints.log");
        try (Host host = Host.withAgent(scratch, "-Xlog:safepoint:file=" + log);
                TestViewer viewer = host.view(24, 80)) {
            host.ask("park", "idle");
            viewer.nextFrame();
            assertThat(pausesForThreads(log)).isZero();

            host.ask("deadlock");
            viewer.awaitText("deadlock  left → right → left");
            viewer.nextFrame();

            assertThat(pausesForThreads(log)).isOne();
        }
    }

    private static long pausesForThreads(Path log) throws IOException {
        return Files.readAllLines(log).stream()
                .filter(line -> line.matches(".*\"(ThreadDump|FindDeadlocks)\".*"))
                .count();
    }

    @Test
    void aHostWithoutTheManagementModulesSaysSo() throws IOException {
        try (Host host = Host.withAgent(scratch, "--limit-modules", "java.instrument");
                TestViewer viewer = host.connect()) {
            assertThat(viewer.awaitDrop()).isEqualTo("it runs without the jdk.management module");
            host.finishQuietly();
        }
    }

    @Test
    void everyFileInTheJarHasANameOfItsOwn() throws IOException {
        try (JarFile jar = new JarFile(Host.AGENT_JAR.toFile())) {
            assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName))
                    .filteredOn(name -> !name.startsWith("dev/offpad/hosted/"))
                    .containsExactly(JarFile.MANIFEST_NAME);
        }
    }

    @Test
    void itUsesNoneOfTheHostsOwnAgronaOrOffpad() throws IOException {
        Path loaded = scratch.resolve("classes.log");
        try (Host host = Host.withAgent(
                        scratch,
                        "-cp",
                        Host.OWN_CLASSES + File.pathSeparator + System.getProperty("java.class.path"),
                        "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                        "-Xlog:class+load:file=" + loaded);
                TestViewer viewer = host.view(24, 80)) {
            viewer.nextFrame();

            assertThat(Files.readAllLines(loaded))
                    .anyMatch(line -> line.contains(" dev.offpad.hosted.Display "))
                    .noneMatch(line -> line.matches(".*] (org\\.agrona|dev\\.offpad\\.(?!hosted|agent\\.Host)).*"));
            assertThat(host.ask("agrona")).isEqualTo("42");
            host.finishQuietly();
        }
    }

    @Test
    void aFolderThatOthersCanEnterGetsNoSocketAndTheHostStartsAnyway() throws IOException {
        Path sockets = Files.createDirectory(Host.socketsIn(scratch));
        Files.setPosixFilePermissions(sockets, PosixFilePermissions.fromString("rwxr-xr-x"));
        try (Host host = Host.withAgent(scratch)) {
            assertThat(sockets).isEmptyDirectory();
            assertThat(host.ask("threads")).doesNotContain("offpad");
            host.finishQuietly();
        }
    }

    @Test
    void theNextAgentRemovesTheSocketOfAKilledHost() throws IOException {
        Host killed = Host.withAgent(scratch);
        killed.close();
        assertThat(killed.socket()).exists();

        try (Host next = Host.withAgent(scratch)) {
            assertThat(killed.socket()).doesNotExist();
            assertThat(next.socket()).exists();
        }
    }

    @Test
    void loadingAgainRestoresADeletedSocketAndKeepsTheViewers() throws Exception {
        try (Host host = Host.withAgent(scratch);
                TestViewer early = host.view(24, 80)) {
            Files.delete(host.socket());
            host.loadAgent();

            try (TestViewer late = host.view(24, 80)) {
                late.awaitText("2/8 viewers");
                early.awaitText("2/8 viewers");
            }
        }
    }
}
