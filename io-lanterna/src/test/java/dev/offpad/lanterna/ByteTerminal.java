package dev.offpad.lanterna;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import dev.offpad.testing.ModelTerminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** A Lanterna terminal on a stream. It keeps private mode off the stream, as the model terminal has only one screen. */
final class ByteTerminal extends ANSITerminal {
    private TerminalSize size;

    ByteTerminal(OutputStream out, int rows, int cols) {
        this(out, rows, cols, UTF_8);
    }

    ByteTerminal(OutputStream out, int rows, int cols, Charset charset) {
        super(InputStream.nullInputStream(), out, charset);
        size = new TerminalSize(cols, rows);
    }

    /** Lanterna pads some characters with NULs, which real terminals ignore and the model rejects. */
    static OutputStream withoutNuls(ModelTerminal terminal) {
        return new OutputStream() {
            @Override
            public void write(int b) {
                if (b != 0) {
                    terminal.write(b);
                }
            }
        };
    }

    void resize(int rows, int cols) {
        size = new TerminalSize(cols, rows);
        onResized(size);
    }

    @Override
    protected TerminalSize findTerminalSize() {
        return size;
    }

    @Override
    public void enterPrivateMode() {}

    @Override
    public void exitPrivateMode() {}
}
