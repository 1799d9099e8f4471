package dev.offpad.lanterna.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.lanterna.spi.Device;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Bytes that go to the terminal together: modes, lines, a frame and its fence. */
final class Batch extends ByteArrayOutputStream {
    /** Makes no garbage for ASCII, which all is but a title. */
    void add(String text) {
        int index = 0;
        while (index < text.length() && text.charAt(index) < 0x80) {
            write(text.charAt(index++));
        }
        if (index < text.length()) {
            writeBytes(text.substring(index).getBytes(UTF_8));
        }
    }

    void moveTo(Device device) throws IOException {
        int length = count;
        reset();
        device.write(buf, 0, length);
    }

    void moveTo(BulkWriter writer) throws IOException {
        int length = count;
        reset();
        writer.write(buf, length);
    }
}
