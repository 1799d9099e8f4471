package dev.offpad.agent;

import dev.offpad.agent.link.SocketFolder;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The agent's only running thread. It waits in one selector, and with no viewer nothing wakes it. */
final class Server {
    // Rests between rounds bound the CPU that a flood of messages, or a lasting fault, can take from the host.
    private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long REST_AFTER_FAULT_NANOS = TimeUnit.SECONDS.toNanos(1);
    // Each attempt on a full heap costs the host a full collection.
    private static final long REST_ON_FULL_HEAP_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long STOP_WAIT_MILLIS = 100;

    private final Selector selector;
    private final Headroom headroom = new Headroom();
    private final Audience audience = new Audience(headroom);
    private final Thread thread = daemon("offpad-agent", this::run);
    private volatile boolean stopping;
    private boolean knocked;

    @SuppressWarnings("UnnecessaryLambda") // made once, so that selecting takes no heap
    private final Consumer<SelectionKey> noteKnock = key -> knocked |= key.attachment() == null;

    private @Nullable ServerSocketChannel listener;
    private @Nullable Path socket;

    private Server(Selector selector) {
        this.selector = selector;
    }

    static Server start() throws IOException {
        Server server = new Server(Selector.open());
        Runtime.getRuntime().addShutdownHook(daemon("offpad-agent-exit", server::stop));
        server.thread.start();
        return server;
    }

    // The thread inherits nothing from whichever thread loads the agent, and the host's handler never hears of it.
    private static Thread daemon(String name, Runnable task) {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread thread = new Thread(root, task, name, 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.setUncaughtExceptionHandler((failed, fault) -> {});
        return thread;
    }

    /** Moves the socket to the folder, unless it is there already. Viewers stay attached. */
    synchronized void listenIn(SocketFolder folder) throws IOException {
        long pid = ProcessHandle.current().pid();
        Path wanted = folder.socketOf(pid);
        if (wanted.equals(socket) && Files.exists(wanted)) {
            return;
        }
        stopListening();
        ServerSocketChannel opened = folder.listen(pid);
        listener = opened;
        socket = wanted;
        opened.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
        selector.wakeup();
    }

    private synchronized void stopListening() throws IOException {
        if (listener != null && socket != null) {
            listener.close();
            Files.deleteIfExists(socket);
        }
        listener = null;
        socket = null;
    }

    private void run() {
        while (!stopping) {
            try {
                serveOneRound();
                LockSupport.parkNanos(REST_NANOS);
            } catch (Throwable fault) {
                recoverFrom(fault);
            }
        }
    }

    private void serveOneRound() throws IOException {
        Thread.interrupted(); // left set by a host that interrupts every thread, it would make the selector spin
        knocked = false;
        selector.select(noteKnock, audience.millisUntilDue());
        // Those who have left give up their places before anyone is refused.
        audience.serve();
        if (knocked) {
            headroom.require();
            admitWaiting();
        }
    }

    private synchronized void admitWaiting() throws IOException {
        SocketChannel channel = listener == null ? null : listener.accept();
        if (channel != null) {
            audience.admit(channel, selector);
        }
    }

    private void recoverFrom(Throwable fault) {
        boolean heapIsFull = true;
        try {
            heapIsFull = Headroom.wasLackingFor(fault);
            if (!heapIsFull) {
                audience.dropAll(fault);
            }
        } catch (Throwable ignored) {
            // The heap is full too. The thread must live to serve once it is not.
        }
        headroom.doubt();
        Thread.interrupted();
        LockSupport.parkNanos(heapIsFull ? REST_ON_FULL_HEAP_NANOS : REST_AFTER_FAULT_NANOS);
        selector.wakeup(); // messages may have been read and not acted on
    }

    // HotSpot delays its exit by 300 ms for a thread that waits in native code, as one in a selector does.
    private void stop() {
        stopping = true;
        selector.wakeup();
        LockSupport.unpark(thread);
        try {
            stopListening();
            thread.join(STOP_WAIT_MILLIS);
        } catch (IOException | InterruptedException ignored) {
            // The next agent or viewer sweeps up the socket.
        }
    }
}
