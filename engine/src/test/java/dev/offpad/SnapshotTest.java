package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.offpad.snapshot.BlockOutput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapshotTest extends OnTerminal {
    private static final Style FANCY = Style.of(Color.rgb(0x123456), Color.palette(200), Attribute.values());

    @Test
    void theCommittedSampleOfVersionOneOpens() throws IOException {
        try (InputStream in = SnapshotTest.class.getResourceAsStream("version-1.offpad")) {
            assertIsTheSample(display.load(in));
        }
    }

    @Test
    void aPadComesBackAPadWithEveryClusterColourAndSetting() throws IOException {
        assertIsTheSample(load(bytesOf(samplePad(display))));
    }

    @Test
    void aSubwindowComesBackAWindowInItsPlace() throws IOException {
        Window child = windowWith("", "日本語日本").derive(1, 6, 1, 1);

        ((Window) load(bytesOf(child))).refresh();

        assertThat(screen()).containsExactly("", "  本語");
    }

    @Test
    void aPadThatWasMadeFarDownAndHasGrownComesBack() throws IOException {
        int last = Integer.MAX_VALUE - 1;
        Pad pad = display.newPad(Integer.MAX_VALUE, 5).subpad(1, 0, last, 0).duplicate();
        pad.resize(3, 5);

        Surface loaded = load(bytesOf(withLines(pad, "", "far")));

        assertThat(linesOf(loaded)).containsExactly("", "far");
        assertThat(loaded.top()).isEqualTo(last);
    }

    @Test
    void snapshotsOfManyBlocksFollowOneAnotherInAStream() throws IOException {
        Pad large = display.newPad(500, 200);
        large.fill(new Rect(0, 0, 500, 200), '語');
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        large.save(out);
        windowWith("second").save(out);
        InputStream in = new ByteArrayInputStream(out.toByteArray());

        assertThat(linesOf(display.load(in))).isEqualTo(linesOf(large));
        assertThat(linesOf(display.load(in))).containsExactly("second");
        assertThat(in.read()).isEqualTo(-1);
    }

    @Test
    void aSnapshotCutAnywhereIsCalledTruncated() throws IOException {
        byte[] whole = bytesOf(samplePad(display));
        long held = display.offHeapBytes();

        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatIOException().isThrownBy(() -> load(cut)).withMessage("the snapshot is truncated");
        }
        assertThat(display.offHeapBytes()).isEqualTo(held);
    }

    @Test
    void anyFlippedBitIsNoticed() throws IOException {
        byte[] whole = bytesOf(samplePad(display));

        for (int bit = 0; bit < whole.length * 8; bit++) {
            byte[] damaged = whole.clone();
            damaged[bit / 8] ^= (byte) (1 << bit % 8);
            assertThatIOException()
                    .isThrownBy(() -> load(damaged))
                    .withMessageMatching("not an offpad snapshot.*|the snapshot is (damaged.*|truncated)");
        }
    }

    @Test
    void aNewerVersionAndAnotherKindOfFileAreNamed() throws IOException {
        ByteBuffer newer = ByteBuffer.wrap(bytesOf(windowWith()));
        CRC32 checksum = new CRC32();
        checksum.update(newer.putShort(8, (short) 3).array(), 0, 10);
        newer.putInt(10, (int) checksum.getValue());

        assertThatIOException().isThrownBy(() -> load(newer.array())).withMessageContaining("version 3, newer");
        assertThatIOException()
                .isThrownBy(() -> load("some log".getBytes(StandardCharsets.UTF_8)))
                .withMessageStartingWith("not an offpad snapshot");
    }

    @Test
    void aSizeThatIsOnlyClaimedTakesNoMemory() throws IOException {
        Surface huge = load(forged(Integer.MAX_VALUE, Surface.MAX_COLS, ""));

        assertThat(huge.rows()).isEqualTo(Integer.MAX_VALUE);
        assertThat(display.offHeapBytes()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "00000000 0001 01 1b, no cell can hold U+001B",
        "00000000 0001 01 9b01, no cell can hold U+009B",
        "00000000 0001 01 ffffff, no cell can hold",
        "00000000 0001 3f 61, a cell claims 63 code points",
        "00000000 0001 41 61, ends inside a wide character",
        "00000000 0001 81 00 7fffffff, is no colour",
        "00000000 0009, row 0 of 9 cells",
        "00000002 0001, row 2 of 1 cells"
    })
    void contentsThatNoSurfaceCouldHoldAreRefusedDespiteTheirChecksums(String rows, String message) {
        assertThatIOException().isThrownBy(() -> load(forged(2, 4, rows))).withMessageContaining(message);
        assertThat(display.offHeapBytes()).isZero();
    }

    static Pad samplePad(Display display) {
        Pad pad = display.newPad(10_000_000, 16);
        pad.setBackground(ON_BLUE);
        pad.print(0, 0, "plain e\u0301 日本");
        pad.print(9_999_999, 1, "👨‍👩‍👧🇩🇪x", FANCY);
        pad.setStyle(RED);
        pad.setScrolling(true);
        pad.setScrollRegion(0, 1);
        pad.moveCursor(1, 3);
        return pad;
    }

    private static void assertIsTheSample(Surface surface) {
        assertThat(surface).isInstanceOf(Pad.class);
        assertThat(List.of(surface.rows(), surface.cols(), cursorOf(surface), surface.style(), surface.background()))
                .containsExactly(10_000_000, 16, "1,3", RED, ON_BLUE);
        assertThat(surface.text(0)).isEqualTo("plain e\u0301 日本    ");
        assertThat(surface.styleAt(5000, 15)).isEqualTo(ON_BLUE);
        assertThat(surface.textAt(9_999_999, 1) + surface.textAt(9_999_999, 3)).isEqualTo("👨‍👩‍👧🇩🇪");
        assertThat(surface.styleAt(9_999_999, 5)).isEqualTo(FANCY);
        surface.print("x\n");
        assertThat(surface.text(0)).isEqualTo("   x            ");
    }

    /** A pad with right checksums and the given rows, in hexadecimal. */
    private static byte[] forged(int rows, int cols, String hexRows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BlockOutput(bytes, 1))) {
            out.writeByte(1);
            for (int field : new int[] {rows, cols, 0, 0, 0, 0, 0, rows}) {
                out.writeInt(field);
            }
            out.write(new byte[3 * 9]);
            out.write(HexFormat.of().parseHex(hexRows.replace(" ", "")));
            out.writeInt(-1);
        }
        return bytes.toByteArray();
    }

    private static byte[] bytesOf(Surface surface) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        surface.save(out);
        return out.toByteArray();
    }

    private Surface load(byte[] bytes) throws IOException {
        return display.load(new ByteArrayInputStream(bytes));
    }
}
