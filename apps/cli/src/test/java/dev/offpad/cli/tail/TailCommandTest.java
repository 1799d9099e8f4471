package dev.offpad.cli.tail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.Main;
import dev.offpad.cli.tail.source.Failures;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

    @ParameterizedTest
    @CsvSource({"--grep, a(, missing closing )", "--encoding, utf9, unknown encoding", "--spool-limit, 1K, 1M or more"})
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

    private void start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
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
