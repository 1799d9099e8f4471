package dev.offpad.cli.attach;

import dev.offpad.agent.dashboard.Units;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * HotSpot's own counters at one moment, from the file that {@code jstat} reads. That takes nothing of the JVM, so it
 * works whatever state the JVM is in. The JDK's reader is not exported.
 *
 * <pre>
 * file    0 magic   4 byte order   24 offset of the first entry   28 number of entries
 * entry   0 length  4 offset of the name   8 length of a text, or 0   12 type   16 offset of the value
 * </pre>
 */
final class Counters {
    private static final int MAGIC = 0xcafec0c0;
    private static final int MAX_FILE_BYTES = 2 << 20;
    private static final int GENERATIONS = 2;
    private static final int SPACES = 3;
    private static final int COLLECTORS = 4;
    // Survivor spaces keep a full heap well under 100%, and large arrays can leave half of G1's regions unused.
    private static final double FULL = 0.8;
    private static final double FULL_IF_STRUGGLING = 0.5;
    private static final int FULL_COLLECTIONS_OF_A_STRUGGLE = 10;

    private final Map<String, Long> numbers = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final long time = System.nanoTime();

    private Counters(ByteBuffer file) {
        file.order(file.get(4) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int entry = file.getInt(24);
        for (int left = Math.min(file.getInt(28), file.limit()); left > 0; left--) {
            String name = textAt(file, entry + file.getInt(entry + 4));
            int value = entry + file.getInt(entry + 16);
            if (file.get(entry + 12) == 'J') {
                numbers.put(name, file.getLong(value));
            } else {
                texts.put(name, textAt(file, value));
            }
            entry += file.getInt(entry);
        }
    }

    /** Nothing under {@code -XX:-UsePerfData} or {@code -XX:+PerfDisableSharedMem}, or on another system than Linux. */
    static Optional<Counters> of(Proc process) {
        try {
            Path path = process.mappedFile("/hsperfdata_[^/\n]*/[0-9]+").orElse(null);
            if (path == null || !Files.isRegularFile(path) || Files.size(path) > MAX_FILE_BYTES) {
                return Optional.empty();
            }
            ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(path));
            return file.getInt(0) == MAGIC ? Optional.of(new Counters(file)) : Optional.empty();
        } catch (IOException | IndexOutOfBoundsException unreadable) {
            return Optional.empty();
        }
    }

    private static String textAt(ByteBuffer file, int start) {
        StringBuilder text = new StringBuilder();
        for (int next = start; file.get(next) != 0; next++) {
            text.append((char) (file.get(next) & 0xff));
        }
        return text.toString();
    }

    boolean forbidAttaching() {
        return texts.getOrDefault("sun.rt.jvmCapabilities", "").startsWith("0");
    }

    boolean showAFullHeap() {
        double share = fullCollections() >= FULL_COLLECTIONS_OF_A_STRUGGLE ? FULL_IF_STRUGGLING : FULL;
        return heapMax() > 0 && (double) heapUsed() >= share * (double) heapMax();
    }

    String heap() {
        return Units.bytes((double) heapUsed()) + " of " + Units.bytes((double) heapMax());
    }

    /** With an earlier reading, these include the share of the time since then that went in pauses. */
    List<String> figures(@Nullable Counters earlier) {
        long pauses = 0;
        for (int i = 0; i < COLLECTORS; i++) {
            pauses += number("sun.gc.collector." + i + ".invocations");
        }
        String share = earlier == null
                ? ""
                : Units.percent(Math.min(
                                1, (pauseSeconds() - earlier.pauseSeconds()) * 1e9 / (double) (time - earlier.time)))
                        + ", ";
        return List.of(
                "Heap " + heap() + ", metaspace " + Units.bytes((double) number("sun.gc.metaspace.used")),
                "GC   " + share + Units.count(pauses, "pause") + " (" + fullCollections() + " full), "
                        + Units.duration(Math.round(pauseSeconds() * 1000)));
    }

    private long fullCollections() {
        long count = 0;
        for (int i = 0; i < COLLECTORS; i++) {
            boolean full =
                    texts.getOrDefault("sun.gc.collector." + i + ".name", "").contains("full");
            count += full ? number("sun.gc.collector." + i + ".invocations") : 0;
        }
        return count;
    }

    private long heapUsed() {
        long bytes = 0;
        for (int generation = 0; generation < GENERATIONS; generation++) {
            for (int space = 0; space < SPACES; space++) {
                bytes += number("sun.gc.generation." + generation + ".space." + space + ".used");
            }
        }
        return bytes;
    }

    // Only the serial and parallel collectors divide the heap: elsewhere, each generation may have all of it.
    private long heapMax() {
        long young = number("sun.gc.generation.0.maxCapacity");
        long old = number("sun.gc.generation.1.maxCapacity");
        return texts.getOrDefault("sun.gc.policy.name", "").endsWith(":MSC") ? young + old : Math.max(young, old);
    }

    private double pauseSeconds() {
        double ticks = 0;
        for (int i = 0; i < COLLECTORS; i++) {
            ticks += (double) number("sun.gc.collector." + i + ".time");
        }
        return ticks / (double) Math.max(1, number("sun.os.hrt.frequency"));
    }

    private long number(String name) {
        return numbers.getOrDefault(name, 0L);
    }
}
