package dev.offpad.agent.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SocketFolderTest {
    private static final long BEYOND_ANY_PID = 99_000_000;

    @TempDir
    private Path scratch;

    private Path path() {
        return scratch.resolve("sockets");
    }

    @Test
    void aNewFolderAndItsSocketsArePrivate() throws IOException {
        SocketFolder folder = SocketFolder.open(path());
        folder.listen(7).close();

        assertThat(modeOf(path())).isEqualTo("rwx------");
        assertThat(modeOf(folder.socketOf(7))).isEqualTo("rw-------");
    }

    private static String modeOf(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rwxrwxrwx", "rwx--x---", "rwx----w-", "r-x------"})
    void anyOtherModeIsRefusedAndLeftAlone(String mode) throws IOException {
        Files.setPosixFilePermissions(Files.createDirectory(path()), PosixFilePermissions.fromString(mode));

        assertThatIOException()
                .isThrownBy(() -> SocketFolder.open(path()))
                .withMessage("the socket folder %s has mode %s and must have rwx------", path(), mode);
        assertThat(modeOf(path())).isEqualTo(mode);
    }

    @Test
    void anotherUsersFolderIsRefused() throws IOException {
        int someoneElse = SocketFolder.currentUser() + 1;

        assertThatIOException()
                .isThrownBy(() -> SocketFolder.open(path(), someoneElse))
                .withMessageEndingWith("belongs to another user");
    }

    @Test
    void aLinkIsRefusedEvenToAPrivateFolder() throws IOException {
        Files.createSymbolicLink(
                path(), SocketFolder.open(scratch.resolve("real")).path());

        assertThatIOException()
                .isThrownBy(() -> SocketFolder.open(path()))
                .withMessageEndingWith("is a link or a file, not a folder");
    }

    @Test
    void aPathThatCannotHoldASocketSaysWhy() {
        assertThatIOException()
                .isThrownBy(() -> SocketFolder.open(scratch.resolve("x".repeat(100))))
                .withMessageContaining("too long");
        assertThatIOException()
                .isThrownBy(() -> SocketFolder.open(scratch.resolve("no/parent")))
                .withMessageEndingWith("no is missing or not writable");
    }

    @Test
    void aSweepTakesOnlySocketsThatNoOneListensOn() throws IOException {
        SocketFolder folder = SocketFolder.open(path());
        folder.listen(BEYOND_ANY_PID).close();
        Path plainFile = Files.createFile(folder.socketOf(BEYOND_ANY_PID + 1));
        try (ServerSocketChannel inAnotherNamespace = folder.listen(BEYOND_ANY_PID + 2)) {
            folder.sweep();

            assertThat(folder.socketOf(BEYOND_ANY_PID)).doesNotExist();
            assertThat(plainFile).exists();
            assertThat(Path.of(inAnotherNamespace.getLocalAddress().toString())).exists();
        }
    }

    @Test
    void aReusedPidTakesOverADeadSocketButNeverALiveOne() throws IOException {
        SocketFolder folder = SocketFolder.open(path());
        folder.listen(7).close();
        assertThat(folder.connect(7)).isEmpty();

        try (ServerSocketChannel live = folder.listen(7)) {
            assertThatIOException().isThrownBy(() -> folder.listen(7));
            folder.connect(7).orElseThrow().close();
            live.accept().close();
        }
    }
}
