package dev.offpad.cli.tail.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes the bytes of one line and reads its {@link Markup}. Belongs to one thread. */
public final class LineDecoder {
    /** A progress bar's last state is looked for in this many bytes at the end of its line. */
    public static final int LAST_STATE = 16 << 10;

    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char REPLACEMENT = '\ufffd';

    private final Encoding encoding;
    private final CharsetDecoder decoder;
    private final boolean utf8;
    private boolean foreign;

    public LineDecoder(Encoding encoding) {
        this.encoding = encoding;
        this.decoder = encoding.charset().newDecoder();
        this.utf8 = encoding.charset().equals(StandardCharsets.UTF_8);
    }

    /** What to tell the user about a line that is {@link Line#foreign}. */
    public static String foreignNotice(Encoding encoding) {
        return "not " + encoding.charset().name() + "; try --encoding";
    }

    /**
     * Decodes from the start of a line, where NULs and a byte-order mark are skipped.
     *
     * @param complete false if more bytes may follow, so that half a character or sequence waits for them
     */
    public Line decode(byte[] bytes, int from, int to, boolean complete) {
        return decode(bytes, encoding.skipNuls(bytes, from, to), to, complete, true);
    }

    /** Decodes from the middle of a line. */
    public Line decodeMore(byte[] bytes, int from, int to, boolean complete) {
        return decode(bytes, from, to, complete, false);
    }

    /** Where in the end of a line to start decoding if it is redrawn there, so that the rest is void; otherwise -1. */
    public int nearLastState(byte[] bytes, int from, int to) {
        int at = from;
        // No encoding has a control inside a character.
        while (at < to && (encoding.unitAt(bytes, at) & ~0x1f) != 0) {
            at += encoding.unit();
        }
        return decodeMore(bytes, at, to, false).redrawn() ? at : -1;
    }

    private Line decode(byte[] bytes, int from, int to, boolean complete, boolean atLineStart) {
        int textEnd = complete && to > from && bytes[to - 1] == '\r' ? to - 1 : to;
        if (utf8 && isPlainAscii(bytes, from, textEnd)) {
            return Line.plain(new String(bytes, from, textEnd - from, StandardCharsets.ISO_8859_1));
        }
        foreign = false;
        if (utf8 && isAscii(bytes, from, to)) {
            return read(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1), complete, 0);
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer text = characters(in, complete);
        if (atLineStart && text.hasRemaining() && text.charAt(0) == BYTE_ORDER_MARK) {
            text.position(1);
        }
        return read(text.toString(), complete, in.remaining());
    }

    private CharBuffer characters(ByteBuffer in, boolean complete) {
        CharBuffer out = CharBuffer.allocate(in.remaining() * (int) Math.ceil(decoder.maxCharsPerByte()));
        decoder.reset();
        CoderResult result = decoder.decode(in, out, complete);
        for (; result.isError(); result = decoder.decode(in, out, complete)) {
            foreign = true;
            if (utf8) {
                out.put(Windows1252.decode(in.get()));
            } else {
                // The JDK counts the character after a lone surrogate as malformed too.
                in.position(in.position() + Math.min(result.length(), Math.max(2, encoding.unit())));
                out.put(REPLACEMENT);
            }
        }
        return out.flip();
    }

    private Line read(String raw, boolean complete, int undecoded) {
        Line line = Markup.read(raw, complete);
        // ISO 2022, as in Japanese mail logs, is all ASCII but for this escape.
        boolean strange =
                foreign || (line.text().indexOf('\033') >= 0 && line.text().contains("\033$"));
        int waiting = undecoded + line.undecoded() * encoding.unit();
        return new Line(line.text(), line.runs(), waiting, line.redrawn(), strange);
    }

    /** Most lines are, and then need no look at each character. */
    private static boolean isPlainAscii(byte[] bytes, int from, int to) {
        if (to - from < Long.BYTES) {
            return false;
        }
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Words.at(bytes, Math.min(i, to - Long.BYTES));
            if (((word & Words.repeat(0x80)) | Words.mark(word, '\r') | Markup.markInterruptions(word)) != 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAscii(byte[] bytes, int from, int to) {
        int bits = 0;
        for (int i = from; i < to; i++) {
            bits |= bytes[i];
        }
        return bits >= 0;
    }

    /** Loaded only for a log that needs it. */
    private static final class Windows1252 {
        private static final Charset CHARSET = Charset.forName("windows-1252");
        private static final char[] CHARACTERS = new char[256];

        static {
            for (int i = 0; i < CHARACTERS.length; i++) {
                char c = new String(new byte[] {(byte) i}, CHARSET).charAt(0);
                CHARACTERS[i] = c == REPLACEMENT ? (char) i : c;
            }
        }

        static char decode(byte value) {
            return CHARACTERS[value & 0xff];
        }
    }
}
