package dev.offpad.lanterna;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.ansi.UnixLikeTerminal;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class RefusedDisplayTest {
    @Test
    void noShutdownHookKeepsItsTerminal() throws IOException {
        WeakReference<Terminal> terminal = refused();

        Tmux.await(
                "the terminal to be collected",
                () -> {
                    System.gc();
                    return terminal.refersTo(null);
                },
                collected -> collected);
    }

    private static WeakReference<Terminal> refused() throws IOException {
        Terminal terminal = new Unattached();
        terminal.enterPrivateMode();
        assertThatIllegalStateException().isThrownBy(() -> LanternaDisplay.on(terminal));
        return new WeakReference<>(terminal);
    }

    /** Like Lanterna's terminal on Unix, but with no tty and no hook of its own. */
    private static final class Unattached extends UnixLikeTerminal {
        Unattached() throws IOException {
            super(InputStream.nullInputStream(), OutputStream.nullOutputStream(), UTF_8, CtrlCBehaviour.TRAP);
        }

        @Override
        protected void acquire() {}

        @Override
        protected TerminalSize findTerminalSize() {
            return TerminalSize.ONE;
        }

        @Override
        protected void registerTerminalResizeListener(Runnable onResize) {}

        @Override
        protected void saveTerminalSettings() {}

        @Override
        protected void restoreTerminalSettings() {}

        @Override
        protected void keyEchoEnabled(boolean enabled) {}

        @Override
        protected void canonicalMode(boolean enabled) {}

        @Override
        protected void keyStrokeSignalsEnabled(boolean enabled) {}
    }
}
