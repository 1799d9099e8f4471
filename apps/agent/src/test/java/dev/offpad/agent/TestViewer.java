package dev.offpad.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.ColorDepth;
import dev.offpad.Feature;
import dev.offpad.agent.link.HostMessage;
import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.testing.ModelTerminal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A viewer that shows its frames on a model terminal, and only when the test says so. */
final class TestViewer implements AutoCloseable {
    private static final int PATIENCE_FRAMES = 30;

    private final SocketChannel channel;
    private ModelTerminal terminal = new ModelTerminal(1, 1);

    TestViewer(SocketChannel channel) {
        this.channel = channel;
    }

    static ViewerMessage.Screen screen(int rows, int cols) {
        return new ViewerMessage.Screen(rows, cols, ColorDepth.PALETTE_256, Set.of(Feature.SCROLLING));
    }

    void start(int rows, int cols) throws IOException {
        assertThat(read().text()).isEqualTo(HostMessage.PROTOCOL);
        resize(rows, cols);
    }

    /** The last frame is left unconfirmed until the next is wanted, so none of the old size can be on its way. */
    void resize(int rows, int cols) throws IOException {
        boolean first = terminal.writes() == 0;
        terminal = new ModelTerminal(rows, cols);
        send(screen(rows, cols));
        if (first) {
            showFrame();
        } else {
            nextFrame();
        }
    }

    void send(ViewerMessage message) throws IOException {
        message.writeTo(channel);
    }

    void sendRaw(byte[] bytes) throws IOException {
        channel.write(ByteBuffer.wrap(bytes));
    }

    HostMessage read() throws IOException {
        return HostMessage.readFrom(channel);
    }

    /** How many bytes wait in the socket. It consumes them. */
    int drain() throws IOException {
        channel.configureBlocking(false);
        int count = channel.read(ByteBuffer.allocate(1 << 20));
        channel.configureBlocking(true);
        return count;
    }

    List<String> nextFrame() throws IOException {
        send(new ViewerMessage.Shown());
        showFrame();
        return rows();
    }

    private void showFrame() throws IOException {
        HostMessage message = read();
        assertThat(message.kind()).as("%s", message.text()).isEqualTo(HostMessage.Kind.FRAME);
        terminal.write(message.body());
    }

    List<String> rows() {
        return terminal.trimmedRows();
    }

    List<String> awaitText(String text) throws IOException {
        return awaitRow(row -> row.contains(text));
    }

    List<String> awaitRow(Predicate<String> condition) throws IOException {
        for (int i = 0; i < PATIENCE_FRAMES && rows().stream().noneMatch(condition); i++) {
            nextFrame();
        }
        assertThat(rows()).anyMatch(condition);
        return rows();
    }

    /** Skips to the reason that the agent gives for dropping this viewer. */
    String awaitDrop() throws IOException {
        HostMessage message = read();
        while (message.kind() != HostMessage.Kind.DROPPED) {
            message = read();
        }
        return message.text();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
