package dev.offpad.cli.attach;

import dev.offpad.agent.link.SocketFolder;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The JVM to be watched: how to reach its agent, and what can be told of it from outside when that fails.
 *
 * @param jvm null on a system without {@code /proc}
 */
record Target(long pid, @Nullable Jvm jvm, SocketFolder folder) {
    /** With this command's own start, under 15 seconds. */
    static final int PATIENCE_SECONDS = 13;

    static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);

    /** Loads the agent if none listens. That waits for the JVM, with no limit. */
    SocketChannel connect() throws IOException {
        Optional<SocketChannel> listening = folder.connect(pid);
        if (listening.isPresent()) {
            return listening.get();
        }
        Path jar = AgentJar.find();
        if (jvm == null || ModuleLayer.boot().findModule("jdk.attach").isEmpty()) {
            throw new IOException("loading the agent takes Linux and a full JDK; start the JVM with -javaagent:" + jar);
        }
        jvm.requireAttachable(jar);
        try {
            AgentLoader.load(jvm, jar, folder.path());
            return folder.connect(pid)
                    .orElseThrow(() -> new IOException("its agent could not listen at " + folder.socketOf(pid)));
        } catch (IOException e) {
            if (counters().filter(Counters::showAFullHeap).isEmpty()) {
                throw e;
            }
            throw new IOException(likelyCause() + "; " + e.getMessage(), e);
        }
    }

    Optional<Counters> counters() {
        return Counters.of(new Proc(pid));
    }

    /** Why it may not be answering. */
    String likelyCause() {
        if (jvm != null && jvm.isStopped()) {
            return "it is stopped";
        }
        Counters counters = counters().orElse(null);
        if (counters == null) {
            return "its heap may be full, or it may be in a long pause";
        }
        return counters.showAFullHeap()
                ? "its heap looks full (" + counters.heap() + ")"
                : "it may be in a long pause, or short of CPU or heap";
    }

    IOException silence() {
        return new IOException("no answer came in " + PATIENCE_SECONDS + " s: " + likelyCause());
    }

    /** Waits a moment, since a process closes its sockets just before it ends. */
    boolean hasExited() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
        while (jvm != null && jvm.isAlive()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        return true;
    }
}
