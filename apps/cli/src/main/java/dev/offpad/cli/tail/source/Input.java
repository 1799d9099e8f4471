package dev.offpad.cli.tail.source;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.GZIPInputStream;

/** An argument of the command, checked: what it names, and how that is read. */
public record Input(String name, Path path, Kind kind) {
    private static final String STANDARD_INPUT = "standard input";
    private static final char REPLACEMENT = '\uFFFD';
    private static final int GZIP_FIRST = 0x1f;
    private static final int GZIP_SECOND = 0x8b;
    private static final int GZIP_BUFFER = 64 << 10;

    /** How an input is read. */
    public enum Kind {
        /** Read at any offset, and followed by name. */
        PLAIN_FILE,
        /** Read once, and sure to end: a gzip file, or one that the kernel makes up as it is read. */
        FINITE_STREAM,
        /** Opened again for each writer. */
        NAMED_PIPE,
        STREAM,
        STANDARD_INPUT
    }

    /** Checks an argument without waiting for any writer. A dash is standard input. */
    public static Input of(String argument) throws IOException {
        if (argument.equals("-")) {
            Path path = Devices.STANDARD_INPUT;
            boolean redirected = Files.isRegularFile(path)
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
        // A shell's <(command) is a pipe too, but no second writer can come to it.
        boolean named = Devices.isPipe(path)
                && !path.startsWith("/dev/fd")
                && !path.startsWith("/proc")
                && !path.equals(Devices.STANDARD_INPUT);
        return new Input(argument, path, named ? Kind.NAMED_PIPE : Kind.STREAM);
    }

    public boolean isPlainFile() {
        return kind == Kind.PLAIN_FILE;
    }

    /** Opens the input, and unzips it if it is gzip. Waits for a pipe's writer and its first byte. */
    public InputStream open() throws IOException {
        InputStream raw = kind == Kind.STANDARD_INPUT ? standardInput() : new FileInputStream(path.toFile());
        PushbackInputStream in = new PushbackInputStream(raw, 2) {
            @Override
            public int available() {
                // Without this, GZIPInputStream ends after a member whenever the next has not yet arrived.
                return 1;
            }
        };
        try {
            return startsWithGzipMark(in) ? new GZIPInputStream(in, GZIP_BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static boolean startsWithGzipMark(PushbackInputStream in) throws IOException {
        int first = in.read();
        int second = first == GZIP_FIRST ? in.read() : -1;
        if (second >= 0) {
            in.unread(second);
        }
        if (first >= 0) {
            in.unread(first);
        }
        return second == GZIP_SECOND;
    }

    private static Kind kindOfFile(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            long size = file.size();
            ByteBuffer head = ByteBuffer.allocate(2);
            int read = file.read(head, 0);
            boolean gzip = read == 2 && head.get(0) == (byte) GZIP_FIRST && head.get(1) == (byte) GZIP_SECOND;
            boolean sizeIsWrong = size == 0 ? read > 0 : file.read(head.clear(), size - 1) < 0;
            return gzip || (sizeIsWrong && file.size() == size) ? Kind.FINITE_STREAM : Kind.PLAIN_FILE;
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
        return new FileInputStream(FileDescriptor.in);
    }
}
