package dev.offpad.cli.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.agent.link.HostMessage;
import dev.offpad.agent.link.SocketFolder;
import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.cli.Main;
import dev.offpad.testing.Tmux;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
@EnabledOnOs(OS.LINUX)
class AttachInTmuxTest {
    @TempDir
    private Path sockets;

    private Tmux tmux;
    private Tmux.State before;

    @BeforeEach
    void openTerminal() {
        tmux = Tmux.shell(24, 80);
        before = tmux.state();
    }

    @AfterEach
    void closeTerminal() {
        if (tmux != null) {
            tmux.close();
        }
    }

    @Test
    void aJvmWithNoFlagsGetsADashboardThatSortsScrollsShowsAStackAndResizes() throws IOException {
        try (Child host = Child.jvm()) {
            List<String> rows = attach(host);
            assertThat(rows.get(0)).contains(host.pid(), "Child$Shop");
            assertThat(rows.get(1)).contains("CPU", "Heap", "GC");

            tmux.press("s", "s", "s", "End");
            tmux.awaitScreen(screen -> screen.get(21).startsWith(" worker-49"));
            tmux.press("Up", "Enter");
            tmux.awaitText("STACK of worker-48");
            tmux.awaitText("java.lang.Thread.run");
            tmux.press("Escape");
            tmux.awaitScreen(screen -> screen.get(21).startsWith(" worker-49"));
            tmux.resize(12, 50);
            tmux.awaitScreen(screen -> screen.get(1).startsWith(" CPU") && isKeyLine(screen.get(11)));

            tmux.press("q");
            assertLeftAsFound(0);
            host.finishUndisturbed();
        }
    }

    @Test
    void aJvmThatForbidsAttachingIsWatchedThroughJavaagent() throws IOException {
        try (Child host = Child.jvm("-XX:+DisableAttachMechanism", "-javaagent:" + AgentJar.find() + "=" + sockets)) {
            attach(host);
            tmux.press("s", "s", "s", "PageDown");
            tmux.awaitScreen(screen -> screen.get(23).matches(".* (14-26|13-24) of .*"));

            tmux.press("C-c");
            assertLeftAsFound(130);
            host.finishUndisturbed();
        }
    }

    @Test
    void suspendingGivesTheTerminalBackAndResumingRepaints() throws IOException {
        try (Child host = Child.jvm()) {
            attach(host);
            tmux.press("C-z");
            assertThat(tmux.awaitExit()).isGreaterThan(128);
            assertThat(tmux.state()).isEqualTo(before);

            tmux.type("fg\r");
            assertThat(awaitDashboard()).anyMatch(row -> row.startsWith(" THREAD"));
            tmux.jvm().destroy();
            assertLeftAsFound(143);
        }
    }

    @Test
    void aKilledHostEndsTheViewerAndTheNextOneSweepsUpItsSocket() throws IOException {
        Child host = Child.jvm();
        try (host) {
            attach(host);
        }

        tmux.awaitText("offpad attach: " + host.pid() + " has exited");
        assertLeftAsFound(0);

        try (Child next = Child.jvm()) {
            attach(next);
            assertThat(sockets.toFile().list()).containsExactly(next.pid() + ".sock");
        }
    }

    @Test
    void aFrozenHostIsSaidToBeSoAndTheKeyboardStillWorks() throws IOException {
        try (Child host = Child.jvm()) {
            attach(host);
            host.signal("STOP");

            tmux.awaitText("no data for");
            tmux.awaitText("it is stopped");
            tmux.type("j".repeat(1000));
            tmux.press("q");
            assertLeftAsFound(0);
            host.signal("CONT");
            host.finishUndisturbed();
        }
    }

    @Test
    void closingTheTerminalEndsTheViewerAndNotTheHost() throws IOException {
        try (Child host = Child.jvm()) {
            attach(host);
            ProcessHandle viewer = tmux.jvm();

            tmux.hangUp();

            Tmux.await("the viewer to end", () -> viewer.info().command(), Optional::isEmpty);
            host.finishUndisturbed();
        }
    }

    @Test
    void theAgentsReasonForARefusalIsShown() throws IOException {
        assertAnswerIsReported(new HostMessage(HostMessage.Kind.DROPPED, "it is full"), ": it is full");
    }

    @Test
    void anAgentOfAnotherReleaseIsNamed() throws IOException {
        assertAnswerIsReported(new HostMessage(HostMessage.Kind.WELCOME, "offpad 2"), "from another release");
    }

    @Test
    void anAgentThatDoesNotAnswerTheGreetingIsSentNoKeyThatItWouldRefuse() throws IOException {
        try (Child host = Child.jvm();
                ServerSocketChannel agent =
                        SocketFolder.open(sockets).listen(host.handle().pid())) {
            run(host);
            try (SocketChannel viewer = agent.accept()) {
                viewer.write(new HostMessage(HostMessage.Kind.WELCOME, HostMessage.PROTOCOL).encode());
                viewer.write(new HostMessage(HostMessage.Kind.FRAME, "dashboard").encode());
                tmux.awaitText("dashboard");
                tmux.press("Enter", "/", "s");

                DataInputStream messages = new DataInputStream(Channels.newInputStream(viewer));
                ViewerMessage message;
                do {
                    message = ViewerMessage.decode(messages.readLong());
                } while (!(message instanceof ViewerMessage.Key));
                assertThat(message).isEqualTo(ViewerMessage.Key.NEXT_ORDER);

                tmux.press("q");
                tmux.awaitText("shows no stacks until it is restarted");
            }
            assertLeftAsFound(0);
        }
    }

    private void assertAnswerIsReported(HostMessage answer, String report) throws IOException {
        try (Child host = Child.jvm();
                ServerSocketChannel agent =
                        SocketFolder.open(sockets).listen(host.handle().pid())) {
            run(host);
            try (SocketChannel viewer = agent.accept()) {
                viewer.write(answer.encode());
            }

            tmux.awaitText(report);
            assertLeftAsFound(1);
        }
    }

    private void run(Child host) {
        tmux.run(Tmux.java(Main.class, "attach", "--socket-dir", sockets.toString(), host.pid()));
    }

    private List<String> attach(Child host) {
        run(host);
        return awaitDashboard();
    }

    private List<String> awaitDashboard() {
        return tmux.awaitScreen(screen -> screen.get(22).startsWith(" agent") && isKeyLine(screen.get(23)));
    }

    private static boolean isKeyLine(String row) {
        return row.startsWith(" q quit");
    }

    private void assertLeftAsFound(int status) {
        assertThat(tmux.awaitExit()).isEqualTo(status);
        assertThat(tmux.state()).isEqualTo(before);
    }
}
