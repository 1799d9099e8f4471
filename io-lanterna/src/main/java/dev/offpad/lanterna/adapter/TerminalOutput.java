package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import com.googlecode.lanterna.terminal.ansi.UnixLikeTerminal;
import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.lanterna.spi.Size;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A display whose frames go to a Lanterna terminal: as bytes if it has a stream, otherwise as method calls. */
public final class TerminalOutput {
    private static final String DISABLE = "OFFPAD_DISABLE";

    private final Display display;
    private final @Nullable TerminalStream stream;

    public TerminalOutput(Terminal terminal, Size size) throws IOException {
        stream = terminal instanceof ANSITerminal ansi ? TerminalStream.of(ansi) : null;
        display = stream == null
                ? Display.on(new TerminalSink(terminal), size.rows(), size.cols())
                : Display.on(stream, size.rows(), size.cols(), capabilities(terminal, stream.isUtf8()));
    }

    public Display display() {
        return display;
    }

    public void close() {
        display.close();
        if (stream != null) {
            stream.close();
        }
    }

    private static Capabilities capabilities(Terminal terminal, boolean utf8) {
        Map<String, String> environment = System.getenv();
        // This process's environment says nothing of a terminal at the far end of some other stream.
        Capabilities known = terminal instanceof UnixLikeTerminal
                ? Capabilities.fromEnvironment(environment)
                : Capabilities.fromEnvironment(Map.of(DISABLE, environment.getOrDefault(DISABLE, "")))
                        .withColorDepth(ColorDepth.RGB);
        // Lanterna itself takes every such terminal for one that scrolls.
        known = known.with(Feature.SCROLLING);
        return utf8 ? known : known.without(Feature.REPEAT);
    }
}
