package dev.offpad;

import dev.offpad.scrollback.Bookmark;
import dev.offpad.scrollback.ChunkPool;
import dev.offpad.scrollback.LineBytes;
import dev.offpad.scrollback.LineReader;
import dev.offpad.scrollback.LineText;
import dev.offpad.scrollback.Marker;
import dev.offpad.scrollback.Pager;
import dev.offpad.scrollback.Ruler;
import dev.offpad.scrollback.Transcript;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The last lines of a log, kept off the heap at about the size of their text, and staged into an area like a pad.
 *
 * <h2>Writing</h2>
 *
 * <p>Any thread may call {@code append}, {@link #appendLine} and {@link #outputStream}, and write to that stream. None
 * of them makes garbage, throws for lack of memory or waits for the terminal. All other methods belong to the display's
 * thread.
 *
 * <p>Each thread writes a line of its own, which shows below the finished ones until a newline, or the end of the
 * thread, finishes it. So lines never mix, however they are cut into calls, while at most 1,024 threads are in the
 * middle of one; past that, the oldest is finished as it is.
 *
 * <p>SGR sequences colour the text of the thread that wrote them, from line to line, as {@link Style#withSgr} says.
 * CRLF is a newline, and a tab reaches to the next multiple of 8 columns of its line. Any other control or escape shows
 * as it does on a {@link Surface}, a lone return as {@code ^M}.
 *
 * <h2>Memory</h2>
 *
 * <p>A line takes its UTF-8, its links, a few bytes for each change of style, and 8 to 15 more. That counts in the
 * display's budget, in pieces of 64 KiB. Rather than grow into the budget's last eighth, the display's largest
 * scrollback drops its oldest lines, so each keeps what it needs or an equal share. Together they take at most half of
 * the JVM's direct memory.
 *
 * <h2>Reading</h2>
 *
 * <p>Lines are numbered from 0 as they are finished, and keep their numbers. The view follows the end, or else holds
 * its place while lines arrive, go and wrap anew. Once its top line has gone, it shows the oldest that is left.
 *
 * <p>{@link Display#newScrollback(Scrollback)} shows the same lines in another place, or on another display.
 */
public final class Scrollback implements AutoCloseable {
    /** The most bytes that a line keeps, its changes of style included. What follows them starts a new line. */
    public static final int MAX_LINE_BYTES = LineBytes.LIMIT;

    // A call gives up the lock this often, so that a long one holds up no other thread.
    private static final int TEXT_PER_TURN = 1 << 16;
    private static final int ROWS_PER_TURN = 256;

    private final ChunkPool lock;
    private final Display display;
    private final Transcript transcript;
    private final Pager pager;
    private final LineReader reader;
    private @Nullable Pad page;
    private int pageTop;
    private int pageLeft;
    private boolean closed;

    /**
     * A place before a character of a line, or at its end. It stays the same however the lines wrap.
     *
     * @param line the line's number; from {@link #endLine} on, that of an unfinished line, which others may overtake
     * @param offset an index into the line's {@link #text}; past its end, that end
     */
    public record Position(long line, int offset) {
        /**
         * Checks the numbers.
         *
         * @throws IllegalArgumentException if one is negative
         */
        public Position {
            if (line < 0 || offset < 0) {
                throw new IllegalArgumentException(
                        "a position cannot be negative: line " + line + ", offset " + offset);
            }
        }

        private Bookmark toBookmark() {
            return new Bookmark().moveTo(line, offset);
        }
    }

    /** Chooses the parts of lines that are to stand out. See {@link #setHighlighter}. */
    @FunctionalInterface
    public interface Highlighter {
        /** Marks nothing, and costs nothing. */
        Highlighter NONE = (line, text, marks) -> {};

        /** Marks parts of one line. The text and the marks are reused, so keep neither. */
        void highlight(long line, CharSequence text, Marks marks);
    }

    /** Takes a {@link Highlighter}'s marks. */
    public interface Marks {
        /**
         * Lays a style over a range of the line and over earlier marks. It adds its attributes, and its colours,
         * underline and link unless they are the default.
         *
         * @throws IllegalArgumentException if the range is not within the line
         */
        void add(int start, int end, Style style);
    }

    private Scrollback(Display display, Transcript transcript) {
        this.display = display;
        this.transcript = transcript;
        lock = transcript.pool();
        Ruler ruler = new TextRuler();
        pager = new Pager(transcript, ruler, display.rows(), display.cols());
        reader = new LineReader(transcript, ruler);
    }

    static Scrollback empty(Display display, ChunkPool pool, int maxLines, long maxBytes) {
        if (maxLines < 1 || maxBytes < 1) {
            throw new IllegalArgumentException("a scrollback keeps at least one "
                    + (maxLines < 1 ? "line, not " + maxLines : "byte, not " + maxBytes));
        }
        synchronized (pool) {
            return new Scrollback(display, new Transcript(pool, maxLines, maxBytes));
        }
    }

    /** Runs on the other display's thread. */
    Scrollback sharedWith(Display other) {
        synchronized (lock) {
            checkOpen();
            return new Scrollback(other, transcript);
        }
    }

    /** Adds text, with its own colours and newlines, to the calling thread's line. Once closed, this does nothing. */
    public void append(CharSequence text) {
        append(text, null, false);
    }

    /** Adds text in a style. Its newlines and tabs act, but its colour sequences show as text. */
    public void append(CharSequence text, Style style) {
        append(text, Objects.requireNonNull(style, "style"), false);
    }

    /** {@link #append(CharSequence)}, and a newline. */
    public void appendLine(CharSequence text) {
        append(text, null, true);
    }

    /**
     * A stream that appends UTF-8, and needs no flushing. A buffer in front of it that several threads share must be
     * flushed after each line, or else one thread would write part of another's. Closing the stream only finishes the
     * calling thread's line. Once the scrollback is closed, a write throws {@link IOException}.
     */
    public OutputStream outputStream() {
        return new Inlet();
    }

    /**
     * Puts the lines in view into an area of the next frame, from its top, and blanks the rest of it. The frame's
     * cursor stays. As for a pad, a negative origin counts as zero, and an area without cells stages nothing.
     *
     * @throws IllegalArgumentException if the area extends off the screen
     */
    public void stage(Rect area) {
        checkOpen();
        int top = Math.max(0, area.top());
        int left = Math.max(0, area.left());
        if (area.bottom() <= top || area.right() <= left) {
            return;
        }
        int rows = area.bottom() - top;
        int cols = area.right() - left;
        Checks.fits(rows, cols, top, left, "a screen", display.rows(), display.cols());
        Pad drawn = pageOf(rows, cols);
        pageTop = top;
        pageLeft = left;
        drawMakingRoom();
        drawn.stageWithoutCursor(top, left);
    }

    /** Whether lines wrap at words, as they do at first, rather than being cut at the edge. */
    public boolean isWrapping() {
        checkOpen();
        return pager.wraps();
    }

    /** Wraps lines at words, or cuts them at the edge and lets {@link #pan} show the rest. */
    public void setWrapping(boolean wrapping) {
        checkOpen();
        pager.setWraps(wrapping);
    }

    /** Moves the view right, as far as the lines in view reach, or left if negative. While wrapping it stays. */
    public void pan(int cols) {
        checkOpen();
        synchronized (lock) {
            pager.pan(cols);
        }
    }

    /** Whether the view moves on with each new line, as it does at first. */
    public boolean isFollowing() {
        checkOpen();
        return pager.isFollowing();
    }

    /** Goes to the end and follows it, or holds what was last staged. */
    public void setFollowing(boolean following) {
        checkOpen();
        synchronized (lock) {
            pager.setFollowing(following);
        }
    }

    /**
     * Moves the view down by rows from where it was last staged or moved to, or up if negative. Leaving the end stops
     * following, and reaching it starts again. It costs the rows that it passes; {@link #scrollTo} goes far at once.
     */
    public void scroll(int rows) {
        long end = endLine();
        int left = rows;
        for (boolean moved = true; moved; ) {
            int step = Math.max(-ROWS_PER_TURN, Math.min(left, ROWS_PER_TURN));
            left -= step;
            synchronized (lock) {
                // Lines may arrive faster than they can be passed.
                if (left > 0 && pager.topLine() > end) {
                    pager.setFollowing(true);
                }
                moved = pager.scroll(step);
            }
        }
    }

    /** Stops following, with a line at the top of the view, or as near as the lines that are kept allow. */
    public void scrollTo(long line) {
        checkOpen();
        synchronized (lock) {
            pager.scrollTo(line);
        }
    }

    /**
     * Stops following, with the row that holds a position at the top of the view, or as near as the lines allow. If
     * lines are cut, this also pans to it.
     */
    public void scrollTo(Position position) {
        checkOpen();
        synchronized (lock) {
            pager.scrollTo(position.line, position.offset);
        }
    }

    /**
     * The start of the first match at or after a position, or {@code backwards} of the last one before it. A match lies
     * in the {@link #text} of one line, and is not empty. Other threads go on appending meanwhile.
     */
    public Optional<Position> find(Pattern pattern, Position from, boolean backwards) {
        checkOpen();
        Bookmark place = from.toBookmark();
        return reader.find(pattern, place, backwards)
                ? Optional.of(new Position(place.line, place.index))
                : Optional.empty();
    }

    /**
     * Has a highlighter mark each line as it comes into view. Its marks stay while the line does, so set it again when
     * it would mark otherwise. It runs within {@link #stage} and holds up no thread that appends.
     */
    @SuppressWarnings("ReferenceEquality") // A highlighter has no other equality.
    public void setHighlighter(Highlighter highlighter) {
        checkOpen();
        Objects.requireNonNull(highlighter, "highlighter");
        pager.setMarker(highlighter == Highlighter.NONE ? null : new Highlighting(highlighter));
    }

    /**
     * The position of the character that was last staged in a cell of the screen. For a cell without one, inside the
     * area or not, it is the nearest: the start or the end of that row, or of the rows in view. With no such line
     * left, it is the start of {@link #firstLine}.
     */
    public Position positionAt(int row, int col) {
        checkOpen();
        synchronized (lock) {
            Bookmark found = pager.locate(Math.max(-1, row) - pageTop, Math.max(-1, col) - pageLeft);
            return new Position(found.line, found.index);
        }
    }

    /**
     * Selects the text between two positions, in either order, or nothing if they are equal. It shows in reverse, and
     * stays on that text while lines arrive and wrap anew.
     */
    public void select(Position anchor, Position focus) {
        checkOpen();
        synchronized (lock) {
            pager.select(anchor.toBookmark(), focus.toBookmark());
        }
    }

    /** What is left of the selected {@link #text}, with a newline between lines and none where one wraps. */
    public String selectedText() {
        checkOpen();
        return reader.selectedText(pager);
    }

    /** The number of the line at the top of the view. */
    public long topLine() {
        checkOpen();
        synchronized (lock) {
            return pager.topLine();
        }
    }

    /** The number of the oldest line that is kept, which is also how many have been dropped. */
    public long firstLine() {
        checkOpen();
        synchronized (lock) {
            transcript.finishAbandonedLines();
            return transcript.first();
        }
    }

    /** The number that the next finished line will get, which is also how many there have been. */
    public long endLine() {
        checkOpen();
        synchronized (lock) {
            transcript.finishAbandonedLines();
            return transcript.endOfFinished();
        }
    }

    /**
     * A finished line's text as it shows, without its colours. It is empty if the line has been dropped, which another
     * thread can bring about at any time.
     *
     * @throws IllegalArgumentException if there has been no such line
     */
    public String text(long line) {
        checkOpen();
        synchronized (lock) {
            if (line < 0 || (line >= transcript.endOfFinished() && line >= endLine())) {
                throw new IllegalArgumentException(
                        "there is no line " + line + " in a scrollback that has had " + endLine());
            }
        }
        return reader.text(line);
    }

    /**
     * Frees the lines, unless another scrollback still shows them, and leaves the screen as it is. Closing twice does
     * nothing.
     */
    @Override
    public void close() {
        synchronized (lock) {
            if (closed) {
                return;
            }
            closed = true;
            pager.close();
        }
        if (page != null) {
            page.close();
        }
        display.disown(this);
    }

    private void append(CharSequence text, @Nullable Style style, boolean endsLine) {
        int length = text.length();
        int start = 0;
        do {
            int end = start + Math.min(length - start, TEXT_PER_TURN);
            if (lock.turnstile.letsPast()) {
                appendPart(text, start, end, style, endsLine && end == length);
            } else {
                synchronized (lock.turnstile) {
                    lock.turnstile.noteWriter();
                    appendPart(text, start, end, style, endsLine && end == length);
                }
            }
            start = end;
        } while (start < length);
    }

    private void appendPart(CharSequence text, int start, int end, @Nullable Style style, boolean endsLine) {
        synchronized (lock) {
            if (closed) {
                return;
            } else if (style == null) {
                transcript.write(text, start, end, endsLine);
            } else {
                transcript.writeInStyle(text, start, end, style.bits, style.underlineColor, style.link);
            }
        }
    }

    private Pad pageOf(int rows, int cols) {
        if (page == null || page.rows() != rows || page.cols() != cols) {
            if (page != null) {
                page.close();
            }
            page = display.newPad(rows, cols);
            pager.drawInto(page.view());
        }
        return page;
    }

    /** The newest lines on the screen are worth more than the oldest off it. */
    private void drawMakingRoom() {
        for (int chunks = 1; ; chunks *= 2) {
            try {
                synchronized (lock) {
                    transcript.finishAbandonedLines();
                    pager.draw();
                }
                pager.drawMarked();
                return;
            } catch (MemoryBudgetException refused) {
                if (!display.chunks().shed(chunks)) {
                    throw refused;
                }
            }
        }
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("the scrollback is closed");
        }
    }

    private final class Inlet extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            synchronized (lock.turnstile) {
                synchronized (lock) {
                    checkWritable();
                    transcript.write((byte) value);
                }
            }
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int end = Objects.checkFromIndexSize(offset, length, bytes.length) + length;
            for (int start = offset, stop; start < end; start = stop) {
                stop = start + Math.min(end - start, TEXT_PER_TURN);
                if (lock.turnstile.letsPast()) {
                    writePart(bytes, start, stop);
                } else {
                    synchronized (lock.turnstile) {
                        lock.turnstile.noteWriter();
                        writePart(bytes, start, stop);
                    }
                }
            }
        }

        @Override
        public void close() {
            synchronized (lock.turnstile) {
                synchronized (lock) {
                    if (!closed) {
                        transcript.finishOwnLine();
                    }
                }
            }
        }

        private void writePart(byte[] bytes, int start, int end) throws IOException {
            synchronized (lock) {
                checkWritable();
                transcript.write(bytes, start, end);
            }
        }

        private void checkWritable() throws IOException {
            if (closed) {
                throw new IOException("the scrollback is closed");
            }
        }
    }

    private static final class Highlighting implements Marker, Marks {
        private final Highlighter highlighter;
        private @Nullable LineText marking;

        Highlighting(Highlighter highlighter) {
            this.highlighter = highlighter;
        }

        @Override
        public void mark(long line, LineText text) {
            marking = text;
            try {
                highlighter.highlight(line, text.readOnly(), this);
            } finally {
                marking = null;
            }
        }

        @Override
        public void add(int start, int end, Style style) {
            if (marking == null) {
                throw new IllegalStateException("marks can be added only while their highlighter runs");
            }
            Checks.inRange("a mark's start", start, 0, marking.length());
            marking.highlight(
                    start,
                    Checks.inRange("a mark's end", end, start, marking.length()),
                    style.bits,
                    style.underlineColor,
                    style.link);
        }
    }

    private static final class TextRuler implements Ruler {
        @Override
        public int width(CharSequence text, int start, int end) {
            return Text.width(text, start, end);
        }

        @Override
        public int fit(CharSequence text, int start, int end, int columns) {
            return Text.fit(text, start, end, columns);
        }

        @Override
        public int clusterEnd(CharSequence text, int start, int end) {
            return Text.clusterEnd(text, start, end);
        }
    }
}
