package dev.offpad.agent.link;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.StandardCharsets;

/** What the agent says to a viewer: one byte for the kind, four for the length, and the body. */
public final class HostMessage {
    /** A host keeps the first agent that it loaded, so a viewer may meet one from another release. */
    public static final String PROTOCOL = "offpad 1";

    /** The body of {@link Kind#HAS_STACKS} from an agent that also filters and reports. Earlier ones leave it empty. */
    public static final String ALL_KEYS = "filter report";

    private static final int HEADER_BYTES = 1 + Integer.BYTES;
    private static final int MAX_BODY_BYTES = 16 << 20;

    public enum Kind {
        /** The first message, unless the viewer is refused. Its body is {@link HostMessage#PROTOCOL}. */
        WELCOME('W'),
        /** The answer to {@link ViewerMessage.Hello}, and never sent unasked: the keys for stacks are understood. */
        HAS_STACKS('S'),
        /** One whole frame for the terminal. An empty one says that the host is alive and nothing has changed. */
        FRAME('F'),
        /** A part of the answer to {@link ViewerMessage.Report}. An empty one ends it. */
        REPORT('R'),
        /** The last message. Its body is the reason. */
        DROPPED('D');

        private final byte code;

        Kind(char code) {
            this.code = (byte) code;
        }
    }

    private final Kind kind;
    private final byte[] body;

    public HostMessage(Kind kind, byte[] body) {
        this.kind = kind;
        this.body = body;
    }

    public HostMessage(Kind kind, String text) {
        this(kind, text.getBytes(StandardCharsets.UTF_8));
    }

    public Kind kind() {
        return kind;
    }

    public byte[] body() {
        return body;
    }

    public String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    public ByteBuffer encode() {
        return ByteBuffer.allocate(HEADER_BYTES + body.length)
                .put(kind.code)
                .putInt(body.length)
                .put(body)
                .flip();
    }

    /** Waits for a whole message, so that half a frame never reaches a terminal. */
    public static HostMessage readFrom(ReadableByteChannel blockingChannel) throws IOException {
        ByteBuffer header = read(blockingChannel, HEADER_BYTES);
        int length = header.getInt(1);
        for (Kind kind : Kind.values()) {
            if (kind.code == header.get(0) && length >= 0 && length <= MAX_BODY_BYTES) {
                return new HostMessage(kind, read(blockingChannel, length).array());
            }
        }
        throw new ProtocolException("the other end is not an offpad agent");
    }

    private static ByteBuffer read(ReadableByteChannel channel, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException("the agent closed the connection");
            }
        }
        return bytes;
    }
}
