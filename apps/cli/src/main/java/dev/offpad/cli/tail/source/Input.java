package dev.offpad.cli.tail.source;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** An argument of the command, checked: what it names, and how that is read. */
public record Input(String name, Path path, Kind kind) {
    /** A writer that is silent this long has paused, and not merely had its write split in two. */
    public static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final String STANDARD_INPUT = "standard input";
    private static final char REPLACEMENT = '\uFFFD';

    /** How an input is read. */
    public enum Kind {
        /** Read at any offset, and followed by name. */
        PLAIN_FILE,
        /** The same, but it is the file that is followed, whatever gets its name. */
        ROTATED_FILE,
        /** Read once, and sure to end: a compressed file, or one that the kernel makes up as it is read. */
        FINITE_STREAM,
        /** Opened again for each writer. */
        NAMED_PIPE,
        /** A shell's {@code <(command)}. */
        COMMAND_OUTPUT,
        DEVICE,
        STANDARD_INPUT
    }

    /** Checks an argument without waiting for any writer. A dash is standard input. */
    public static Input of(String argument) throws IOException {
        if (argument.equals("-")) {
            Path path = Devices.STANDARD_INPUT;
            // On Windows the path has no drive, and whatever it names is some other file.
            boolean redirected = path.isAbsolute()
                    && Files.isRegularFile(path)
                    && Files.isReadable(path)
                    && standardInput().getChannel().position() == 0
                    && kindOfFile(path) == Kind.PLAIN_FILE;
            return new Input(STANDARD_INPUT, path, redirected ? Kind.PLAIN_FILE : Kind.STANDARD_INPUT);
        }
        Path path = pathOf(argument);
        // The JVM replaces an argument's undecodable bytes, so the file may well be there.
        if (argument.indexOf(REPLACEMENT) >= 0 && Files.notExists(path)) {
            throw new IOException("the name does not fit the locale's encoding; try offpad tail < FILE");
        }
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new IOException("is a folder");
        }
        if (attributes.isRegularFile()) {
            return new Input(argument, path, kindOfFile(path));
        }
        if (!Files.isReadable(path)) {
            throw new AccessDeniedException(argument);
        }
        if (path.startsWith("/dev/fd") || path.startsWith("/proc") || path.equals(Devices.STANDARD_INPUT)) {
            return new Input(argument, path, Kind.COMMAND_OUTPUT);
        }
        return new Input(argument, path, Devices.isPipe(path) ? Kind.NAMED_PIPE : Kind.DEVICE);
    }

    /** As {@link #of}, but a file that does not exist yet is one to wait for. */
    public static Input ofPresentOrFuture(String argument) throws IOException {
        try {
            return of(argument);
        } catch (NoSuchFileException e) {
            return new Input(argument, pathOf(argument), Kind.PLAIN_FILE);
        }
    }

    public boolean isPlainFile() {
        return kind == Kind.PLAIN_FILE || kind == Kind.ROTATED_FILE;
    }

    /** In seconds since 1970. Of a pipe, or a file that is not there, it is now. */
    public long lastWritten() {
        long millis = isLive() ? 0 : path.toFile().lastModified();
        return (millis > 0 ? millis : System.currentTimeMillis()) / 1000;
    }

    /** Whether its bytes come when a writer sends them, and are lost to us unless they are read. */
    public boolean isLive() {
        return !isPlainFile() && kind != Kind.FINITE_STREAM;
    }

    /** Whether its writer was started with us, and so may be using the terminal. */
    boolean isFromPipeline() {
        return kind == Kind.STANDARD_INPUT || kind == Kind.COMMAND_OUTPUT;
    }

    /** Opens the input, and unpacks it if it is compressed. Waits for a pipe's writer and its first byte. */
    public InputStream open() throws IOException {
        InputStream raw = openRaw();
        try {
            return Packing.unpacked(raw);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    private InputStream openRaw() throws IOException {
        if (kind == Kind.STANDARD_INPUT) {
            return standardInput();
        }
        // Windows can rename or delete a file that NIO has open, but only java.io can ask what a pipe holds.
        return isLive() ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
    }

    private static Kind kindOfFile(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            long size = file.size();
            ByteBuffer head = ByteBuffer.allocate(Packing.LONGEST_MARK);
            int read = file.read(head, 0);
            boolean packed = Packing.of(head.array(), head.position()) != null;
            boolean sizeIsWrong = size == 0 ? read > 0 : file.read(head.clear(), size - 1) < 0;
            return packed || (sizeIsWrong && file.size() == size) ? Kind.FINITE_STREAM : Kind.PLAIN_FILE;
        }
    }

    private static Path pathOf(String argument) throws IOException {
        if (argument.isEmpty()) {
            throw new IOException("the name is empty");
        }
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            throw new IOException("the name does not fit the locale's encoding; try LC_ALL=C.UTF-8", e);
        }
    }

    private static FileInputStream standardInput() {
        return new FileInputStream(FileDescriptor.in) {
            /** Not every pipe can say what it holds. If it has really failed, the next read tells. */
            @Override
            public int available() {
                try {
                    return super.available();
                } catch (IOException e) {
                    return 0;
                }
            }
        };
    }
}
