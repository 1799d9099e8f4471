package dev.offpad.examples;

import dev.offpad.Display;
import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A clock for each viewer who comes by telnet, on that connection's streams. */
public final class Serve {
    private static final int IAC = 255;
    private static final int DO = 253;
    private static final int WILL = 251;
    private static final int BEGIN_OPTION = 250;
    private static final int ECHO = 1;
    private static final int NO_GO_AHEAD = 3;
    private static final int WINDOW_SIZE = 31;

    /** Makes the viewer's terminal raw, and asks for its size. */
    private static final byte[] GREETING = {
        (byte) IAC, (byte) WILL, ECHO, (byte) IAC, (byte) WILL, NO_GO_AHEAD, (byte) IAC, (byte) DO, WINDOW_SIZE
    };

    private final Socket socket;
    private final CompletableFuture<LanternaDisplay> opened = new CompletableFuture<>();

    private Serve(Socket socket) {
        this.socket = socket;
    }

    /** Telnet has no login, so this listens on the loopback address alone. */
    public static void main(String[] arguments) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            System.out.println("In other terminals, run: telnet localhost " + server.getLocalPort());
            while (!server.isClosed()) {
                new Thread(new Serve(server.accept())::serve).start();
            }
        }
    }

    private void serve() {
        try (socket) {
            socket.getOutputStream().write(GREETING);
            Options options = Options.fullScreen().paced(30);
            try (LanternaDisplay viewer = LanternaDisplay.open(
                    new Keys(socket.getInputStream()),
                    socket.getOutputStream(),
                    0,
                    0,
                    Map.of("TERM", "xterm"),
                    options)) {
                opened.complete(viewer);
                showClock(viewer);
            }
        } catch (IOException e) {
            System.err.println("A viewer was lost: " + e.getMessage());
        }
    }

    private static void showClock(LanternaDisplay viewer) throws IOException {
        Display display = viewer.display();
        Window window = display.newWindow(0, 0, 0, 0);
        display.setCursorVisible(false);
        Event event;
        do {
            String text = "%tT at %dx%d, q quits"
                    .formatted(LocalTime.now(ZoneId.systemDefault()), display.rows(), display.cols());
            window.resize(display.rows(), display.cols());
            window.erase();
            window.print(display.rows() / 2, Math.max(0, display.cols() - text.length()) / 2, text);
            window.refresh();
            event = viewer.poll(Duration.ofMillis(200));
        } while (!(event instanceof Event.HangUp || (event instanceof Event.Key key && key.is('q'))));
    }

    /** The viewer's input without telnet's commands, of which one brings the size. */
    private final class Keys extends InputStream {
        private final InputStream telnet;

        Keys(InputStream in) {
            telnet = new BufferedInputStream(in);
        }

        @Override
        public int read() throws IOException {
            int next = telnet.read();
            while (next == IAC) {
                int command = telnet.read();
                if (command == BEGIN_OPTION && telnet.read() == WINDOW_SIZE) {
                    int cols = number();
                    int rows = number();
                    // A screen costs memory, and the viewer may claim any size.
                    opened.join().resize(Math.min(rows, 200), Math.min(cols, 600));
                } else if (command >= WILL && command < IAC) {
                    telnet.skipNBytes(1);
                }
                next = telnet.read();
            }
            return next;
        }

        /** InputStream's own would wait until the array is full. */
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int next = read();
            bytes[offset] = (byte) next;
            return next < 0 ? -1 : 1;
        }

        private int number() throws IOException {
            return octet() << 8 | octet();
        }

        /** A 255 comes twice. */
        private int octet() throws IOException {
            int next = telnet.read();
            return next == IAC ? telnet.read() : next;
        }
    }
}
