package dev.offpad.agent;

import dev.offpad.agent.link.SocketFolder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The entry points of {@code offpad-javaagent.jar}. Their argument, if there is one, is the socket folder. */
public final class Agent {
    private static @Nullable Server server;

    private Agent() {}

    /** Called by the JVM for {@code -javaagent:}. */
    public static void premain(@Nullable String folder) {
        start(folder);
    }

    /** Called by the JVM for each dynamic load. A later one restores a socket that was deleted. */
    public static void agentmain(@Nullable String folder) {
        start(folder);
    }

    private static synchronized void start(@Nullable String folder) {
        try {
            SocketFolder sockets =
                    folder == null || folder.isEmpty() ? SocketFolder.open() : SocketFolder.open(Path.of(folder));
            if (server == null) {
                server = Server.start();
            }
            server.listenIn(sockets);
            sockets.sweep();
        } catch (Throwable ignored) {
            // From premain, it would abort the host. The viewer makes the same checks, and has a terminal to tell.
        }
    }
}
