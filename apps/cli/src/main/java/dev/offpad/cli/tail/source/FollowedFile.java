package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Follows whatever file has a name. It polls, which also works on network and container file systems.
 *
 * <p>After a rotation the writer keeps the old file until it is told to reopen. So the old file is followed until the
 * new one has its first byte, and is then read to its end before the new one starts.
 */
public final class FollowedFile implements Closeable {
    private static final long BUSY_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long IDLE_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int SIBLINGS_SEARCHED = 10_000;

    private final Path path;
    private final Content content;
    private OpenFile file;
    private @Nullable OpenFile earlier;
    private Fingerprint fingerprint = Fingerprint.EMPTY;
    private @Nullable Departure departure;
    private Snapshot snapshot = Snapshot.EMPTY;
    private String notice = "";
    private long lastChange = System.nanoTime() - TimeUnit.MINUTES.toNanos(1);
    private boolean closed;

    private record OpenFile(
            FileChannel channel, Store store, @Nullable Object key) {}

    /** How the open file lost the name: by a rename within its folder, or else in some other way. */
    private record Departure(@Nullable String newName, boolean leftNoFile) {}

    public FollowedFile(Path path, EncodingDetector detector) throws IOException {
        this.path = path;
        this.content = new Content(detector);
        this.file = open(path);
    }

    /** Looks at the file again. Returns the same snapshot as before if nothing has changed. */
    public synchronized Snapshot poll() {
        if (closed) {
            return snapshot;
        }
        String trouble = null;
        try {
            // The name is checked first, so that the old file is measured after the writer has left it.
            BasicFileAttributes named = attributes(path);
            readChanges();
            trouble = followName(named);
        } catch (VanishedException e) {
            // Truncated in the middle of this poll; the next one sees the new size.
            return snapshot;
        } catch (IOException e) {
            trouble = Failures.cause(e);
        }
        Snapshot now = new Snapshot(content.parts(), Snapshot.State.LIVE, trouble == null ? notice : trouble);
        boolean sameText = now.start() == snapshot.start() && now.end() == snapshot.end();
        if (!sameText || !now.notice().equals(snapshot.notice())) {
            snapshot = now;
            lastChange = System.nanoTime();
        }
        return snapshot;
    }

    /** Sleeps until the next poll is due: briefly while the file is busy, longer once it is quiet. */
    public void pause() {
        long quiet;
        synchronized (this) {
            quiet = System.nanoTime() - lastChange;
        }
        LockSupport.parkNanos(Math.max(BUSY_PAUSE_NANOS, Math.min(IDLE_PAUSE_NANOS, quiet / 4)));
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        closeEarlier();
        file.channel().close();
    }

    private void readChanges() throws IOException {
        long size = file.channel().size();
        // Taken before the old one is checked, so that a rewrite between the two cannot pass for growth.
        Fingerprint next = size == fingerprint.size() ? fingerprint : Fingerprint.of(file.store(), size);
        if (size < fingerprint.size() || !fingerprint.matches(file.store())) {
            next = Fingerprint.of(file.store(), size);
            notice = size < fingerprint.size() || next.startsWithNuls() ? "truncated" : "rewritten";
            content.discard();
            closeEarlier();
        } else if (size == fingerprint.size()) {
            return;
        }
        content.grow(file.store(), size);
        fingerprint = next;
    }

    /** Moves on to a new file of the name, or says what is being waited for. */
    private @Nullable String followName(@Nullable BasicFileAttributes named) throws IOException {
        if (named != null && Objects.equals(named.fileKey(), file.key())) {
            departure = null;
            return null;
        }
        if (departure == null) {
            departure = new Departure(nameInFolder(file.key()), named == null);
        }
        String newName = departure.newName();
        if (named == null) {
            return (newName == null ? "deleted or moved" : "renamed to " + newName) + "; waiting for a new file";
        }
        if (!named.isRegularFile()) {
            return "no longer a file; waiting for a new one";
        }
        String replaced = departure.leftNoFile() ? "deleted and recreated" : "replaced by a new file";
        String happened = newName == null ? replaced : "rotated to " + newName;
        if (named.size() == 0) {
            return happened;
        }
        OpenFile next = open(path);
        closeEarlier();
        earlier = file;
        file = next;
        content.rotate();
        fingerprint = Fingerprint.EMPTY;
        departure = null;
        notice = happened;
        readChanges();
        return null;
    }

    private @Nullable String nameInFolder(@Nullable Object key) {
        try (DirectoryStream<Path> siblings =
                Files.newDirectoryStream(path.toAbsolutePath().getParent())) {
            int searched = 0;
            for (Path sibling : siblings) {
                BasicFileAttributes found = attributes(sibling);
                if (found != null && Objects.equals(found.fileKey(), key)) {
                    return sibling.getFileName().toString();
                }
                if (++searched == SIBLINGS_SEARCHED) {
                    break;
                }
            }
            return null;
        } catch (IOException | DirectoryIteratorException e) {
            return null;
        }
    }

    private void closeEarlier() throws IOException {
        if (earlier != null) {
            earlier.channel().close();
            earlier = null;
        }
    }

    /** Java cannot ask an open file for its identity, so the name is asked before and after opening. */
    private static OpenFile open(Path path) throws IOException {
        while (true) {
            Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
            FileChannel channel = FileChannel.open(path);
            BasicFileAttributes after = attributes(path);
            if (after == null || Objects.equals(key, after.fileKey())) {
                return new OpenFile(channel, Store.of(channel), key);
            }
            channel.close();
        }
    }

    private static @Nullable BasicFileAttributes attributes(Path path) throws IOException {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class);
        } catch (NoSuchFileException e) {
            return null;
        }
    }
}
