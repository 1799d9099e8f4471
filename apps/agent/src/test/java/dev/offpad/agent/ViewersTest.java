package dev.offpad.agent;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.offpad.agent.link.HostMessage;
import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.agent.link.ViewerMessage.Key;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Viewers, good and bad, of a real host. */
@Timeout(120)
class ViewersTest {
    private Host host;

    @BeforeEach
    void startHost(@TempDir Path scratch) throws IOException {
        host = Host.withAgent(scratch);
    }

    @AfterEach
    void theHostEndsQuietly() throws IOException {
        try (Host ending = host) {
            ending.finishQuietly();
        }
    }

    @Test
    void theBusiestThreadComesFirst() throws IOException {
        host.ask("spin", "busy one");
        try (TestViewer viewer = host.view(24, 80)) {
            List<String> rows = viewer.awaitRow(row -> row.matches(" busy one +runnable +[1-9][0-9.]*% .*[▁-█]"));

            assertThat(rows.get(0)).contains(" " + host.pid() + " ", HostProgram.class.getName());
            viewer.awaitRow(row -> row.startsWith(" busy one")
                    && viewer.rows().get(viewer.rows().indexOf(row) - 1).startsWith(" THREAD"));
        }
    }

    @Test
    void eachViewerHasItsOwnSizeOrderAndPosition() throws IOException {
        for (int i = 0; i < 40; i++) {
            host.ask("park", "zz-" + (100 + i));
        }
        try (TestViewer one = host.view(24, 80);
                TestViewer other = host.view(12, 100)) {
            for (Key key : List.of(Key.NEXT_ORDER, Key.NEXT_ORDER, Key.NEXT_ORDER, Key.END)) {
                one.send(key);
            }

            assertThat(one.nextFrame().get(21)).startsWith(" zz-139");
            assertThat(other.awaitText("2/8 viewers").get(11)).matches(".* 1-5 of [0-9]+ by CPU");
        }
    }

    @Test
    void theScreenFollowsEverySizeUpToTheLimit() throws IOException {
        try (TestViewer viewer = host.view(1, 1)) {
            viewer.resize(ViewerMessage.Screen.MAX_ROWS, ViewerMessage.Screen.MAX_COLS);
            assertThat(viewer.rows().get(ViewerMessage.Screen.MAX_ROWS - 1)).startsWith(" q quit");

            viewer.resize(10, 40);
            assertThat(viewer.rows().get(9)).startsWith(" q quit");
        }
    }

    @Test
    void aThreadsNameIsOnlyText() throws IOException {
        host.ask("spin", "a\033[2Jb\nc\007" + "x".repeat(100_000));
        try (TestViewer viewer = host.view(24, 80)) {
            assertThat(viewer.awaitText("a^[[2Jb^Jc^Gxxx")).anyMatch(row -> row.contains("x…  runnable"));
        }
    }

    @Test
    void nonsenseDropsThatViewerAndNoOther() throws IOException {
        try (TestViewer good = host.view(24, 80)) {
            assertDropped("GET / HTTP/1.1\r\n\r\n".getBytes(US_ASCII), "unknown message 0x474554202f204854");
            assertDropped(bytesOf(TestViewer.screen(65_535, 65_535)), "a screen of 65535 rows and 65535 columns");
            assertDropped(bytesOf(TestViewer.screen(0, 80)), "a screen of 0 rows");
            assertDropped(bytesOf(TestViewer.screen(24, 80), new ViewerMessage.Report()), "a connection of its own");
            assertDropped(bytesOf(Key.DOWN), "the first message must be a screen size");
            assertDropped(bytesOf(TestViewer.screen(24, 80), new ViewerMessage.Shown()), "before it was sent");

            assertThat(good.nextFrame()).anyMatch(row -> row.contains("1/8 viewers"));
        }
    }

    private void assertDropped(byte[] bytes, String reason) throws IOException {
        try (TestViewer bad = host.connect()) {
            bad.sendRaw(bytes);
            assertThat(bad.awaitDrop()).contains(reason);
            assertThatIOException().isThrownBy(bad::read);
        }
    }

    private static byte[] bytesOf(ViewerMessage... messages) {
        ByteBuffer bytes = ByteBuffer.allocate(messages.length * ViewerMessage.BYTES);
        for (ViewerMessage message : messages) {
            bytes.putLong(message.encode());
        }
        return bytes.array();
    }

    @Test
    void aMessageMayComeInPieces() throws IOException {
        try (TestViewer slow = host.connect();
                TestViewer other = host.view(24, 80)) {
            for (byte piece : bytesOf(TestViewer.screen(24, 80))) {
                slow.sendRaw(new byte[] {piece});
                other.resize(24, 80); // so the agent has had a round with that piece
            }

            assertThat(slow.read().kind()).isEqualTo(HostMessage.Kind.WELCOME);
            assertThat(slow.read().kind()).isEqualTo(HostMessage.Kind.FRAME);
        }
    }

    @Test
    void aSilentConnectionLosesItsPlace() throws IOException {
        try (TestViewer silent = host.connect()) {
            assertThat(silent.awaitDrop()).isEqualTo("no screen size came within 5 seconds");
        }
    }

    @Test
    void theNinthViewerIsRefusedUntilOneLeaves() throws IOException {
        List<TestViewer> viewers = new ArrayList<>();
        for (int i = 0; i < Audience.MAX_VIEWERS; i++) {
            viewers.add(host.view(24, 80));
        }
        try (TestViewer ninth = host.connect()) {
            assertThat(ninth.awaitDrop()).isEqualTo("it already has 8 viewers, which is the limit");
        }

        viewers.get(0).close();
        viewers.set(0, host.view(24, 80));

        for (TestViewer viewer : viewers) {
            viewer.awaitText("8/8 viewers");
        }
        for (TestViewer viewer : viewers) {
            viewer.close();
        }
    }

    @Test
    void aFrozenViewerGetsNoBacklogAndThenCatchesUpInOneFrame() throws IOException {
        try (TestViewer frozen = host.view(40, 80);
                TestViewer live = host.view(40, 80)) {
            host.ask("park", "newcomer");
            live.awaitText("newcomer");
            live.nextFrame();

            assertThat(frozen.drain()).isZero();
            assertThat(frozen.nextFrame()).anyMatch(row -> row.startsWith(" newcomer"));
        }
    }

    @Test
    void aFrameLargerThanTheSocketHoldsUpNoOneAndArrivesWhole() throws IOException {
        for (int i = 0; i < 500; i++) {
            host.ask("park", i + "αβγδ€₿".repeat(42));
        }
        try (TestViewer stuck = host.connect()) {
            stuck.send(TestViewer.screen(ViewerMessage.Screen.MAX_ROWS, ViewerMessage.Screen.MAX_COLS));
            try (TestViewer live = host.view(24, 80)) {
                live.nextFrame();
                live.nextFrame();
            }

            assertThat(stuck.read().kind()).isEqualTo(HostMessage.Kind.WELCOME);
            assertThat(stuck.read().text()).hasSizeGreaterThan(125_000).contains("q", "quit");
        }
    }
}
