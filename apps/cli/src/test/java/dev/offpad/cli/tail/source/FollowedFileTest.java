package dev.offpad.cli.tail.source;

import static dev.offpad.cli.tail.Logs.append;
import static dev.offpad.cli.tail.Logs.textOf;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FollowedFileTest {
    @TempDir
    Path folder;

    private Path path;
    private FollowedFile file;
    private Snapshot first;

    @BeforeEach
    void follow() throws IOException {
        path = Files.writeString(folder.resolve("app.log"), "one\ntwo\n");
        file = new FollowedFile(path, EncodingDetector.automatic());
        first = file.poll();
    }

    @AfterEach
    void close() throws IOException {
        file.close();
    }

    @Test
    void anUnchangedFileGivesTheSameSnapshot() {
        assertThat(file.poll()).isSameAs(first);
    }

    @Test
    void aFileThatDoesNotExistYetIsWaitedFor() throws IOException {
        Path later = folder.resolve("logs").resolve("later.log");
        file.close();
        file = new FollowedFile(later, EncodingDetector.automatic());
        assertThat(file.poll().notice()).isEqualTo("no such file; waiting for it");

        Files.createDirectory(later.getParent());
        Files.writeString(later, "here\n");

        assertShows("here\n", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new\n", "the same\n\n\n\n\n", "longer than the old one\n"})
    void whereFilesHaveNoKeyARotationIsKnownByTheText(String next) throws IOException {
        file.close();
        file = new FollowedFile(path, EncodingDetector.automatic(), attributes -> null);
        append(path, "more\n");
        assertShows("one\ntwo\nmore\n", "");

        Files.move(path, folder.resolve("app.log.1"));
        Files.writeString(path, next);

        assertShows("one\ntwo\nmore\n" + next, "replaced by a new file");
    }

    @Test
    void appendedTextFollows() throws IOException {
        append(path, "thr");

        assertShows("one\ntwo\nthr", "");
    }

    @Test
    void afterARenameTheOldFilesLastLinesComeFirst() throws IOException {
        Path old = Files.move(path, folder.resolve("app.log.1"));
        assertShows("one\ntwo\n", "renamed to app.log.1; waiting for a new file");

        Files.createFile(path);
        assertShows("one\ntwo\n", "rotated to app.log.1");

        append(old, "late\n");
        append(path, "new\n");
        assertShows("one\ntwo\nlate\nnew\n", "rotated to app.log.1");
    }

    @Test
    void onlyTheFileBeforeTheCurrentOneIsKeptOpen() throws IOException {
        for (String text : new String[] {"second\n", "third\n"}) {
            Files.delete(path);
            Files.writeString(path, text);
            file.poll();
        }

        assertShows("second\nthird\n", "replaced by a new file");
        assertThatThrownBy(() -> textOf(first)).isInstanceOf(VanishedException.class);
    }

    @Test
    void aDeletedFileStaysUntilItIsRecreated() throws IOException {
        Files.delete(path);
        assertShows("one\ntwo\n", "deleted or moved; waiting for a new file");

        Files.createDirectory(path);
        assertShows("one\ntwo\n", "no longer a file; waiting for a new one");

        Files.delete(path);
        Files.write(path, "new\n".getBytes(UTF_16LE));
        assertShows("one\ntwo\nnew\n", "deleted and recreated");
    }

    @Test
    void aTruncatedFileStartsAgainAtNewPositions() throws IOException {
        Files.writeString(path, "");
        assertShows("", "truncated");
        assertThatThrownBy(() -> textOf(first)).isInstanceOf(VanishedException.class);

        append(path, "1\n");
        assertShows("1\n", "truncated");
        assertThat(file.poll().start()).isEqualTo(first.end());
    }

    @Test
    void aRewriteInPlaceIsNoticedWhetherLongerOrJustAsLong() throws IOException {
        Files.writeString(path, "ONE\nTWO\n");
        assertShows("ONE\nTWO\n", "rewritten");

        Files.writeString(path, Logs.numbered(1, 2000));
        file.poll();
        Snapshot before = file.poll();
        String sameStart = Logs.numbered(1, 1000) + Logs.numbered(3000, 5000);
        Files.writeString(path, sameStart);
        assertShows(sameStart, "rewritten");
        assertThat(file.poll().start()).isEqualTo(before.end());
    }

    @Test
    void theHoleLeftByCopyAndTruncateIsSkippedHoweverLarge() throws IOException {
        try (RandomAccessFile writer = new RandomAccessFile(path.toFile(), "rw")) {
            writer.setLength(0);
            writer.seek(100L << 30);
            writer.write(Logs.numbered(1, 3000).getBytes(UTF_8));
        }

        assertShows(Logs.numbered(1, 3000), "truncated");
    }

    @Test
    void utf16ThatArrivesByteByByteIsRecognised() throws IOException {
        Files.writeString(path, "");
        file.poll();

        for (byte value : "\ufeffé\n".getBytes(UTF_16LE)) {
            Files.write(path, new byte[] {value}, StandardOpenOption.APPEND);
            file.poll();
        }

        assertThat(textOf(file.poll())).isEqualTo("\ufeffé\n");
    }

    private void assertShows(String text, String notice) throws IOException {
        Snapshot snapshot = file.poll();
        assertThat(textOf(snapshot)).isEqualTo(text);
        assertThat(snapshot.notice()).isEqualTo(notice);
    }
}
