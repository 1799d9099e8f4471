package dev.offpad.cli.attach;

import dev.offpad.agent.link.HostMessage;
import dev.offpad.agent.link.ViewerMessage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ProtocolException;
import java.nio.channels.SocketChannel;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The socket to an agent. Its own two threads do the waiting, so the keyboard works while the host is frozen. */
final class Connection implements AutoCloseable {
    private static final int MAX_WAITING_KEYS = 256;
    private static final int END_CHECK_MILLIS = 100;

    private final SocketChannel channel;
    private final Runnable onNews;
    private final BlockingQueue<HostMessage> received = new LinkedBlockingQueue<>(2);
    private final BlockingQueue<ViewerMessage> unsent = new LinkedBlockingQueue<>();
    private final Thread reader = new Thread(this::read, "attach-reader");
    private final Thread writer = new Thread(this::write, "attach-writer");
    private volatile @Nullable IOException end;

    private Connection(SocketChannel channel, Runnable onNews) {
        this.channel = channel;
        this.onNews = onNews;
    }

    /** {@code onNews} runs on another thread whenever {@link #await} has something to tell. */
    static Connection over(SocketChannel channel, Runnable onNews) {
        Connection connection = new Connection(channel, onNews);
        connection.reader.setDaemon(true);
        connection.writer.setDaemon(true);
        connection.reader.start();
        connection.writer.start();
        return connection;
    }

    void send(ViewerMessage message) {
        if (!(message instanceof ViewerMessage.Key key && key.mayBeDropped()) || unsent.size() < MAX_WAITING_KEYS) {
            unsent.add(message);
        }
    }

    static boolean offersAllKeys(HostMessage message) {
        return message.kind() == HostMessage.Kind.HAS_STACKS && message.text().startsWith(HostMessage.ALL_KEYS);
    }

    /** The next message, if one comes in time. Throws if it is a refusal, or the welcome of another protocol. */
    @Nullable
    HostMessage await(long nanos) throws IOException {
        long deadline = System.nanoTime() + nanos;
        HostMessage message = received.poll();
        try {
            while (message == null && !hasEnded() && deadline - System.nanoTime() > 0) {
                message = received.poll(END_CHECK_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was interrupted");
        }
        if (message != null && message.kind() == HostMessage.Kind.DROPPED) {
            throw new IOException(message.text());
        }
        if (message != null
                && message.kind() == HostMessage.Kind.WELCOME
                && !message.text().equals(HostMessage.PROTOCOL)) {
            throw new IOException("its agent is from another release: it speaks \"" + message.text()
                    + "\", and this command \"" + HostMessage.PROTOCOL + "\"");
        }
        return message;
    }

    /** Whether the agent has gone and all that it said has been taken. Throws if it said something senseless. */
    boolean hasEnded() throws ProtocolException {
        IOException cause = end;
        if (cause instanceof ProtocolException nonsense) {
            throw nonsense;
        }
        return cause != null && received.isEmpty();
    }

    private void read() {
        try {
            while (channel.isOpen()) {
                received.put(HostMessage.readFrom(channel));
                onNews.run();
            }
        } catch (IOException e) {
            end = e;
            onNews.run();
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void write() {
        try {
            while (channel.isOpen()) {
                unsent.take().writeTo(channel);
            }
        } catch (IOException ignored) {
            // The reader finds that out too, after any reason that the agent gave.
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() throws IOException {
        reader.interrupt();
        writer.interrupt();
        channel.close();
    }
}
