package dev.offpad.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Attribute;
import dev.offpad.Border;
import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Scrollback;
import dev.offpad.Style;
import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.Signal;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;

/** One log and a dashboard for several SSH viewers, each with its own place and size. */
public final class Serve {
    private static final Style BOLD = Style.PLAIN.with(Attribute.BOLD);
    private static final Style DIM = Style.PLAIN.with(Attribute.DIM);
    private static final Duration FRAME = Duration.ofMillis(100);
    private static final AtomicInteger VIEWERS = new AtomicInteger();

    private Serve() {}

    public static void main(String[] arguments) throws IOException, GeneralSecurityException, InterruptedException {
        // The server shows nothing itself. Its display is only the home of the log and of its memory budget.
        try (Display home = Display.on(OutputStream.nullOutputStream(), 1, 1, Capabilities.of(ColorDepth.RGB));
                SshServer server = SshServer.setUpDefaultServer()) {
            Scrollback log = home.newScrollback(100_000);
            server.setShellFactory(channel -> new Viewer(log));
            listen(server);
            for (long order = 1; server.isOpen(); order++) {
                String status = order % 7 == 0 ? "\033[33mWARN\033[m" : "\033[32mINFO\033[m";
                log.appendLine(
                        status + " order " + order + " took " + (order * 37 % 90 + 5) + " ms to reach the depot");
                Thread.sleep(200);
            }
        }
    }

    private static void listen(SshServer server) throws IOException, GeneralSecurityException {
        byte[] secret = new byte[10];
        new SecureRandom().nextBytes(secret);
        String password = HexFormat.of().formatHex(secret);
        // By default the keys in ~/.ssh/authorized_keys would be let in too.
        server.setUserAuthFactories(List.of(UserAuthPasswordFactory.INSTANCE));
        server.setPasswordAuthenticator(
                (user, given, session) -> MessageDigest.isEqual(given.getBytes(UTF_8), password.getBytes(UTF_8)));
        SimpleGeneratorHostKeyProvider hostKey = new SimpleGeneratorHostKeyProvider();
        server.setKeyPairProvider(hostKey);
        server.setHost(InetAddress.getLoopbackAddress().getHostAddress());
        server.start();

        System.out.println("In other terminals, run this. Ctrl-C stops the server.");
        System.out.println("  ssh -o UserKnownHostsFile=/dev/null -p " + server.getPort() + " " + server.getHost());
        System.out.println("Host key: "
                + KeyUtils.getFingerPrint(hostKey.loadKeys(null).get(0).getPublic()));
        System.out.println("Password: " + password);
    }

    /** One SSH session. MINA runs it on a thread of its own. */
    private static final class Viewer extends AbstractCommandSupport {
        private final Scrollback shared;
        private final StringBuilder figures = new StringBuilder();

        Viewer(Scrollback shared) {
            super("viewer", null);
            this.shared = shared;
        }

        @Override
        public void run() {
            Map<String, String> variables = getEnvironment().getEnv();
            Options options = Options.fullScreen().paced(30);
            shared.append("a viewer joins, which makes " + VIEWERS.incrementAndGet() + "\n", BOLD);
            int status = 1;
            try (LanternaDisplay terminal =
                    LanternaDisplay.open(getInputStream(), getOutputStream(), rows(), cols(), variables, options)) {
                getEnvironment().addSignalListener((channel, signal) -> terminal.resize(rows(), cols()), Signal.WINCH);
                show(terminal);
                status = 0;
            } catch (IOException | IllegalArgumentException e) {
                shared.append("a viewer was lost: " + e.getMessage() + "\n", BOLD);
            } finally {
                VIEWERS.decrementAndGet();
                onExit(status);
            }
        }

        private void show(LanternaDisplay terminal) throws IOException {
            Display display = terminal.display();
            display.setCursorVisible(false);
            Scrollback lines = display.newScrollback(shared);
            Window dashboard = display.newWindow(display.area());
            List<Rect> panes = List.of();
            Event event = new Event.Resize(display.rows(), display.cols());
            do {
                if (event instanceof Event.Resize) {
                    panes = display.area().splitRows(3, Rect.share(1));
                    dashboard.place(panes.get(0));
                }
                draw(dashboard, lines);
                lines.stage(panes.get(1));
                display.update();
                event = terminal.poll(FRAME);
            } while (event instanceof Event.Key key
                    ? handle(key, lines, panes.get(1))
                    : !(event instanceof Event.HangUp));
        }

        private void draw(Window dashboard, Scrollback lines) {
            figures.setLength(0);
            figures.append("viewers ").append(VIEWERS.get()).append(" · lines ").append(lines.endLine());
            figures.append(lines.isFollowing() ? " · following" : " · held");
            dashboard.erase();
            dashboard.border(dashboard.area(), Border.ROUNDED, DIM, "q quit  ↑↓ PgUp PgDn Home End", DIM);
            if (dashboard.rows() > 1 && dashboard.cols() > 4) {
                dashboard.printClipped(1, 2, dashboard.cols() - 4, figures, BOLD);
            }
            dashboard.stage();
        }

        /** Returns whether to go on. */
        private static boolean handle(Event.Key key, Scrollback lines, Rect area) {
            switch (key.code()) {
                case UP -> lines.scroll(-1);
                case DOWN -> lines.scroll(1);
                case PAGE_UP -> lines.scroll(-area.rows());
                case PAGE_DOWN -> lines.scroll(area.rows());
                case HOME -> lines.scrollTo(0);
                case END -> lines.setFollowing(true);
                default -> {}
            }
            return !key.is('q') && !(key.ctrl() && key.codePoint() == 'c');
        }

        // A screen costs memory, and a viewer may claim any size.

        private int rows() {
            return Math.min(200, Integer.parseInt(getEnvironment().getEnv().getOrDefault(Environment.ENV_LINES, "0")));
        }

        private int cols() {
            return Math.min(
                    600, Integer.parseInt(getEnvironment().getEnv().getOrDefault(Environment.ENV_COLUMNS, "0")));
        }
    }
}
