package dev.offpad.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import dev.offpad.bench.workload.Script;
import java.io.InputStream;
import java.io.OutputStream;

/** Lanterna's own ANSI encoder, on a stream that cannot be asked for its size. */
final class StreamTerminal extends ANSITerminal {
    private final TerminalSize size;

    StreamTerminal(Script script, OutputStream out) {
        this(new TerminalSize(script.trace().cols(), script.trace().rows()), out);
    }

    StreamTerminal(TerminalSize size, OutputStream out) {
        super(InputStream.nullInputStream(), new FrameBuffer(out), UTF_8);
        this.size = size;
    }

    @Override
    protected TerminalSize findTerminalSize() {
        return size;
    }
}
