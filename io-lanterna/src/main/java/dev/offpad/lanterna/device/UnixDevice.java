package dev.offpad.lanterna.device;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ReadableByteChannel;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The controlling terminal of a Unix process, but for its modes and size, which Java cannot reach alone. Job control
 * takes a shell.
 */
public abstract class UnixDevice implements Device {
    private static final int INTERRUPTED = 130;

    private final boolean hasShell = new File(Stty.SHELL).canExecute();
    private final OutputStream output;
    private @Nullable SignalSource signals;

    protected UnixDevice() throws IOException {
        try {
            // Reading first, because opening to write would create a file where the device is missing.
            new FileInputStream(Stty.DEVICE).close();
            output = new FileOutputStream(Stty.DEVICE);
        } catch (FileNotFoundException e) {
            throw new IOException("no terminal: cannot open " + e.getMessage(), e);
        }
    }

    @Override
    public Map<String, String> environment() {
        return System.getenv();
    }

    @Override
    public boolean isOwn() {
        return true;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        output.write(bytes, offset, length);
    }

    @Override
    public ReadableByteChannel openInput() throws IOException {
        return new FileInputStream(Stty.DEVICE).getChannel();
    }

    @Override
    public void borrow(Signal signal, Handler handler) {
        signals().borrow(signal, handler);
    }

    @Override
    public void giveBack(Signal signal) {
        signals().giveBack(signal);
    }

    @Override
    public void interrupt() throws IOException {
        if (hasShell) {
            Stty.interruptJob();
        } else {
            Daemons.create("offpad-exit", () -> System.exit(INTERRUPTED)).start();
        }
    }

    @Override
    public boolean hasJobControl() {
        return hasShell;
    }

    @Override
    public void suspendJob() throws IOException {
        forgetModes();
        Stty.suspendJob();
    }

    @Override
    public void writeAfterExit(String text) throws IOException {
        if (hasShell) {
            Stty.writeInBackground(text);
        }
    }

    @Override
    public void close() throws IOException {
        output.close();
    }

    protected abstract void forgetModes();

    /** Stops a job that is in the background, until it is in the foreground. */
    protected final void awaitForeground() throws IOException {
        if (hasShell) {
            Stty.awaitForeground();
        }
    }

    /** The size, with what the environment says in place of a 0. */
    protected static Size sizeOf(int rows, int cols) {
        return Stty.parseSize(rows + " " + cols, System.getenv());
    }

    private synchronized SignalSource signals() {
        if (signals == null) {
            Optional<SignalSource> real = SignalSource.real();
            signals = real.isPresent() ? real.get() : SizeWatcher.instead(this);
        }
        return signals;
    }
}
