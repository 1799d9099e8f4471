package dev.offpad.cli.tail.plain;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.EncodingDetector;
import dev.offpad.cli.tail.text.EntryRule;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<String> reports = new ArrayList<>();
    private boolean succeeded;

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
            Encoding encoding = Logs.ENCODINGS.get(round / 2 % Logs.ENCODINGS.size());
            boolean filtered = round % 2 == 0;
            Query query = Query.of(filtered ? "needle" : "");
            String text = Logs.random(random, 100);
            // Unfiltered, a very long line is printed as it comes, and a CR can then no longer take it back.
            text = filtered || encoding.returnEndsLines() ? text : text.replace("x", "");
            byte[] bytes = text.getBytes(encoding.charset());
            Transcriber transcriber = transcript(options(filtered ? query : null, false, Printer.ALL_LINES))
                    .start(encoding, "");

            out.reset();
            for (int at = 0; at < bytes.length; ) {
                boolean inFiller = bytes[at] == 'x' && bytes[Math.min(bytes.length - 1, at + 3000)] == 'x';
                int end = Math.min(bytes.length, at + 1 + random.nextInt(inFiller ? 3000 : 5));
                transcriber.accept(bytes, at, end);
                if (encoding.returnEndsLines() && random.nextBoolean()) {
                    transcriber.pause();
                }
                at = end;
            }
            transcriber.finish();

            assertThat(out.toString(UTF_8))
                    .isEqualTo(Logs.lines(text, encoding).stream()
                            .map(Logs::meant)
                            .filter(query::selects)
                            .map(line -> line + "\n")
                            .collect(Collectors.joining()));
        }
    }

    @Test
    void followingPrintsEachLineOnceThroughRotationAndTruncation() throws IOException {
        Path path = Files.writeString(folder.resolve("app.log"), "one\ntw");
        try (FileFollower follower = new FileFollower(path, transcript(options(null, false, Printer.ALL_LINES)))) {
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

    @Test
    void aProgressBarPrintsAsItsLastStateHoweverLongItRan() throws IOException {
        for (int steps : new int[] {100, 100_000}) {
            String bar = Logs.bar(steps);
            String last = "train " + steps + "%\n";

            assertThat(print(("one\r\r\n" + bar + "\ntwo\n").getBytes(UTF_8), null))
                    .isEqualTo("one\n" + last + "two\n");
            assertThat(print((bar + "\ntwo\n").getBytes(UTF_16LE), Query.of("train")))
                    .isEqualTo(last);
            assertThat(print(bar.getBytes(UTF_8), null)).isEqualTo(last);
            assertThat(print(bar.getBytes(UTF_8), Query.of("train 7%"))).isEmpty();
            assertThat(reports).isEmpty();
        }
        assertThat(print("1%\r2%\r3%\r\ndone\n".getBytes(UTF_8), null)).isEqualTo("3%\ndone\n");
    }

    @Test
    void aLogWithOnlyReturnsReadsAsLinesEvenIfItsFirstIsEmpty() throws IOException {
        for (String text : List.of("line 1\nline 2\n", "\nline 1\nline 2\n", "\nstart\nstop\nend")) {
            assertThat(print(text.replace('\n', '\r').getBytes(UTF_8), null)).isEqualTo(text.stripTrailing() + "\n");
        }
    }

    @Test
    void aFollowedBarIsPrintedOnceWhenItsLineEnds() throws IOException {
        Path path = Files.writeString(folder.resolve("app.log"), "start\n");
        try (FileFollower follower = new FileFollower(path, transcript(options(null, false, Printer.ALL_LINES)))) {
            for (String text : List.of("\r1%", "\r2%", "\n", "1%\r", "2%\r", "\n")) {
                Logs.append(path, text);
                follower.catchUp();
            }
        }

        assertThat(out.toString(UTF_8)).isEqualTo("start\n2%\n2%\n");
    }

    @Test
    void aFollowedFileIsNotPrintedAgainWhenItsFirstLineFeedComes() throws IOException {
        Path path = Files.writeString(folder.resolve("app.log"), "one\rtwo\r");
        try (FileFollower follower = new FileFollower(path, transcript(options(null, false, Printer.ALL_LINES)))) {
            follower.catchUp();
            Logs.append(path, "\nthree\n");
            follower.catchUp();
        }

        assertThat(out.toString(UTF_8)).isEqualTo("one\ntwo\nthree\n");
    }

    @ParameterizedTest
    @CsvSource({"GBK, 错误", "Shift_JIS, エラー", "windows-1251, ошибка", "ISO-8859-2, błąd", "ISO-2022-JP, エラー"})
    void anotherEncodingGetsOneNoticeThatNamesTheOption(String name, String word) throws IOException {
        print((Logs.numbered(1, 20_000) + (word + "\n").repeat(3)).getBytes(Charset.forName(name)), null);

        assertThat(reports).containsExactly("not UTF-8; try --encoding");
    }

    @Test
    void binaryDataIsNamedAndTextWithAFewControlsIsNot() throws IOException {
        byte[] noise = new byte[5000];
        new Random(2).nextBytes(noise);
        print(noise, Query.of("anything"));
        assertThat(reports).containsExactly("binary data, not text");
        assertThat(succeeded).isFalse();

        print("PK\3\4 and so on".getBytes(UTF_8), null);
        assertThat(reports).containsExactly("binary data (zip), not text");

        print(("8=FIX.4.2\0019=5\00135=0\001\n".repeat(9) + "\0\0\0a\2b\n").getBytes(UTF_8), null);
        assertThat(reports).isEmpty();
        assertThat(succeeded).isTrue();
    }

    @Test
    void theLastLinesAreTheSameInPlaceAndFromAStream() throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            for (int count : new int[] {0, 1, 3, 19_999, 20_000, 20_001}) {
                String expected = Logs.numbered(Math.max(1, 20_001 - count), 20_000);
                String text = Logs.numbered(1, 20_000).replace("\n", end);
                Printer.Options options = options(null, false, count);

                assertThat(printWith(text.getBytes(UTF_16LE), options)).isEqualTo(expected);
                assertThat(printWith(Logs.gzip(text.strip()), options)).isEqualTo(expected);
            }
        }
    }

    @Test
    void lastLinesThatTheSpoolCannotHoldAreSaidToBeMissing() throws IOException {
        byte[] log = Logs.gzip(Logs.numbered(1, 200_000));

        assertThat(printWith(log, options(null, false, 2))).isEqualTo(Logs.numbered(199_999, 200_000));
        assertThat(reports).isEmpty();
        assertThat(printWith(log, options(null, false, 190_000))).endsWith("line 200000\n");
        assertThat(reports).containsExactly("oldest lines dropped: spool limit 1 MiB");
    }

    @ParameterizedTest
    @MethodSource("dev.offpad.cli.tail.Traces#searches")
    void aMatchAnywhereInAnEntryPrintsAllOfIt(String log, String pattern, String expected) throws IOException {
        assertThat(printWith(log.getBytes(UTF_8), options(Query.of(pattern), true, Printer.ALL_LINES)))
                .isEqualTo(expected);
    }

    @Test
    void anEntryIsBoundedAndSaysSoAndMayHoldAVeryLongLine() throws IOException {
        String full = "ERROR deep\n" + "\tat frame\n".repeat(EntryRule.MAX_LINES - 1);
        byte[] log = (full + "\tat one more\n\tat deep end\n").getBytes(UTF_8);

        assertThat(printWith(log, options(Query.of("deep"), true, Printer.ALL_LINES)))
                .isEqualTo(full + "\tat deep end\n");
        assertThat(reports).singleElement().asString().startsWith("an entry is over 2,000 lines or 512 KiB");

        String wide = "ERROR wide\n\t" + "x".repeat(900_000) + "needle\n";
        assertThat(printWith(
                        (wide + "INFO next\n").getBytes(UTF_8), options(Query.of("needle"), true, Printer.ALL_LINES)))
                .isEqualTo(wide);
    }

    private String print(byte[] log, Query grep) throws IOException {
        return printWith(log, options(grep, false, Printer.ALL_LINES));
    }

    private String printWith(byte[] log, Printer.Options options) throws IOException {
        Input input = Input.of(Files.write(folder.resolve("log"), log).toString());
        out.reset();
        reports.clear();
        succeeded = new Printer(out, options, (name, what) -> reports.add(what)).print(List.of(input));
        return out.toString(UTF_8);
    }

    private Transcript transcript(Printer.Options options) {
        return new Transcript(options, new Output(out), false, reports::add, reports::add);
    }

    private static Printer.Options options(Query grep, boolean entries, long lastLines) {
        return new Printer.Options(EncodingDetector.automatic(), grep, entries, lastLines, 1 << 20);
    }
}
