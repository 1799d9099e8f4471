package dev.offpad.lanterna.device;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that differs by platform about a terminal: its modes, size and signals, and its bytes, which are UTF-8 both ways.
 * Calls come from several threads, and none may wait for a {@link #write} that is blocked.
 */
public interface Device extends Closeable {
    /** What the system tells a program about its terminal. */
    enum Signal {
        RESIZE,
        HANG_UP,
        /** A request to stop the job. */
        SUSPEND,
        /** The job goes on, after a stop that could not be caught. */
        CONTINUE,
        INTERRUPT
    }

    /** Handles signals. Of a resize it only takes note, so any thread may bring that. */
    interface Handler {
        /** Running {@code host} passes the signal on to the handler that was there before. */
        void handle(Signal signal, @Nullable Runnable host);
    }

    /** One of the process's two output streams. */
    enum Stream {
        OUT,
        ERR
    }

    /** The variables that describe the terminal, {@code TERM} above all. */
    Map<String, String> environment();

    /**
     * Whether this is the process's own terminal, and not a client's for one. Only that is kept to one display, and has
     * the process's uncaught exceptions.
     */
    boolean isOwn();

    /**
     * Whether the terminal is in use after its display has closed. Only then is it restored when the JVM exits, or lent
     * to a child.
     */
    default boolean outlivesDisplay() {
        return true;
    }

    /** The same object for every device on this terminal, unless it {@link #isOwn}. */
    default Object identity() {
        return this;
    }

    /** Whether what the process writes to the stream lands on this terminal. */
    boolean receives(Stream stream);

    /**
     * Switches off echo, line editing, flow control and the translation of line ends, and returns the size. Ctrl-Z
     * becomes a key. The modes that it finds are remembered, unless some already are.
     */
    Size makeRaw(boolean ctrlCIsKey) throws IOException;

    /** Sets the remembered modes, if there are any, without waiting for output to drain. */
    void restoreModes() throws IOException;

    Size size() throws IOException;

    /** Returns once the system has taken all the bytes, which are whole characters and whole sequences. */
    void write(byte[] bytes, int offset, int length) throws IOException;

    /**
     * Starts reading. If the terminal {@link #outlivesDisplay}, closing the channel ends a blocked read, and leaves
     * later input to whoever reads next.
     */
    ReadableByteChannel openInput() throws IOException;

    /** Handles a signal until {@link #giveBack}. One that the platform lacks never comes. */
    void borrow(Signal signal, Handler handler);

    /** Puts back the handler that {@link #borrow} replaced, if it did. */
    void giveBack(Signal signal);

    /** Does what Ctrl-C does when it is no key. The kitty keyboard protocol hides that key from the system. */
    void interrupt() throws IOException;

    /** Without job control, Ctrl-Z stays a key. */
    default boolean hasJobControl() {
        return false;
    }

    /**
     * Stops every process of the job, and returns once it runs again, having forgotten the modes, which the user may
     * have changed. Throws if the job was woken only to be killed.
     */
    default void suspendJob() throws IOException {
        throw new IOException("this terminal has no job control");
    }

    /** The display has closed while a write is blocked: ends that write, if nobody has any use for the terminal. */
    default void abort() {}

    /** The process is ending while the terminal takes no output: has the text written when it does, if that can be. */
    default void writeAfterExit(String text) throws IOException {}
}
