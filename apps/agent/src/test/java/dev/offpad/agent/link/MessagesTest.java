package dev.offpad.agent.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.offpad.ColorDepth;
import dev.offpad.Feature;
import dev.offpad.agent.link.ViewerMessage.Key;
import dev.offpad.agent.link.ViewerMessage.Screen;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
    @Test
    void theWireFormatIsFixed() throws IOException {
        Screen screen = new Screen(24, 80, ColorDepth.RGB, Set.of(Feature.SCROLLING, Feature.GRAPHEME_CLUSTERS));

        assertThat(screen.encode()).isEqualTo(0x01_03_0201_0018_0050L);
        assertThat(Key.END.encode()).isEqualTo(0x02_00_0000_0000_0006L);
        assertThat(new ViewerMessage.Hello().encode()).as("a valid screen").isEqualTo(0x01_00_0090_0001_0001L);
        assertThat(new ViewerMessage.Shown().encode()).isEqualTo(0x03_00_0000_0000_0000L);
        assertThat(ViewerMessage.decode(0x05_00_0000_0000_754cL)).isEqualTo(new ViewerMessage.Typed('界'));
        assertThat(ViewerMessage.decode(0x06_00_0000_0000_0000L)).isEqualTo(new ViewerMessage.Report());
        assertThat(new HostMessage(HostMessage.Kind.FRAME, "hi").encode().array())
                .asHexString()
                .isEqualTo("46000000026869");
    }

    @Test
    void everyFeatureThatAnEarlierViewerSendsIsUnderstood() throws IOException {
        Screen screen = (Screen) ViewerMessage.decode(0x01_00_03ff_0018_0050L);

        assertThat(screen.features()).hasSize(10).allMatch(screen.capabilities()::has);
    }

    @ParameterizedTest
    @EnumSource
    void everyColourDepthReachesTheHost(ColorDepth depth) throws IOException {
        Screen received = (Screen) ViewerMessage.decode(new Screen(1, 1, depth, Set.of()).encode());

        assertThat(received.capabilities().colorDepth()).isEqualTo(depth);
        assertThat(received.capabilities().hasItalics()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void everyKeyReachesTheHost(Key key) throws IOException {
        assertThat(ViewerMessage.decode(key.encode())).isEqualTo(key);
    }

    @ParameterizedTest
    @ValueSource(
            longs = {
                0,
                -1,
                0x01_00_0000_0000_0050L,
                0x01_00_0000_0018_0000L,
                0x01_00_0000_0201_0050L,
                0x01_00_0000_0018_0401L,
                0x01_04_0000_0018_0050L,
                0x01_00_0400_0018_0050L,
                0x02_00_0000_0000_0000L,
                0x02_00_0000_0000_0008L,
                0x02_01_0000_0000_0001L,
                0x03_00_0000_0000_0001L,
                0x04_00_0000_0000_0000L,
                0x05_00_0000_0011_0000L,
                0x05_01_0000_0000_0061L,
                0x06_00_0000_0000_0001L
            })
    void anythingElseFromAViewerIsRefused(long bits) {
        assertThatExceptionOfType(ProtocolException.class).isThrownBy(() -> ViewerMessage.decode(bits));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5800000000", "467fffffff", "46ffffffff"})
    void anUnknownKindOrAbsurdLengthFromAHostIsRefusedBeforeItIsAllocated(String header) {
        assertThatExceptionOfType(ProtocolException.class)
                .isThrownBy(() -> read(HexFormat.of().parseHex(header)));
    }

    @Test
    void halfAFrameIsNeverReturned() throws IOException {
        byte[] whole = new HostMessage(HostMessage.Kind.FRAME, "frame").encode().array();

        assertThat(read(whole).text()).isEqualTo("frame");
        assertThatExceptionOfType(EOFException.class).isThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 1)));
    }

    private static HostMessage read(byte[] bytes) throws IOException {
        return HostMessage.readFrom(Channels.newChannel(new ByteArrayInputStream(bytes)));
    }
}
