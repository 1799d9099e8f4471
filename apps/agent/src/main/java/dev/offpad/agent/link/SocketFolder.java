package dev.offpad.agent.link;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The folder that holds one socket for each of a user's hosts. It is the only access control there is, so both ends
 * verify it before they use it, and neither repairs a folder that others may already have written to.
 */
public final class SocketFolder {
    // Not java.io.tmpdir: the two ends may disagree on that.
    private static final Path SHARED_TEMP = Path.of("/tmp");
    private static final Path OWN_STATUS = Path.of("/proc/self/status");
    private static final Pattern EFFECTIVE_USER = Pattern.compile("\nUid:\t[0-9]+\t([0-9]+)");
    private static final Pattern SOCKET_NAME = Pattern.compile("([0-9]{1,10})\\.sock");
    private static final int MAX_PATH_BYTES = 88; // leaves room for a socket's name in sockaddr_un
    private static final int FILE_TYPE_BITS = 0170000;
    private static final int SOCKET_TYPE = 0140000;
    private static final String OWNER_ONLY = "rwx------";

    private final Path path;

    private SocketFolder(Path path) {
        this.path = path;
    }

    /** Opens {@code /tmp/offpad-UID}. */
    public static SocketFolder open() throws IOException {
        int user = currentUser();
        return open(SHARED_TEMP.resolve("offpad-" + Integer.toUnsignedString(user)), user);
    }

    /** Creates the folder if it is missing, and throws unless it is private to this process's user. */
    public static SocketFolder open(Path folder) throws IOException {
        return open(folder.toAbsolutePath(), currentUser());
    }

    static SocketFolder open(Path folder, int user) throws IOException {
        if (folder.toString().getBytes(StandardCharsets.UTF_8).length > MAX_PATH_BYTES) {
            throw refusal(folder, "has too long a path for a socket: the limit is " + MAX_PATH_BYTES + " bytes");
        }
        try {
            Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(OWNER_ONLY)));
        } catch (FileAlreadyExistsException expected) {
            // Verified below, like a new one.
        } catch (FileSystemException e) {
            throw refusal(folder, "cannot be created: " + folder.getParent() + " is missing or not writable");
        }
        verify(folder, user);
        return new SocketFolder(folder);
    }

    private static void verify(Path folder, int user) throws IOException {
        if (!Files.isDirectory(folder, NOFOLLOW_LINKS)) {
            throw refusal(folder, "is a link or a file, not a folder");
        }
        if (ownerOf(folder) != user) {
            throw refusal(folder, "belongs to another user");
        }
        String mode = PosixFilePermissions.toString(Files.getPosixFilePermissions(folder, NOFOLLOW_LINKS));
        if (!mode.equals(OWNER_ONLY)) {
            throw refusal(folder, "has mode " + mode + " and must have " + OWNER_ONLY);
        }
    }

    private static IOException refusal(Path folder, String reason) {
        return new IOException("the socket folder " + folder + " " + reason);
    }

    /** This process's effective user ID. Java has no call for it, and {@code user.name} can be set to anything. */
    public static int currentUser() throws IOException {
        if (Files.isReadable(OWN_STATUS)) {
            Matcher user = EFFECTIVE_USER.matcher(Files.readString(OWN_STATUS, StandardCharsets.ISO_8859_1));
            if (user.find()) {
                return Integer.parseUnsignedInt(user.group(1));
            }
        }
        // Other systems tell it by the owner of a new file.
        // Files.createTempFile would start the host's security providers, perhaps before the host configures them.
        Path probe = Files.createFile(SHARED_TEMP.resolve(
                ".offpad-" + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime())));
        try {
            return ownerOf(probe);
        } finally {
            Files.deleteIfExists(probe);
        }
    }

    private static int ownerOf(Path file) throws IOException {
        return (Integer) Files.getAttribute(file, "unix:uid", NOFOLLOW_LINKS);
    }

    public Path path() {
        return path;
    }

    public Path socketOf(long pid) {
        return path.resolve(pid + ".sock");
    }

    /** Listens as the given process, in place of a dead one that had the same PID. */
    public ServerSocketChannel listen(long pid) throws IOException {
        Path socket = socketOf(pid);
        deleteIfAbandoned(socket);
        ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            listener.bind(UnixDomainSocketAddress.of(socket));
            Files.setPosixFilePermissions(socket, PosixFilePermissions.fromString("rw-------"));
            return listener;
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    /** A blocking channel to the agent in the given process, or nothing if none listens. */
    public Optional<SocketChannel> connect(long pid) throws IOException {
        Path socket = socketOf(pid);
        try {
            return isSocket(socket)
                    ? Optional.of(SocketChannel.open(UnixDomainSocketAddress.of(socket)))
                    : Optional.empty();
        } catch (ConnectException e) {
            return Optional.empty();
        }
    }

    /** Deletes the sockets of hosts that died without doing so. */
    public void sweep() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
            for (Path file : files) {
                Matcher name = SOCKET_NAME.matcher(path.relativize(file).toString());
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    deleteIfAbandoned(file);
                }
            }
        }
    }

    // Only a refused connection proves it: the PID may be that of another namespace.
    private static void deleteIfAbandoned(Path socket) throws IOException {
        if (isSocket(socket) && refusesConnections(socket)) {
            Files.deleteIfExists(socket);
        }
    }

    private static boolean refusesConnections(Path socket) {
        try (SocketChannel probe = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            probe.configureBlocking(false);
            probe.connect(UnixDomainSocketAddress.of(socket));
            return false;
        } catch (IOException e) {
            return e instanceof ConnectException;
        }
    }

    private static boolean isSocket(Path file) {
        try {
            return ((Integer) Files.getAttribute(file, "unix:mode", NOFOLLOW_LINKS) & FILE_TYPE_BITS) == SOCKET_TYPE;
        } catch (IOException e) {
            return false;
        }
    }
}
