package dev.offpad.lanterna.device;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The controlling terminal, set up by stty. Lanterna's UnixTerminal cannot serve: it is not raw, starts stty five
 * times and keeps the SIGWINCH handler for good.
 */
final class SttyDevice extends UnixDevice {
    private final boolean outputMayBeRedirected;
    private volatile @Nullable String userModes;

    SttyDevice(boolean outputMayBeRedirected) throws IOException {
        this.outputMayBeRedirected = outputMayBeRedirected;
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
    protected void forgetModes() {
        userModes = null;
    }
}
