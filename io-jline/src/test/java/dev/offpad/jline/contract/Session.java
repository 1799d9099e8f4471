package dev.offpad.jline.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.api.Assumptions;

/** A {@link Program} and its {@link Peer}. A tty's program runs in a JVM of its own, on a pty that script(1) makes. */
final class Session implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 90_000;

    private final Peer peer;
    private final Socket orders;
    private final BufferedReader replies;

    Session(Place place, Sending sending) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            server.setSoTimeout(PATIENCE_MILLIS);
            int port = server.getLocalPort();
            boolean onTty = place == Place.TTY_BY_STTY || place == Place.TTY_BY_JLINE;
            peer = onTty ? startOnTty(place, sending, port) : startOnPipes(place, sending, port);
            orders = server.accept();
        }
        orders.setSoTimeout(PATIENCE_MILLIS);
        orders.setTcpNoDelay(true);
        replies = new BufferedReader(new InputStreamReader(orders.getInputStream(), UTF_8));
    }

    Peer peer() {
        return peer;
    }

    /** Has the program carry out an order, and returns its reply. */
    String have(String order) {
        try {
            orders.getOutputStream().write((order + "\n").getBytes(UTF_8));
            String reply = replies.readLine();
            assertThat(reply).as(order).isNotNull().doesNotStartWith(Program.FAILED);
            return reply;
        } catch (IOException e) {
            throw new AssertionError("no reply to " + order, e);
        }
    }

    void awaitThreads(int count) {
        Tmux.await(
                count + " threads",
                () -> have("threads"),
                names -> names.chars().filter(c -> c == ';').count() == count);
    }

    @Override
    public void close() throws IOException {
        try (orders) {
            peer.close();
        }
    }

    private static Peer startOnTty(Place place, Sending sending, int port) throws IOException {
        Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux has this script(1)");
        Tmux.assumeInstalled("script");
        String command = "stty rows %d cols %d; export STTY=$(command -v stty) %s; exec %s"
                .formatted(
                        Place.ROWS,
                        Place.COLS,
                        place == Place.TTY_BY_JLINE ? "PATH=/nowhere" : "",
                        Tmux.java(Program.class, sending.name(), Integer.toString(port)));
        ProcessBuilder script = new ProcessBuilder("script", "-qfc", command, "/dev/null").redirectErrorStream(true);
        script.environment().put("SHELL", "/bin/sh");
        script.environment().put("TERM", Place.TERM);
        script.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = script.start();
        return new Peer(process.getInputStream(), process.getOutputStream(), process.toHandle()::destroyForcibly);
    }

    private static Peer startOnPipes(Place place, Sending sending, int port) throws IOException {
        Pipe keys = Pipe.open();
        Pipe frames = Pipe.open();
        InputStream in = Channels.newInputStream(keys.source());
        OutputStream out = Channels.newOutputStream(frames.sink());
        // The display's threads join the group of the one that opens it, and are counted there.
        new Thread(new ThreadGroup("program"), () -> Program.runOnStreams(place, sending, in, out, port)).start();
        return new Peer(Channels.newInputStream(frames.source()), Channels.newOutputStream(keys.sink()), () -> {
            keys.sink().close();
            frames.source().close();
        });
    }
}
