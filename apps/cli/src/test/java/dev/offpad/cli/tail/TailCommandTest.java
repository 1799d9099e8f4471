package dev.offpad.cli.tail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.Main;
import dev.offpad.cli.tail.source.Failures;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command in a process of its own, without a terminal. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TailCommandTest {
    @TempDir
    Path folder;

    private Process process;

    private record Outcome(int status, String out, String err) {}

    @AfterEach
    void stop() {
        if (process != null) {
            process.destroyForcibly();
        }
    }

    @Test
    void filesGzipAndStandardInputArePrintedInOrderAndFiltered() throws Exception {
        Files.writeString(folder.resolve("a.log"), "ERROR a\r\nfine\r\n");
        Files.write(folder.resolve("b.gz"), Logs.gzip("fine\nerror b"));
        start("--grep", "error", "a.log", "-", "b.gz");

        assertThat(finish("\033[31merror\033[m piped\n".getBytes(UTF_8)))
                .isEqualTo(new Outcome(0, "ERROR a\nerror piped\nerror b\n", ""));
    }

    @Test
    void aFolderIsMergedByTimeWithEachLinesName() throws Exception {
        Files.createDirectory(folder.resolve("logs"));
        Files.writeString(folder.resolve("logs/a.log"), "2026-03-14 03:12:09 ERROR c\n\tat trace\n");
        Files.write(folder.resolve("logs/a.log.1.gz"), Logs.gzip("2026-03-14 03:12:07 WARN a\n"));
        Files.writeString(folder.resolve("logs/b.log"), "ts=2026-03-14T04:12:08+01:00 level=warn msg=b\n");
        start("--merge", "--zone=UTC", "-H", "--level", "warn", "--since", "03:12", "logs");

        assertThat(finish(new byte[0]).out().replace(File.separatorChar, '/')).isEqualTo("""
                logs/a.log.1.gz:2026-03-14 03:12:07 WARN a
                logs/b.log:ts=2026-03-14T04:12:08+01:00 level=warn msg=b
                logs/a.log:2026-03-14 03:12:09 ERROR c
                logs/a.log:\tat trace
                """);
    }

    @Test
    void patternsNarrowEachOtherAndMayBeLiteralOrLookLikeAnOption() throws Exception {
        start("--literal", "-g", "[ERROR]", "-g", "-verbose", "-v", "a.c");

        assertThat(finish("E -verbose\n[ERROR] -verbose abc\n[ERROR] -verbose a.c\n[ERROR]\n".getBytes(UTF_8)))
                .isEqualTo(new Outcome(0, "[ERROR] -verbose abc\n", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "--level=loud,is not a level",
        "--since=25:00,no such time",
        "--until=soon,is not a time",
        "--where=id,is not a field",
        "--zone=Mars,is not a zone",
        "-C=x,-C takes a number",
        "--since=2026-03-15 --until=2026-03-14,is before"
    })
    void aFilterThatMakesNoSenseIsNamed(String options, String cause) throws Exception {
        start(options.split(" ", -1));

        Outcome outcome = finish(new byte[0]);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
    }

    @Test
    void entriesKeepTheirTracesInsideAContainersWrapper() throws Exception {
        String kept = "web-1  | 2026-03-14 03:12:09 ERROR failed\nweb-1  | \tat trace\n";
        start("--entries", "-g", "ERROR");

        assertThat(finish((kept + "db-1   |   indented\n").getBytes(UTF_8))).isEqualTo(new Outcome(0, kept, ""));
    }

    @Test
    void theEncodingCanBeOverridden() throws Exception {
        start("--encoding", "koi8-r");

        assertThat(finish("ошибка\n".getBytes(Charset.forName("KOI8-R")))).isEqualTo(new Outcome(0, "ошибка\n", ""));
    }

    @Test
    void eachFileThatCannotBeReadGetsOneLineAndTheOthersArePrinted() throws Exception {
        Files.createDirectory(folder.resolve("logs"));
        Files.writeString(folder.resolve("a.log"), "a\n");
        start("gone\033[2J.log", "logs", "a.log");

        assertThat(finish(new byte[0]))
                .isEqualTo(new Outcome(
                        1, "a\n", "offpad tail: gone^[[2J.log: no such file\noffpad tail: logs: is a folder\n"));
        assertThat(Failures.cause(new AccessDeniedException("a.log"))).isEqualTo("permission denied");
    }

    @Test
    void aFileThatIsNamedLikeACountIsRead() throws Exception {
        Files.writeString(folder.resolve("-100"), "a\n");

        start("-100");

        assertThat(finish(new byte[0])).isEqualTo(new Outcome(0, "a\n", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "--grep, a(, missing closing )",
        "--encoding, utf9, unknown encoding",
        "--spool-limit, 1K, 1M or more",
        "-n, +5, how many lines",
        "-F, -100, -n N starts at the last",
        "-F, +5, -n N starts at the last"
    })
    void aBadOptionGetsOneLine(String option, String value, String cause) throws Exception {
        start(option, value);

        Outcome outcome = finish(new byte[0]);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void followKeepsPrintingEveryFileUntilThePipeClosesAndThenEndsQuietly() throws Exception {
        Path first = Files.writeString(folder.resolve("a.log"), "a1\n");
        Path second = Files.writeString(folder.resolve("b.log"), "b1\n");
        start("--follow", "a.log", "b.log");

        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertThat(List.of(out.readLine(), out.readLine())).containsExactly("a1", "b1");
            Logs.append(first, "a2 begins");
            Logs.append(second, "b2\n");
            assertThat(out.readLine()).isEqualTo("b2");
            Logs.append(first, " and ends\n");
            assertThat(out.readLine()).isEqualTo("a2 begins and ends");
        }
        Logs.append(first, "nobody reads this\n");

        assertThat(process.waitFor()).isZero();
        assertThat(process.getErrorStream()).isEmpty();
    }

    @Test
    void capitalFWaitsForAMissingFileAndSmallFDoesNot() throws Exception {
        start("-f", "later.log");
        assertThat(finish(new byte[0])).isEqualTo(new Outcome(1, "", "offpad tail: later.log: no such file\n"));

        start("-F", "-n", "1", "later.log");
        assertThat(process.errorReader(UTF_8).readLine())
                .isEqualTo("offpad tail: later.log: no such file; waiting for it");
        Files.writeString(folder.resolve("later.log"), "first\nsecond\n");
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("first");
    }

    @Test
    void aFollowedPipeStartsWithTheLastLinesBeforeItsFirstPause() throws Exception {
        start("-f", "-n", "1");
        process.getOutputStream().write("one\ntwo\nthr".getBytes(UTF_8));
        process.getOutputStream().flush();
        assertThat(process.getInputStream().readNBytes(3)).asString(UTF_8).isEqualTo("thr");

        assertThat(finish("ee\nfour\n".getBytes(UTF_8))).isEqualTo(new Outcome(0, "ee\nfour\n", ""));
    }

    @Test
    void twoThousandFilesAreFollowedInASmallHeapAndTooManyAreRefused() throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-f"));
        for (int i = 1; i <= 2000; i++) {
            Files.writeString(folder.resolve(i + ".log"), "line " + i + "\n");
            arguments.add(i + ".log");
        }
        start(arguments.toArray(String[]::new));
        BufferedReader out = process.inputReader(UTF_8);
        assertThat(out.lines().limit(2000).toList())
                .isEqualTo(Logs.numbered(1, 2000).lines().toList());
        Logs.append(folder.resolve("1999.log"), "more\n");
        assertThat(out.readLine()).isEqualTo("more");
        stop();

        arguments.addAll(Collections.nCopies(8001, "1.log"));
        start(arguments.toArray(String[]::new));
        assertThat(finish(new byte[0]))
                .isEqualTo(
                        new Outcome(2, "", "offpad tail: 10,001 logs are too many to follow; the limit is 10,000\n"));
    }

    private void start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "tail"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        process = builder.start();
    }

    private Outcome finish(byte[] input) throws IOException, InterruptedException {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input);
        }
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }
}
