package dev.offpad.lanterna.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.output.PrintedLines;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;

/** Stands in for {@code System.out} and {@code System.err}, where they would write over the display. */
final class CapturedStreams {
    private final PrintStream originalOut = System.out;
    private final PrintStream originalErr = System.err;
    private final PrintStream out;
    private final PrintStream err;

    CapturedStreams(Device device, PrintedLines printed) {
        out = capture(device, Device.Stream.OUT, originalOut, printed);
        err = capture(device, Device.Stream.ERR, originalErr, printed);
    }

    void install() {
        System.setOut(out);
        System.setErr(err);
    }

    /** A stream that the program has set since stays. One of ours that it has kept passes everything on. */
    void remove() {
        if (out.equals(System.out)) {
            System.setOut(originalOut);
        }
        if (err.equals(System.err)) {
            System.setErr(originalErr);
        }
    }

    private static PrintStream capture(
            Device device, Device.Stream stream, PrintStream original, PrintedLines printed) {
        if (!device.receives(stream)) {
            return original;
        }
        original.flush();
        return new PrintStream(new Capture(stream, original, printed), true, UTF_8);
    }

    private static final class Capture extends OutputStream {
        private final Device.Stream stream;
        private final PrintStream original;
        private final PrintedLines printed;

        Capture(Device.Stream stream, PrintStream original, PrintedLines printed) {
            this.stream = stream;
            this.original = original;
            this.printed = printed;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            if (!printed.capture(stream, bytes, offset, length)) {
                original.write(bytes, offset, length);
                original.flush();
            }
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }
    }
}
