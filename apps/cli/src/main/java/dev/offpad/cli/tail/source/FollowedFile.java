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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows whatever file has a name. It polls, which also works on network and container file systems.
 *
 * <p>After a rotation the writer keeps the old file until it is told to reopen. So the old file is followed until the
 * new one has its first byte, and is then read to its end before the new one starts.
 */
public final class FollowedFile implements Closeable {
    /** Just over a frame at 60 a second: each poll then gets a frame at once, and no thread waits for one to be due. */
    private static final long BUSY_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(17);

    private static final long IDLE_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int SIBLINGS_SEARCHED = 10_000;

    private final Path path;
    private final Content content;
    private final Function<BasicFileAttributes, @Nullable Object> keys;
    private @Nullable OpenFile file;
    private @Nullable OpenFile earlier;
    private Fingerprint fingerprint = Fingerprint.EMPTY;
    private @Nullable Departure departure;
    private Snapshot snapshot = Snapshot.EMPTY;
    private String notice = "";
    private long lastChange = System.nanoTime() - TimeUnit.MINUTES.toNanos(1);
    private boolean closed;
    private boolean byName = true;

    private record OpenFile(
            FileChannel channel, Store store, @Nullable Object key) {}

    /** How the open file lost the name: by a rename within its folder, or else in some other way. */
    private record Departure(@Nullable String newName, boolean leftNoFile) {}

    /** Opens nothing before the first poll. The file need not exist yet. */
    public FollowedFile(Path path, EncodingDetector detector) {
        this(path, detector, BasicFileAttributes::fileKey);
    }

    FollowedFile(Path path, EncodingDetector detector, Function<BasicFileAttributes, @Nullable Object> keys) {
        this.path = path;
        this.content = new Content(detector);
        this.keys = keys;
    }

    /** Follows an input that is a plain file, in the way that its kind says. */
    public static FollowedFile of(Input input, EncodingDetector detector) {
        FollowedFile file = new FollowedFile(input.path(), detector);
        file.byName = input.kind() != Input.Kind.ROTATED_FILE;
        return file;
    }

    /** For a reader that goes through the file once and finds its line ends itself: positions then stay the same. */
    public FollowedFile ignoringLineEnds() {
        content.keepPositionsWhenLineEndsChange();
        return this;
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
            if (file == null && named != null && named.isRegularFile()) {
                file = open();
            }
            if (file == null) {
                trouble = (named == null ? "no such file" : "not a plain file") + "; waiting for it";
            } else {
                readChanges(file);
                trouble = byName ? followName(file, named) : null;
            }
        } catch (VanishedException e) {
            // Truncated in the middle of this poll; the next one sees the new size.
            return snapshot;
        } catch (IOException e) {
            trouble = Failures.cause(e);
        }
        Snapshot now = content.snapshot(Snapshot.State.LIVE, trouble == null ? notice : trouble);
        boolean sameText = now.start() == snapshot.start() && now.end() == snapshot.end();
        if (!sameText || !now.notice().equals(snapshot.notice())) {
            snapshot = now;
            lastChange = System.nanoTime();
        }
        return snapshot;
    }

    /** How long to wait before the next poll: briefly while the file is busy, longer once it is quiet. */
    public synchronized long pauseNanos() {
        long quiet = System.nanoTime() - lastChange;
        return Math.max(BUSY_PAUSE_NANOS, Math.min(IDLE_PAUSE_NANOS, quiet / 4));
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        closeEarlier();
        if (file != null) {
            file.channel().close();
        }
    }

    private void readChanges(OpenFile file) throws IOException {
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
    private @Nullable String followName(OpenFile old, @Nullable BasicFileAttributes named) throws IOException {
        if (named != null && isSameFile(old, named)) {
            departure = null;
            return null;
        }
        if (departure == null) {
            departure = new Departure(old.key() == null ? null : nameInFolder(old.key()), named == null);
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
        OpenFile next = open();
        closeEarlier();
        earlier = old;
        file = next;
        content.rotate();
        fingerprint = Fingerprint.EMPTY;
        departure = null;
        notice = happened;
        readChanges(next);
        return null;
    }

    /** Windows gives files no key. There, it is another file if it is longer than the open one, or reads otherwise. */
    private boolean isSameFile(OpenFile open, BasicFileAttributes named) throws IOException {
        if (open.key() != null || !named.isRegularFile()) {
            return open.key() != null && open.key().equals(keys.apply(named));
        }
        try (FileChannel other = FileChannel.open(path)) {
            long size = other.size();
            boolean same =
                    size >= fingerprint.size() && size <= open.channel().size() && fingerprint.matches(Store.of(other));
            // If the open file has just changed in the same way, the next poll finds it rewritten.
            return same || !fingerprint.matches(open.store());
        }
    }

    private @Nullable String nameInFolder(Object key) {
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
    private OpenFile open() throws IOException {
        while (true) {
            Object key = keys.apply(Files.readAttributes(path, BasicFileAttributes.class));
            FileChannel channel = FileChannel.open(path);
            BasicFileAttributes after = attributes(path);
            if (after == null || Objects.equals(key, keys.apply(after))) {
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
