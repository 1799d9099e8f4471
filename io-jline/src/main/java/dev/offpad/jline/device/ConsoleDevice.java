package dev.offpad.jline.device;

import static dev.offpad.jline.device.ConsoleScreen.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.SignalSource;
import dev.offpad.lanterna.device.Size;
import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jline.nativ.Kernel32;
import org.jline.nativ.Kernel32.CONSOLE_SCREEN_BUFFER_INFO;
import org.jline.nativ.Kernel32.INPUT_RECORD;
import org.jspecify.annotations.Nullable;

/** The Windows console. Text goes both ways as UTF-16, so its code page plays no part. */
final class ConsoleDevice implements Device {
    private static final int PROCESSED_INPUT = 1;
    private static final int WINDOW_INPUT = 8;
    private static final int VT_INPUT = 0x200;
    private static final int PROCESSED_OUTPUT = 1;

    /** With wrapping, which waits at the last column. */
    private static final int VT_OUTPUT = PROCESSED_OUTPUT | 2 | 4 | 8;

    private static final String PROBE = "\033[m";
    private static final int RECORDS_PER_READ = 256;
    private static final int INTERRUPTED = 130;

    private final long in = Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE);
    private final long out;
    private final ConsoleScreen screen;

    /** Null if the console speaks VT. */
    private final @Nullable ClassicConsole classic;

    private final Optional<SignalSource> signals = SignalSource.real();
    private volatile @Nullable Modes userModes;
    private volatile @Nullable Handler onResize;
    private volatile @Nullable Size knownSize;

    private record Modes(int input, int output) {}

    ConsoleDevice(boolean outputMayBeRedirected) throws IOException {
        boolean onOutput = isConsole(handle(Stream.OUT));
        if (!onOutput && !(outputMayBeRedirected && isConsole(handle(Stream.ERR)))) {
            throw new IOException(NativePlatform.REDIRECTED);
        }
        if (!isConsole(in)) {
            throw new IOException("no terminal: on Windows, standard input must be the console");
        }
        out = handle(onOutput ? Stream.OUT : Stream.ERR);
        screen = new ConsoleScreen(out);
        classic = speaksVt() ? null : new ClassicConsole(screen);
    }

    /** The variables, with those that stand for a console. */
    static Map<String, String> describe(Map<String, String> environment, boolean speaksVt) {
        Map<String, String> variables = new HashMap<>(environment);
        variables.put("TERM", speaksVt ? "xterm-256color" : "ansi");
        variables.put("COLORTERM", speaksVt ? "truecolor" : "");
        variables.put("OFFPAD_DISABLE", variables.getOrDefault("OFFPAD_DISABLE", "") + ",bare-line-feed");
        return variables;
    }

    @Override
    public Map<String, String> environment() {
        return describe(System.getenv(), classic == null);
    }

    @Override
    public boolean isOwn() {
        return true;
    }

    @Override
    public boolean receives(Stream stream) {
        return isConsole(handle(stream));
    }

    @Override
    public Size makeRaw(boolean ctrlCIsKey) throws IOException {
        if (userModes == null) {
            userModes = new Modes(mode(in), mode(out));
        }
        require(Kernel32.SetConsoleMode(
                in, WINDOW_INPUT | (classic == null ? VT_INPUT : 0) | (ctrlCIsKey ? 0 : PROCESSED_INPUT)));
        if (Kernel32.SetConsoleMode(out, VT_OUTPUT) == 0) {
            // Here wrapping would not wait, and the last cell would scroll the screen.
            require(Kernel32.SetConsoleMode(out, PROCESSED_OUTPUT));
        }
        Size size = size();
        knownSize = size;
        return size;
    }

    @Override
    public void restoreModes() throws IOException {
        Modes modes = userModes;
        if (modes != null) {
            require(Kernel32.SetConsoleMode(in, modes.input()));
            require(Kernel32.SetConsoleMode(out, modes.output()));
        }
    }

    @Override
    public Size size() throws IOException {
        CONSOLE_SCREEN_BUFFER_INFO state = screen.state();
        return new Size(state.windowHeight(), state.windowWidth());
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        String text = new String(bytes, offset, length, UTF_8);
        if (classic == null) {
            screen.write(text);
        } else {
            classic.write(text);
        }
    }

    @Override
    public ReadableByteChannel openInput() {
        return new PolledInput() {
            @Override
            boolean await() throws IOException {
                boolean ready = Kernel32.WaitForSingleObject(in, WAIT_MILLIS) == 0;
                noticeResize();
                return ready;
            }

            @Override
            void take(StringBuilder to) throws IOException {
                for (INPUT_RECORD record : Kernel32.readConsoleInputHelper(in, RECORDS_PER_READ, false)) {
                    if (record.eventType == INPUT_RECORD.KEY_EVENT) {
                        Kernel32.KEY_EVENT_RECORD key = record.keyEvent;
                        String sent = ConsoleKeys.sequence(key.keyDown, key.keyCode, key.uchar, key.controlKeyState);
                        to.append(sent.repeat(Math.max(1, key.repeatCount)));
                    }
                }
            }
        };
    }

    @Override
    public void borrow(Signal signal, Handler handler) {
        if (signal == Signal.RESIZE) {
            onResize = handler;
        } else {
            signals.ifPresent(source -> source.borrow(signal, handler));
        }
    }

    @Override
    public void giveBack(Signal signal) {
        if (signal == Signal.RESIZE) {
            onResize = null;
        } else {
            signals.ifPresent(source -> source.giveBack(signal));
        }
    }

    /** The input thread asks for this, and must go on reading while the JVM's shutdown restores the console. */
    @Override
    public void interrupt() {
        new Thread(() -> System.exit(INTERRUPTED), "offpad-exit").start();
    }

    @Override
    public void close() {}

    /** The console reports a new size of its buffer, but not of its window. */
    private void noticeResize() throws IOException {
        Size size = size();
        Handler handler = onResize;
        if (handler != null && !size.equals(knownSize)) {
            knownSize = size;
            handler.handle(Signal.RESIZE, null);
        }
    }

    /** Wine accepts the mode and then prints the sequences, so this sends one and sees whether the cursor stays. */
    private boolean speaksVt() throws IOException {
        int found = mode(out);
        if (Kernel32.SetConsoleMode(out, VT_OUTPUT) == 0) {
            return false;
        }
        try {
            CONSOLE_SCREEN_BUFFER_INFO before = screen.state();
            screen.write(PROBE);
            if (screen.state().cursorPosition.x == before.cursorPosition.x) {
                return true;
            }
            screen.erase(before.cursorPosition, PROBE.length(), before.attributes);
            screen.moveTo(before.cursorPosition.y, 0);
            return false;
        } finally {
            Kernel32.SetConsoleMode(out, found);
        }
    }

    private static long handle(Stream stream) {
        return Kernel32.GetStdHandle(stream == Stream.OUT ? Kernel32.STD_OUTPUT_HANDLE : Kernel32.STD_ERROR_HANDLE);
    }

    private static boolean isConsole(long handle) {
        return Kernel32.GetConsoleMode(handle, new int[1]) != 0;
    }

    private static int mode(long handle) throws IOException {
        int[] mode = new int[1];
        require(Kernel32.GetConsoleMode(handle, mode));
        return mode[0];
    }
}
