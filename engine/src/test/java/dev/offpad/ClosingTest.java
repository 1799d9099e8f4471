package dev.offpad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Closing undoes what frames have done: all of it, and nothing else. */
class ClosingTest {
    private static final Capabilities ALL = Capabilities.of(ColorDepth.RGB, Feature.values());
    private static final Capabilities NONE = Capabilities.of(ColorDepth.RGB);

    private final Wire wire = new Wire();
    private final Display display = Display.on(wire, 6, 40, ALL);
    private final Pad left = noise(1);
    private final Pad right = noise(2);

    @Test
    void modesThatNoFrameLeftSetAreLeftAlone() {
        showPanes(0);

        assertThat(closing()).isEqualTo("␛[m␛[6H");
    }

    @Test
    void aFeatureGainedAfterTheLastFrameIsNotUndone() {
        display.setCapabilities(NONE);
        showPanes(0);
        display.setCapabilities(ALL);

        assertThat(closing()).isEqualTo("␛[m␛[6H");
    }

    @Test
    void marginsAreUndoneEvenIfTheFeatureIsLost() {
        display.setCursorVisible(false);
        showPanes(0);
        showPanes(1);
        display.setCapabilities(NONE);

        assertThat(closing()).isEqualTo("␛[m␛[?69l␛[r␛[6H␛[?25h");
    }

    @Test
    void marginsThatARepaintHasEndedAreNotEndedAgain() {
        showPanes(0);
        showPanes(1);
        display.repaint();
        display.update();

        assertThat(closing()).isEqualTo("␛[m␛[6H");
    }

    @Test
    void afterACutWriteAllThatItMayHaveBegunIsEnded() {
        showPanes(0);
        showPanesOnABrokenWire();
        display.setCapabilities(NONE);

        assertThat(closing()).isEqualTo("␛[?2026l␛[m␛[?69l␛[r␛[?7h␛[6H␛[?25h");
    }

    @Test
    void soDoesTheNextFrameEvenWithoutTheFeatures() {
        showPanes(0);
        showPanesOnABrokenWire();
        display.setCapabilities(NONE);

        display.update();

        assertThat(wire.lastWrite).startsWith("␛[?2026l␛[m␛[?69l␛[r␛[?7h");
        assertThat(closing()).isEqualTo("␛[m␛[6H");
    }

    private Pad noise(int seed) {
        Pad pad = display.newPad(8, 20);
        new Random(seed).ints(8 * 20, 'a', 'z').forEach(pad::printCodePoint);
        return pad;
    }

    private void showPanes(int leftRow) {
        left.stage(leftRow, 0, new Rect(0, 0, 6, 20));
        right.refresh(0, 0, new Rect(0, 20, 6, 20));
    }

    private void showPanesOnABrokenWire() {
        wire.broken = true;
        assertThatThrownBy(() -> showPanes(1)).isInstanceOf(UncheckedIOException.class);
        wire.broken = false;
    }

    private String closing() {
        display.close();
        return wire.lastWrite;
    }

    private static final class Wire extends OutputStream {
        boolean broken;
        String lastWrite = "";

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (broken) {
                throw new IOException("cut");
            }
            lastWrite = new String(bytes, offset, length, UTF_8).replace('\033', '␛');
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }
    }
}
