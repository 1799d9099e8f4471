package dev.offpad.cli.tail.plain;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.FollowedFile;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<String> reports = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void howeverALogWasSavedItPrintsTheSame(String name) throws IOException {
        String text = "café\t€5\n\nlast";
        for (String mark : name.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                assertThat(print((mark + text.replace("\n", end)).getBytes(Charset.forName(name)), null))
                        .isEqualTo(text + "\n");
            }
        }
    }

    @Test
    void coloursAndLeadingNulsGoAndOtherControlsBecomeText() throws IOException {
        String text = "\0".repeat(200_001) + "\033[1;31mred\033[0m\033[K\n\0\0\033[2Jbell\007\n\033[0m";

        assertThat(print(text.getBytes(UTF_8), null)).isEqualTo("red\n^[[2Jbell^G\n");
    }

    @Test
    void anEmptyLogPrintsNothing() throws IOException {
        assertThat(print(new byte[0], null)).isEmpty();
        assertThat(print("\ufeff".getBytes(UTF_16LE), null)).isEmpty();
    }

    @Test
    void aVeryLongLineIsMatchedToItsEndAndPrintedWhole() throws IOException {
        String filler = "é".repeat(400_000);
        byte[] log = (filler + "hay\n" + filler + "needle\nhay\n").getBytes(UTF_8);

        assertThat(print(log, Query.of("needle"))).isEqualTo(filler + "needle\n");
    }

    @Test
    void whereTheBytesAreSplitMakesNoDifference() throws IOException {
        Random random = new Random(6);
        for (int round = 0; round < 24; round++) {
            Encoding encoding = Logs.ENCODINGS.get(round % 3);
            boolean filtered = round % 2 == 0;
            Query query = Query.of(filtered ? "needle" : "");
            String text = Logs.random(random, 100);
            byte[] bytes = text.getBytes(encoding.charset());
            Transcriber transcriber = new Transcriber(encoding, query, new Output(out), filtered);

            out.reset();
            for (int at = 0; at < bytes.length; ) {
                boolean inFiller = bytes[at] == 'x' && bytes[Math.min(bytes.length - 1, at + 3000)] == 'x';
                int end = Math.min(bytes.length, at + 1 + random.nextInt(inFiller ? 3000 : 5));
                transcriber.accept(bytes, at, end);
                at = end;
            }
            transcriber.finish();

            assertThat(out.toString(UTF_8))
                    .isEqualTo(Logs.withoutColours(text)
                            .lines()
                            .filter(query::selects)
                            .map(line -> line + "\n")
                            .collect(Collectors.joining()));
        }
    }

    @Test
    void followingPrintsEachLineOnceThroughRotationAndTruncation() throws IOException {
        Path path = Files.writeString(folder.resolve("app.log"), "one\ntw");
        try (FollowedFile file = new FollowedFile(path, EncodingDetector.automatic())) {
            Output output = new Output(out);
            FileFollower follower = new FileFollower(
                    file, part -> new Transcriber(part.encoding(), Query.of(""), output, false), reports::add);
            follower.catchUp();
            assertThat(out.toString(UTF_8)).isEqualTo("one\ntw");

            Logs.append(Files.move(path, folder.resolve("app.log.1")), "o");
            Files.writeString(path, "three, longer\n");
            follower.catchUp();
            for (String text : List.of("four, too\n", "five\n")) {
                Files.writeString(path, text);
                follower.catchUp();
                follower.catchUp();
            }
        }

        assertThat(out.toString(UTF_8)).isEqualTo("one\ntwo\nthree, longer\nfour, too\nfive\n");
        assertThat(reports).containsExactly("rotated to app.log.1", "truncated", "truncated");
    }

    private String print(byte[] log, Query grep) throws IOException {
        Input input = Input.of(Files.write(folder.resolve("log"), log).toString());
        out.reset();
        Printer printer = new Printer(out, EncodingDetector.automatic(), grep, (name, what) -> reports.add(what));
        assertThat(printer.print(List.of(input))).isTrue();
        return out.toString(UTF_8);
    }
}
