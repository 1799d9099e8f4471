package dev.offpad.jline.device;

import dev.offpad.lanterna.device.Size;
import dev.offpad.lanterna.device.UnixDevice;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jline.nativ.CLibrary;
import org.jline.nativ.CLibrary.Termios;
import org.jline.terminal.impl.TermiosData;
import org.jline.terminal.impl.TermiosMapping;
import org.jspecify.annotations.Nullable;

/** The controlling terminal of a Unix process, set up by calls to the C library. */
final class TermiosDevice extends UnixDevice {
    private static final int DESCRIPTORS_SEARCHED = 1 << 16;

    private int descriptor;
    private volatile @Nullable Termios userModes;

    private TermiosDevice() throws IOException {}

    static TermiosDevice open(boolean outputMayBeRedirected) throws IOException {
        TermiosDevice device = new TermiosDevice();
        if (!outputMayBeRedirected && !device.receives(Stream.OUT)) {
            device.close();
            throw new IOException(NativePlatform.REDIRECTED);
        }
        // Java does not tell the number of the descriptor that it has just opened.
        device.descriptor = IntStream.range(0, DESCRIPTORS_SEARCHED)
                .filter(each -> isTerminal(each) && "/dev/tty".equals(CLibrary.ttyname(each)))
                .findFirst()
                .orElse(isTerminal(1) ? 1 : isTerminal(2) ? 2 : 0);
        return device;
    }

    @Override
    public boolean receives(Stream stream) {
        return isTerminal(stream == Stream.OUT ? 1 : 2);
    }

    @Override
    public Size makeRaw(boolean ctrlCIsKey) throws IOException {
        awaitForeground();
        if (userModes == null) {
            userModes = modes();
        }
        Termios modes = modes();
        TermiosData found = new TermiosData();
        found.iflag(modes.c_iflag);
        found.oflag(modes.c_oflag);
        found.lflag(modes.c_lflag);
        System.arraycopy(modes.c_cc, 0, found.cc(), 0, modes.c_cc.length);
        TermiosMapping mapping = TermiosMapping.forCurrentPlatform();
        TermiosData raw = mapping.toTermios(RawModes.ofTty(mapping.toAttributes(found), ctrlCIsKey), found);
        modes.c_iflag = raw.iflag();
        modes.c_oflag = raw.oflag();
        modes.c_lflag = raw.lflag();
        System.arraycopy(raw.cc(), 0, modes.c_cc, 0, modes.c_cc.length);
        setModes(modes);
        return size();
    }

    @Override
    public void restoreModes() throws IOException {
        Termios modes = userModes;
        if (modes != null) {
            setModes(modes);
        }
    }

    @Override
    public Size size() throws IOException {
        CLibrary.WinSize size = new CLibrary.WinSize();
        require(CLibrary.ioctl(descriptor, CLibrary.TIOCGWINSZ, size), "read its size");
        return sizeOf(Short.toUnsignedInt(size.ws_row), Short.toUnsignedInt(size.ws_col));
    }

    @Override
    protected void forgetModes() {
        userModes = null;
    }

    private Termios modes() throws IOException {
        Termios modes = new Termios();
        require(CLibrary.tcgetattr(descriptor, modes), "read its modes");
        return modes;
    }

    private void setModes(Termios modes) throws IOException {
        require(CLibrary.tcsetattr(descriptor, TermiosData.TCSANOW, modes), "set its modes");
    }

    private static boolean isTerminal(int someDescriptor) {
        return CLibrary.isatty(someDescriptor) == 1;
    }

    private static void require(int status, String step) throws IOException {
        if (status != 0) {
            throw new IOException("cannot set up the terminal: failed to " + step);
        }
    }
}
