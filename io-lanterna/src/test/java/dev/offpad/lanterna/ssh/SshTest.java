package dev.offpad.lanterna.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.Signal;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.UserAuthNoneFactory;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Displays on the streams of a real SSH server, for real clients in tmux. One thread draws for all of them. */
class SshTest {
    private static final int FRAMES = 100;

    private final SshServer server = SshServer.setUpDefaultServer();
    private final Map<String, Shell> shells = new ConcurrentHashMap<>();
    private final Map<String, Tmux> clients = new HashMap<>();
    private final Random random = new Random(1);

    @BeforeEach
    void startServer() throws IOException {
        Tmux.assumeInstalled("ssh");
        server.setHost(InetAddress.getLoopbackAddress().getHostAddress());
        server.setKeyPairProvider(new SimpleGeneratorHostKeyProvider());
        server.setUserAuthFactories(List.of(UserAuthNoneFactory.INSTANCE));
        server.setShellFactory(channel -> new Shell());
        server.start();
    }

    @AfterEach
    void stopAll() throws IOException {
        clients.values().forEach(Tmux::close);
        server.stop(true);
        shells.values().forEach(shell -> shell.viewer.close());
    }

    @Test
    void aSlowAndAFrozenViewerCostTheOthersNoFrame() throws Exception {
        try (SlowLink link = new SlowLink(server.getPort(), 12_000)) {
            Shell small = connect("small", 10, 40, server.getPort());
            Shell large = connect("large", 40, 120, server.getPort());
            Shell slow = connect("slow", 24, 80, link.port());
            Shell frozen = connect("frozen", 30, 100, server.getPort());
            long frozenTerminal = Long.parseLong(clients.get("frozen").format("#{pid}"));
            Tmux.signal("STOP", frozenTerminal);
            try {
                for (int frame = 0; frame < FRAMES; frame++) {
                    drawAndAwait(frame, List.of(small, large));
                }
            } finally {
                Tmux.signal("CONT", frozenTerminal);
            }

            assertThat(List.of(small.frames(), large.frames())).allMatch(frames -> frames > FRAMES);
            assertThat(frozen.frames()).isLessThan(FRAMES / 2);
            assertThat(slow.frames()).isGreaterThan(1);
            clients.forEach((name, client) -> client.awaitText(name + " frame " + (FRAMES - 1)));
        }
    }

    @Test
    void aViewersResizeKeysAndEndAreEventsAndItsTerminalIsRestored() throws IOException {
        Shell stays = connect("stays", 10, 40, server.getPort());
        Shell leaves = connect("leaves", 10, 40, server.getPort());
        Tmux client = clients.get("stays");

        client.resize(12, 50);
        assertThat(stays.viewer.poll()).isEqualTo(new Event.Resize(12, 50));
        client.press("C-c");
        assertThat(stays.viewer.poll()).isEqualTo(new Event.Key(KeyCode.CHARACTER, 'c', true, false, false));
        clients.get("leaves").hangUp();
        assertThat(leaves.viewer.poll()).isEqualTo(new Event.HangUp());
        stays.viewer.close();
        stays.exit.onExit(0);

        assertThat(client.awaitExit()).isZero();
        assertThat(client.state()).isEqualTo(stays.before);
        assertThat(String.join("\n", client.rows())).doesNotContain("^[");
    }

    private Shell connect(String name, int rows, int cols, int port) {
        Tmux client = Tmux.shell(rows, cols);
        clients.put(name, client);
        Tmux.State before = client.state();
        client.run("ssh -F /dev/null -o BatchMode=yes -o StrictHostKeyChecking=no -o UserKnownHostsFile=/dev/null"
                + " -o IdentityAgent=none -o PubkeyAuthentication=no -p " + port + " " + name + "@" + server.getHost());
        Tmux.await(name + "'s session", client::rows, unused -> shells.containsKey(name));
        Shell shell = shells.get(name);
        shell.before = before;
        assertThat(List.of(shell.window.rows(), shell.window.cols())).containsExactly(rows, cols);
        shell.draw(name + " is here");
        client.awaitText("is here");
        return shell;
    }

    /** Waits, without a clock, until these viewers have been sent this very frame. */
    private void drawAndAwait(int frame, List<Shell> keepingUp) {
        List<Long> before = keepingUp.stream().map(Shell::frames).toList();
        shells.forEach((name, shell) -> shell.draw(name + " frame " + frame));
        for (int index = 0; index < keepingUp.size(); index++) {
            long earlier = before.get(index);
            Tmux.await("frame " + frame, keepingUp.get(index)::frames, frames -> frames > earlier);
        }
    }

    /** All that it takes to put a display on a session. */
    private final class Shell implements Command {
        InputStream in;
        OutputStream out;
        ExitCallback exit;
        LanternaDisplay viewer;
        Window window;
        Tmux.State before;

        @Override
        public void start(ChannelSession channel, Environment environment) throws IOException {
            Map<String, String> variables = environment.getEnv();
            Options options = Options.fullScreen().paced(60);
            viewer = LanternaDisplay.open(in, out, rows(variables), cols(variables), variables, options);
            environment.addSignalListener(
                    (session, signal) -> viewer.resize(rows(variables), cols(variables)), Signal.WINCH);
            window = viewer.display().newWindow(0, 0, 0, 0);
            shells.put(channel.getSession().getUsername(), this);
        }

        /** Every cell changes, so a frame is as large as the screen. */
        void draw(String title) {
            window.moveCursor(0, 0);
            random.ints((long) window.rows() * window.cols() - 1, 'A', 'Z').forEach(window::printCodePoint);
            window.print(0, 0, title);
            window.refresh();
        }

        long frames() {
            return viewer.display().frames();
        }

        @Override
        public void setInputStream(InputStream stream) {
            in = stream;
        }

        @Override
        public void setOutputStream(OutputStream stream) {
            out = stream;
        }

        @Override
        public void setErrorStream(OutputStream stream) {}

        @Override
        public void setExitCallback(ExitCallback callback) {
            exit = callback;
        }

        @Override
        public void destroy(ChannelSession channel) {}

        private static int rows(Map<String, String> variables) {
            return Integer.parseInt(variables.get(Environment.ENV_LINES));
        }

        private static int cols(Map<String, String> variables) {
            return Integer.parseInt(variables.get(Environment.ENV_COLUMNS));
        }
    }
}
