package dev.offpad.lanterna.tty;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.spi.Size;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The user's terminal, which the program takes and gives back, and as a stream the way of its frames there. Any thread
 * may give it back: one lock keeps that out of the middle of a frame, and later frames are dropped.
 *
 * <p>It builds on Lanterna's ANSITerminal rather than its UnixTerminal, which is not raw, starts stty five times and
 * keeps the SIGWINCH handler for good.
 */
final class Tty extends OutputStream {
    private static final String MOUSE_ON = "\033[?1000h\033[?1002h\033[?1006h";
    private static final String MOUSE_OFF = "\033[?1002l\033[?1000l\033[?1006l";
    private static final String CLUSTERS_ON = "\033[?2027h";
    private static final String CLUSTERS_OFF = "\033[?2027l";
    private static final String RESET_MODES = "\033[?2026l\033[?7h\033[?69l\033[r";

    /** Where the prompt belongs on a terminal that has no alternate screen. */
    private static final String TO_LAST_ROW = "\033[0m\033[9999H\033[K";

    private final OutputStream device;
    private final Terminal terminal;
    private final TtyInput input;
    private final Queries queries;
    private final Inbox inbox;

    /** The user's modes, while the program has the terminal. */
    private @Nullable String userModes;

    private boolean mouse;
    private boolean clusters;
    private boolean screenLost;
    private boolean closed;

    Tty(TtyInput input, Queries queries, Inbox inbox) throws IOException {
        this.input = input;
        this.queries = queries;
        this.inbox = inbox;
        try {
            // Reading first, because opening to write would create a file where the device is missing.
            new FileInputStream(Stty.DEVICE).close();
            device = new FileOutputStream(Stty.DEVICE);
        } catch (FileNotFoundException e) {
            throw new IOException("no terminal: cannot open " + e.getMessage(), e);
        }
        terminal = new ANSITerminal(InputStream.nullInputStream(), device, UTF_8) {};
    }

    /** Makes the terminal raw, shows the alternate screen and asks what it can do, without waiting for the answers. */
    synchronized Size take() throws IOException {
        if (closed) {
            throw new IOException("the terminal is closed");
        }
        Stty.Found found = Stty.makeRaw();
        userModes = found.modes();
        terminal.enterPrivateMode();
        input.start(new FileInputStream(Stty.DEVICE).getChannel());
        send(queries.ask());
        sendModes();
        return found.size();
    }

    /** After a stop that could not be caught, the shell has changed the modes and written on the screen. */
    synchronized void takeAgain() throws IOException {
        if (userModes != null) {
            Stty.makeRaw();
            sendModes();
            screenLost = true;
        }
    }

    /** Leaves the terminal as {@link #take} found it, as far as it is still there. */
    synchronized void giveBack() {
        String modes = userModes;
        if (modes == null) {
            return;
        }
        userModes = null;
        screenLost = true;
        attempt(this::leaveScreen);
        attempt(input::stop);
        attempt(() -> Stty.restore(modes));
    }

    synchronized void setMouseReporting(boolean on) {
        if (on != mouse && userModes != null) {
            attempt(() -> send(on ? MOUSE_ON : mouseOff()));
        }
        mouse = on;
    }

    synchronized void switchClustersOn() {
        if (!clusters && userModes != null) {
            attempt(() -> send(CLUSTERS_ON));
        }
        clusters = true;
    }

    /** The next frame paints the whole screen, so frames make sense to the terminal again. */
    synchronized void expectRepaint() {
        screenLost = userModes == null;
    }

    @Override
    public synchronized void write(byte[] frame, int offset, int length) {
        if (screenLost) {
            return;
        }
        try {
            device.write(frame, offset, length);
        } catch (IOException e) {
            inbox.hangUp();
        }
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void close() {
        closed = true;
        giveBack();
        screenLost = true;
        attempt(device::close);
    }

    private void sendModes() throws IOException {
        if (mouse) {
            send(MOUSE_ON);
        }
        if (clusters) {
            send(CLUSTERS_ON);
        }
    }

    private void leaveScreen() throws IOException {
        if (mouse) {
            send(mouseOff());
        }
        if (clusters) {
            send(CLUSTERS_OFF);
        }
        send(RESET_MODES + TO_LAST_ROW);
        // Leaves private mode if it is on. Lanterna does not close the stream, and can enter that mode again.
        terminal.close();
    }

    /** Reports may be on their way; the fence tells when the last has been read. */
    private String mouseOff() {
        return MOUSE_OFF.concat(queries.fence());
    }

    private void send(String sequence) throws IOException {
        device.write(sequence.getBytes(US_ASCII));
    }

    /** These steps fail only when the terminal is gone, and the program hears of that from its poll. */
    private void attempt(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            inbox.hangUp();
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}
