package dev.offpad.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** One contract for both kinds of slab. The build runs it in a JVM with each, and says which to expect. */
class SlabTest {
    private final Slab slab = Slab.allocate(8);

    @Test
    void singleAndBulkAccessSeeTheSameLongs() {
        slab.fill(0, 8, 7);
        slab.put(0, Long.MIN_VALUE);
        slab.copyFrom(5, new long[] {0, 0x0102030405060708L, -1}, 1, 2);
        long[] copy = new long[9];
        slab.copyTo(1, copy, 1, 7);
        slab.copyFrom(1, copy, 1, 7);

        slab.copyTo(0, copy, 1, 8);

        assertThat(copy).containsExactly(0, Long.MIN_VALUE, 7, 7, 7, 7, 0x0102030405060708L, -1, 7);
        assertThat(slab.get(5)).isEqualTo(0x0102030405060708L);
    }

    @Test
    void nothingOutsideCanBeReached() {
        for (int index : new int[] {-1, 8, 1 << 29, Integer.MIN_VALUE}) {
            assertThatIndexOutOfBoundsException().isThrownBy(() -> slab.get(index));
            assertThatIndexOutOfBoundsException().isThrownBy(() -> slab.put(index, 1));
            assertThatIndexOutOfBoundsException().isThrownBy(() -> slab.fill(index, index + 1, 1));
        }
        assertThatIndexOutOfBoundsException().isThrownBy(() -> slab.copyTo(4, new long[8], 0, 5));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> slab.copyFrom(4, new long[8], 0, 5));
    }

    @Test
    void aCopyStaysInsideBothTheSlabAndTheArray() {
        int[][] indexAtAndCount = {
            {-1, 0, 1}, {0, -1, 1}, {0, 0, -1}, {0, 3, 2}, {1, 1, Integer.MAX_VALUE}, {1 << 29, 0, 1}, {0, 1 << 29, 1}
        };
        for (int[] bad : indexAtAndCount) {
            assertThatIndexOutOfBoundsException().isThrownBy(() -> slab.copyTo(bad[0], new long[4], bad[1], bad[2]));
            assertThatIndexOutOfBoundsException().isThrownBy(() -> slab.copyFrom(bad[0], new long[4], bad[1], bad[2]));
        }
    }

    @Test
    void agronaIsUsedExactlyWhereTheJvmAllowsIt() {
        assertThat(slab.getClass().getSimpleName()).isEqualTo(System.getProperty("offpad.slab", "PlainSlab"));
    }

    @Test
    void aReleasedSlabIsReusedAsItIs() {
        Slab released = Slab.allocate(4);
        SlabPool.release(released);

        assertThat(SlabPool.take(4)).isSameAs(released);
    }

    @Test
    void releasedMemoryIsReusedForAsLongAsTheCollectorLeavesIt() {
        ByteBuffer notYetFreed = ByteBuffer.allocateDirect(4 * Long.BYTES);
        SlabPool.release(Slab.over(notYetFreed));

        System.gc();

        assertThat(SlabPool.take(4).bytes).isSameAs(notYetFreed);
    }

    @Test
    void aJvmWithoutFlagsGetsThePlainKindAndNoWarning() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), NamesTheKind.class.getName());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("PlainSlab");
        assertThat(process.waitFor()).isZero();
    }

    static final class NamesTheKind {
        private NamesTheKind() {}

        public static void main(String[] arguments) {
            System.out.print(Slab.allocate(8).getClass().getSimpleName());
        }
    }
}
