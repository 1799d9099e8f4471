package dev.offpad.cli.tail.source;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file that only its owner can read. It loses its name as it opens, so no exit can leave it behind. */
public final class PrivateFile {
    private PrivateFile() {}

    public static FileChannel create() throws IOException {
        String chosen = System.getenv("TMPDIR");
        return createIn(Path.of(chosen == null || chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen));
    }

    static FileChannel createIn(Path folder) throws IOException {
        // Files.createTempFile would start SecureRandom, which is slow; CREATE_NEW already refuses a planted name.
        String name = "offpad-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        // On Windows the folder's own rights apply, and the file keeps its name until it is closed or we end.
        FileAttribute<?>[] ownerOnly =
                folder.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? new FileAttribute<?>[] {
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                        }
                        : new FileAttribute<?>[0];
        try {
            return FileChannel.open(
                    folder.resolve(name),
                    Set.of(
                            StandardOpenOption.CREATE_NEW,
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE),
                    ownerOnly);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "no such folder" : Failures.cause(e);
            throw new IOException("cannot make a temporary file in " + folder + ": " + cause + "; set TMPDIR", e);
        }
    }
}
