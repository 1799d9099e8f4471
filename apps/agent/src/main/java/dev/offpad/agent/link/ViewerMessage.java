package dev.offpad.agent.link;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Feature;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a viewer says to the agent. Every message is one big-endian {@code long}, so no length has to be trusted.
 *
 * <pre>
 * byte     0    1        2  3       4  5    6  7
 * Screen   1    depth    features   rows    cols
 * Key      2    0        0          0       key
 * Shown    3    0        0          0       0
 * Typed    5    0        0          code point
 * Report   6    0        0          0       0
 * </pre>
 *
 * <p>An agent drops a viewer for any message that it does not know, so newer keys wait for the answer to {@link Hello}.
 */
public sealed interface ViewerMessage {
    int BYTES = Long.BYTES;

    long encode();

    default void writeTo(WritableByteChannel blockingChannel) throws IOException {
        blockingChannel.write(ByteBuffer.allocate(BYTES).putLong(0, encode()));
    }

    /** The inverse of {@link #encode}; throws for any value that it cannot give. */
    static ViewerMessage decode(long bits) throws ProtocolException {
        Hello hello = new Hello();
        if (hello.encode() == bits) {
            return hello;
        }
        if (bits >>> 56 == 1) {
            Screen screen = Screen.decode(bits);
            if (screen.encode() == bits) {
                return screen;
            }
        }
        if (bits >>> 32 == 5L << 24 && Character.isValidCodePoint((int) bits)) {
            return new Typed((int) bits);
        }
        Report report = new Report();
        if (report.encode() == bits) {
            return report;
        }
        for (Key key : Key.values()) {
            if (key.encode() == bits) {
                return key;
            }
        }
        Shown shown = new Shown();
        if (shown.encode() == bits) {
            return shown;
        }
        throw new ProtocolException("unknown message 0x" + Long.toHexString(bits));
    }

    /** The viewer's terminal, whose contents are unknown: the answer is a whole screen. It is the first message. */
    record Screen(int rows, int cols, ColorDepth depth, Set<Feature> features) implements ViewerMessage {
        public static final int MAX_ROWS = 512;
        public static final int MAX_COLS = 1024;

        // The order on the wire, which must not follow the engine's enums: the ends may be different releases.
        private static final List<ColorDepth> DEPTHS =
                List.of(ColorDepth.NONE, ColorDepth.PALETTE_16, ColorDepth.PALETTE_256, ColorDepth.RGB);
        private static final List<Feature> FEATURES = List.of(
                Feature.SCROLLING,
                Feature.SHIFTING,
                Feature.SHORT_MOVES,
                Feature.ERASE_CHARACTERS,
                Feature.REPEAT,
                Feature.BACKGROUND_ERASE,
                Feature.BARE_LINE_FEED,
                Feature.MARGINS,
                Feature.SYNCHRONIZED_OUTPUT,
                Feature.GRAPHEME_CLUSTERS);

        /** The message does not say whether the terminal has italics, and GNU screen would show them as reverse. */
        public Capabilities capabilities() {
            return Capabilities.of(depth, features.toArray(new Feature[0])).withItalics(false);
        }

        @Override
        public long encode() {
            long featureBits = 0;
            for (Feature feature : features) {
                featureBits |= 1L << FEATURES.indexOf(feature);
            }
            return 1L << 56 | (long) DEPTHS.indexOf(depth) << 48 | featureBits << 32 | (long) rows << 16 | cols;
        }

        private static Screen decode(long bits) throws ProtocolException {
            int rows = (int) (bits >>> 16) & 0xffff;
            int cols = (int) bits & 0xffff;
            if (rows < 1 || rows > MAX_ROWS || cols < 1 || cols > MAX_COLS) {
                throw new ProtocolException("a screen of " + rows + " rows and " + cols + " columns is outside 1 to "
                        + MAX_ROWS + " by 1 to " + MAX_COLS);
            }
            int depth = (int) (bits >>> 48) & 0xff;
            if (depth >= DEPTHS.size()) {
                throw new ProtocolException("unknown colour depth " + depth);
            }
            Set<Feature> features = FEATURES.stream()
                    .filter(feature -> (bits >>> (32 + FEATURES.indexOf(feature)) & 1) != 0)
                    .collect(Collectors.toUnmodifiableSet());
            return new Screen(rows, cols, DEPTHS.get(depth), features);
        }
    }

    /**
     * Asks, ahead of the first {@link Screen}, whether the agent shows stacks. The first release takes it for a screen
     * of one cell, whose features no terminal has, and does not answer.
     */
    record Hello() implements ViewerMessage {
        @Override
        public long encode() {
            return new Screen(1, 1, ColorDepth.NONE, Set.of(Feature.MARGINS, Feature.REPEAT)).encode();
        }
    }

    /** A key, by its meaning. */
    enum Key implements ViewerMessage {
        UP(1),
        DOWN(2),
        PAGE_UP(3),
        PAGE_DOWN(4),
        HOME(5),
        END(6),
        NEXT_ORDER(7),
        OPEN_STACK(16),
        CLOSE_STACK(17),
        /** No key itself: the viewer has those that follow, and one that saves a report. */
        HAS_ALL_KEYS(32),
        EDIT_FILTER(33),
        BACKSPACE(34),
        KEEP_FILTER(35),
        CLEAR_FILTER(36);

        private final int code;

        Key(int code) {
            this.code = code;
        }

        /** Whether the two ends still agree on the mode and the filter if it is lost. */
        public boolean mayBeDropped() {
            return code < OPEN_STACK.code;
        }

        @Override
        public long encode() {
            return 2L << 56 | code;
        }
    }

    /** A character for the filter. */
    record Typed(int codePoint) implements ViewerMessage {
        @Override
        public long encode() {
            return 5L << 56 | codePoint;
        }
    }

    /** Asks for a report, in place of the first {@link Screen}. */
    record Report() implements ViewerMessage {
        @Override
        public long encode() {
            return 6L << 56;
        }
    }

    /** The last frame has reached the terminal. The agent draws no other until it hears this. */
    record Shown() implements ViewerMessage {
        @Override
        public long encode() {
            return 3L << 56;
        }
    }
}
