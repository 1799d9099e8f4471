package dev.offpad.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import dev.offpad.bench.contender.Picture;
import dev.offpad.bench.workload.Pixels;
import dev.offpad.bench.workload.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finished screens in the layout that opentui-replay.c states. */
final class SceneFile {
    private static final List<Attribute> ATTRIBUTE_BITS = List.of(
            Attribute.BOLD, Attribute.DIM, Attribute.ITALIC, Attribute.UNDERLINE, Attribute.BLINK, Attribute.REVERSE);
    private static final int RGB = -1;
    private static final int DEFAULT = -2;

    private final Size size;
    private final int screens;
    private final Map<Style, Integer> styles = new LinkedHashMap<>();
    private final Map<List<Picture.Run>, Integer> firstRunOfRow = new HashMap<>();
    private final IntStream.Builder runs = IntStream.builder();
    private final IntStream.Builder body = IntStream.builder();
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private int runCount;

    private SceneFile(Size size, int screens) {
        this.size = size;
        this.screens = screens;
    }

    static SceneFile ofText(List<Picture> pictures, Size size) {
        SceneFile scene = new SceneFile(size, pictures.size());
        for (Picture picture : pictures) {
            for (List<Picture.Run> row : picture.rows()) {
                scene.body
                        .add(scene.firstRunOfRow.computeIfAbsent(row, scene::addRuns))
                        .add(row.size());
            }
        }
        return scene;
    }

    static SceneFile ofPixels(List<Pixels> screens, Size size) {
        SceneFile scene = new SceneFile(size, screens.size());
        for (Pixels pixels : screens) {
            for (int cell = 0; cell < pixels.upper().length; cell++) {
                scene.body.add(pixels.upper()[cell]).add(pixels.lower()[cell]);
            }
        }
        return scene;
    }

    int frames() {
        return screens - 1;
    }

    /** Can be called once. */
    void write(Path file) throws IOException {
        int[] words = Stream.of(
                        IntStream.of(size.rows(), size.cols(), screens, styles.size(), runCount),
                        styles.keySet().stream().flatMapToInt(SceneFile::wordsOf),
                        runs.build(),
                        body.build())
                .flatMapToInt(part -> part)
                .toArray();
        ByteBuffer bytes = ByteBuffer.allocate(words.length * Integer.BYTES + text.size());
        bytes.order(ByteOrder.nativeOrder()).asIntBuffer().put(words);
        Files.write(
                file,
                bytes.put(words.length * Integer.BYTES, text.toByteArray()).array());
    }

    private int addRuns(List<Picture.Run> row) {
        for (Picture.Run run : row) {
            byte[] utf8 = run.text().getBytes(UTF_8);
            styles.putIfAbsent(run.style(), styles.size());
            runs.add(run.col()).add(Objects.requireNonNull(styles.get(run.style())));
            runs.add(text.size()).add(utf8.length);
            text.writeBytes(utf8);
        }
        runCount += row.size();
        return runCount - row.size();
    }

    private static IntStream wordsOf(Style style) {
        int attributes = IntStream.range(0, ATTRIBUTE_BITS.size())
                .map(bit -> style.has(ATTRIBUTE_BITS.get(bit)) ? 1 << bit : 0)
                .sum();
        return IntStream.concat(
                IntStream.concat(wordsOf(style.foreground(), 0xFFFFFF), wordsOf(style.background(), 0)),
                IntStream.of(attributes));
    }

    private static IntStream wordsOf(Color color, int defaultRgb) {
        return color.isDefault()
                ? IntStream.of(DEFAULT, defaultRgb)
                : IntStream.of(color.isRgb() ? RGB : color.paletteIndex(), color.toRgb());
    }
}
