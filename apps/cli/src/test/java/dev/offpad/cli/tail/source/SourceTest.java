package dev.offpad.cli.tail.source;

import static dev.offpad.cli.tail.Logs.textOf;
import static dev.offpad.testing.Tmux.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
    private static final long LIMIT = 1 << 20;

    @TempDir
    Path folder;

    @Test
    void aFileIsReadableAtOnceAndCountedInTheBackground() throws IOException {
        Path file = Files.writeString(folder.resolve("log"), Logs.numbered(1, 50_000));
        try (Source source = open(file)) {
            Part part = source.snapshot().last();
            assertThat(part.end()).isEqualTo(Files.size(file));
            assertThat(part.index().percentCounted(part)).isZero();

            source.watch(() -> {});
            Logs.append(file, "one more");

            await("the count", source::snapshot, now -> now.last().index().lines(now.last()) == 50_001);
        }
    }

    @Test
    void aGzipFileOfSeveralMembersIsKnownByItsContent() throws IOException {
        Path file = Files.write(folder.resolve("log.1"), Logs.gzip("one\n"));
        Files.write(file, Logs.gzip("two\n"), StandardOpenOption.APPEND);
        try (Source source = open(file)) {
            Snapshot snapshot = toItsEnd(source);

            assertThat(textOf(snapshot)).isEqualTo("one\ntwo\n");
            assertThat(snapshot.state()).isEqualTo(Snapshot.State.ENDED);
        }
    }

    @Test
    void aGzipFileThatIsCutShortShowsWhatItHasAndSaysSo() throws IOException {
        byte[] whole = Logs.gzip(Logs.numbered(1, 5000));
        try (Source source = open(Files.write(folder.resolve("log.gz"), Arrays.copyOf(whole, whole.length / 2)))) {
            Snapshot snapshot = toItsEnd(source);

            assertThat(textOf(snapshot)).startsWith(Logs.numbered(1, 1000));
            assertThat(snapshot.state()).isEqualTo(Snapshot.State.FAILED);
            assertThat(snapshot.notice()).isEqualTo("the gzip data is cut short");
        }
    }

    @Test
    void aNamedPipeOpensWithoutAWriterAndOutlivesEach() throws IOException, InterruptedException {
        Path pipe = Logs.namedPipe(folder.resolve("pipe"));
        try (Source source = open(pipe)) {
            source.watch(() -> {});

            Files.writeString(pipe, "one\n");
            await("the first line", source::snapshot, now -> now.end() == 4);
            Files.writeString(pipe, "two\n");

            assertThat(textOf(await("the second line", source::snapshot, now -> now.end() == 8)))
                    .isEqualTo("one\ntwo\n");
        }
    }

    @Test
    void aFullSpoolDropsItsOldestLinesAndKeepsTheNumbers() throws IOException {
        try (Source source = open(Files.write(folder.resolve("log.gz"), Logs.gzip(Logs.numbered(1, 400_000))))) {
            Snapshot snapshot = toItsEnd(source);
            Part part = snapshot.last();
            int firstKept = (int) part.index().lineNumber(part, part.start());

            assertThat(textOf(snapshot)).isEqualTo(Logs.numbered(firstKept, 400_000));
            assertThat(part.end() - part.start()).isBetween(LIMIT / 2, LIMIT);
            assertThat(part.index().lines(part)).isEqualTo(400_000);
            assertThat(part.index().startOfLine(part, 1)).isEqualTo(part.start());
            assertThat(snapshot.notice()).isEqualTo("oldest lines dropped: spool limit 1 MiB");
            assertThatThrownBy(() -> part.unitAt(0)).isInstanceOf(VanishedException.class);
        }
    }

    @Test
    void aTemporaryFileHasNoNameEvenWhileItIsOpen() throws IOException {
        try (FileChannel file = PrivateFile.createIn(folder)) {
            assertThat(file.isOpen()).isTrue();
            assertThat(folder).isEmptyDirectory();
        }
        assertThatThrownBy(() -> PrivateFile.createIn(folder.resolve("missing")))
                .hasMessageEndingWith("missing: no such folder; set TMPDIR");
    }

    private static Source open(Path path) throws IOException {
        return Source.open(Input.of(path.toString()), EncodingDetector.automatic(), LIMIT);
    }

    private static Snapshot toItsEnd(Source source) {
        source.watch(() -> {});
        return await("the end", source::snapshot, now -> now.state() != Snapshot.State.LIVE);
    }
}
