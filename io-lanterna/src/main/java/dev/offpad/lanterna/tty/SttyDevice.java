package dev.offpad.lanterna.tty;

import dev.offpad.lanterna.spi.Device;
import dev.offpad.lanterna.spi.Size;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ReadableByteChannel;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The controlling terminal of a Unix process. Lanterna's UnixTerminal cannot serve: it is not raw, starts stty five
 * times and keeps the SIGWINCH handler for good.
 */
final class SttyDevice implements Device {
    private final boolean outputMayBeRedirected;
    private final OutputStream output;
    private final SignalSource signals;
    private volatile @Nullable String userModes;

    SttyDevice(boolean outputMayBeRedirected) throws IOException {
        this.outputMayBeRedirected = outputMayBeRedirected;
        try {
            // Reading first, because opening to write would create a file where the device is missing.
            new FileInputStream(Stty.DEVICE).close();
            output = new FileOutputStream(Stty.DEVICE);
        } catch (FileNotFoundException e) {
            throw new IOException("no terminal: cannot open " + e.getMessage(), e);
        }
        signals = ModuleLayer.boot().findModule("jdk.unsupported").isPresent() ? new Signals() : SizeWatcher.instead();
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
    public boolean receives(Stream stream) {
        return stream == Stream.OUT ? !outputMayBeRedirected || Stty.isTerminal(1) : Stty.isTerminal(2);
    }

    @Override
    public Size makeRaw(boolean ctrlCIsKey) throws IOException {
        Stty.Found found = Stty.makeRaw(outputMayBeRedirected, ctrlCIsKey);
        if (userModes == null) {
            userModes = found.modes();
        }
        return found.size();
    }

    @Override
    public void restoreModes() throws IOException {
        String modes = userModes;
        if (modes != null) {
            Stty.restore(modes);
        }
    }

    @Override
    public Size size() throws IOException {
        return Stty.size();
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
        signals.borrow(signal, handler);
    }

    @Override
    public void giveBack(Signal signal) {
        signals.giveBack(signal);
    }

    @Override
    public void interrupt() throws IOException {
        Stty.interruptJob();
    }

    @Override
    public boolean hasJobControl() {
        return true;
    }

    @Override
    public void suspendJob() throws IOException {
        userModes = null;
        Stty.suspendJob();
    }

    @Override
    public void writeAfterExit(String text) throws IOException {
        Stty.writeInBackground(text);
    }

    @Override
    public void close() throws IOException {
        output.close();
    }
}
