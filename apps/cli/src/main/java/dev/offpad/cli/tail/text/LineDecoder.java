package dev.offpad.cli.tail.text;

import dev.offpad.Style;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Decodes the bytes of one line and separates its colours from its text. Belongs to one thread. */
public final class LineDecoder {
    private static final char ESCAPE = '\033';
    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char REPLACEMENT = '\ufffd';
    private static final int LONGEST_SEQUENCE = 128;
    private static final int UNFINISHED = -1;

    private final Encoding encoding;
    private final CharsetDecoder decoder;
    private final boolean utf8;

    public LineDecoder(Encoding encoding) {
        this.encoding = encoding;
        this.decoder = encoding.charset().newDecoder();
        this.utf8 = encoding.charset().equals(StandardCharsets.UTF_8);
    }

    /**
     * Decodes from the start of a line, where NULs and a byte-order mark are skipped.
     *
     * @param complete false if more bytes may follow, so that half a character or colour sequence waits for them
     */
    public Line decode(byte[] bytes, int from, int to, boolean complete) {
        return decode(bytes, encoding.skipNuls(bytes, from, to), to, complete, true);
    }

    /** Decodes from the middle of a line. */
    public Line decodeMore(byte[] bytes, int from, int to, boolean complete) {
        return decode(bytes, from, to, complete, false);
    }

    private Line decode(byte[] bytes, int from, int to, boolean complete, boolean atLineStart) {
        if (utf8 && isAscii(bytes, from, to)) {
            return withoutColours(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1), complete, 0);
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer text = characters(in, complete);
        if (atLineStart && text.hasRemaining() && text.charAt(0) == BYTE_ORDER_MARK) {
            text.position(1);
        }
        return withoutColours(text.toString(), complete, in.remaining());
    }

    private CharBuffer characters(ByteBuffer in, boolean complete) {
        CharBuffer out = CharBuffer.allocate(in.remaining() * (int) Math.ceil(decoder.maxCharsPerByte()));
        decoder.reset();
        CoderResult result = decoder.decode(in, out, complete);
        for (; result.isError(); result = decoder.decode(in, out, complete)) {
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

    private Line withoutColours(String raw, boolean complete, int undecoded) {
        int escape = raw.indexOf(ESCAPE);
        if (escape < 0) {
            return new Line(raw, List.of(), undecoded);
        }
        StringBuilder text = new StringBuilder(raw.length());
        List<Line.Run> runs = new ArrayList<>();
        Style style = Style.PLAIN;
        int copied = 0;
        for (; escape >= 0; escape = raw.indexOf(ESCAPE, escape + 1)) {
            int end = droppedSequenceEnd(raw, escape);
            if (end == UNFINISHED && !complete) {
                int waiting = (raw.length() - escape) * encoding.unit();
                return new Line(text.append(raw, copied, escape).toString(), runs, undecoded + waiting);
            }
            if (end > escape) {
                text.append(raw, copied, escape);
                copied = end;
                Style next = raw.charAt(end - 1) == 'm' ? Sgr.apply(style, raw.substring(escape + 2, end - 1)) : style;
                if (!next.equals(style)) {
                    style = next;
                    startRun(runs, text.length(), style);
                }
            }
        }
        return new Line(text.append(raw, copied, raw.length()).toString(), runs, undecoded);
    }

    private static void startRun(List<Line.Run> runs, int start, Style style) {
        if (!runs.isEmpty() && runs.get(runs.size() - 1).start() == start) {
            runs.remove(runs.size() - 1);
        }
        runs.add(new Line.Run(start, style));
    }

    /** The end of a colour, erase-in-line or select-ASCII sequence; {@code start} for anything else. */
    private static int droppedSequenceEnd(String raw, int start) {
        int i = start + 1;
        if (i == raw.length()) {
            return UNFINISHED;
        }
        char introducer = raw.charAt(i++);
        if (introducer != '[' && introducer != '(') {
            return start;
        }
        while (introducer == '[' && i < raw.length() && i - start < LONGEST_SEQUENCE && isParameter(raw.charAt(i))) {
            i++;
        }
        if (i == raw.length()) {
            return UNFINISHED;
        }
        char command = raw.charAt(i);
        // ESC ( B is half of what "tput sgr0" prints.
        boolean dropped = introducer == '[' ? command == 'm' || command == 'K' : command == 'B';
        return dropped ? i + 1 : start;
    }

    private static boolean isParameter(char c) {
        return c >= '0' && c <= ';';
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
