package dev.offpad.lanterna.ssh;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.locks.LockSupport;

/** A loopback port that passes one connection on: keys at once, and output slowly, from a deep buffer. */
final class SlowLink implements AutoCloseable {
    private static final int BUFFER = 256 << 10;
    private static final int TICKS_A_SECOND = 100;

    private final ServerSocket entrance = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

    SlowLink(int serverPort, int bytesPerSecond) throws IOException {
        new Thread(() -> relay(serverPort, bytesPerSecond), "slow-link").start();
    }

    int port() {
        return entrance.getLocalPort();
    }

    /** A connection that has begun ends with its client. */
    @Override
    public void close() throws IOException {
        entrance.close();
    }

    private void relay(int serverPort, int bytesPerSecond) {
        try (Socket client = entrance.accept();
                Socket server = new Socket()) {
            server.setReceiveBufferSize(BUFFER);
            server.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), serverPort));
            new Thread(() -> passKeys(client, server), "slow-link-keys").start();
            byte[] bytes = new byte[bytesPerSecond / TICKS_A_SECOND];
            InputStream output = server.getInputStream();
            for (int count = output.read(bytes); count >= 0; count = output.read(bytes)) {
                client.getOutputStream().write(bytes, 0, count);
                LockSupport.parkNanos(SECONDS.toNanos(1) / TICKS_A_SECOND);
            }
        } catch (IOException ignored) {
            // One of the ends has gone.
        }
    }

    private static void passKeys(Socket client, Socket server) {
        try (server) {
            client.getInputStream().transferTo(server.getOutputStream());
        } catch (IOException ignored) {
            // One of the ends has gone.
        }
    }
}
