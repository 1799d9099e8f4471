package dev.offpad.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.offpad.cell.CellTables;
import dev.offpad.encode.AnsiBackend;
import dev.offpad.encode.Backend;
import dev.offpad.encode.Repertoire;
import dev.offpad.match.Matcher;
import dev.offpad.stage.Frame;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the newest frame until the terminal's owner, on any thread, has it encoded. An update only copies what changed
 * into a second frame, so any number of updates come to one difference.
 *
 * <p>Encoding reads the cell tables, so their lock guards all of this. It appends to a buffer, which the owner guards
 * and writes to the terminal outside that lock.
 */
public final class DeferredPresenter {
    private static final byte[] BEGIN_SYNCHRONIZED = AnsiBackend.BEGIN_SYNCHRONIZED.getBytes(US_ASCII);

    private final OutputStream buffer;
    private final boolean inline;
    private final Runnable onWaiting;
    private @Nullable AnsiBackend encoder;
    private @Nullable CellTables tables;

    private @Nullable Frame staged;
    private @Nullable Frame newest;
    private boolean cursorVisible;
    private boolean bell;
    private boolean waiting;
    private boolean synchronizes;
    private int encodedCols;
    private int terminalRows = Integer.MAX_VALUE;

    /** {@code onWaiting} runs after each update, outside the lock, so it may {@link #encode} at once. */
    public DeferredPresenter(OutputStream buffer, boolean inline, Runnable onWaiting) {
        this.buffer = buffer;
        this.inline = inline;
        this.onWaiting = onWaiting;
    }

    /** The display calls this once, before anything else is called. */
    @SuppressWarnings("exports") // Only the engine calls it.
    public Backend connect(Repertoire repertoire, CellTables cellTables) {
        tables = cellTables;
        synchronizes = repertoire.synchronizedOutput();
        encoder = new AnsiBackend(buffer, repertoire, cellTables, Matcher.Factory.STANDARD, inline);
        return new DisplaySide();
    }

    /** Has the last update's frame encoded again, which repaints it if the display has been told to. */
    public void showAgain() {
        synchronized (lock()) {
            waiting = true;
        }
        onWaiting.run();
    }

    /** Ends the modes that only some terminals have, if frames have used them. */
    public String optionalModesOff() {
        return encoder().optionalModesOff();
    }

    /** Appends the difference to the newest frame, if there is any. */
    public void encode() throws IOException {
        synchronized (lock()) {
            if (waiting && newest != null && fits(newest)) {
                encoder().present(newest, cursorVisible, bell);
                encodedCols = newest.cols();
                bell = false;
            } else if (waiting) {
                encoder().leaveInline(false);
            }
            waiting = false;
        }
    }

    /** Erases an inline picture, has the caller append whole lines in its place, and appends the newest frame. */
    public void encodeBelow(Runnable appendLines) throws IOException {
        synchronized (lock()) {
            if (synchronizes && newest != null && fits(newest)) {
                // The frame ends this, so the picture is never seen to go.
                buffer.write(BEGIN_SYNCHRONIZED);
            }
            encoder().leaveInline(false);
            appendLines.run();
            waiting = true;
            encode();
        }
    }

    /** Appends what puts the cursor on a blank line: below an inline picture if that is kept, or else in its place. */
    public void leaveInline(boolean keep) throws IOException {
        synchronized (lock()) {
            encoder().leaveInline(keep);
        }
    }

    /** The terminal shows nothing of the picture any more, so the newest frame is painted afresh. */
    public void startOver(int rows) {
        synchronized (lock()) {
            encoder().abandonInline();
            repaintWithin(rows);
        }
    }

    /** Whether the way back to the top of an inline picture depends on how the terminal has wrapped it. */
    public boolean cursorIsWithinPicture() {
        synchronized (lock()) {
            return inline && cursorVisible && encodedCols > 0;
        }
    }

    /**
     * The terminal under an inline picture has a new size.
     *
     * @param rewrapsFrom its width when it drew the last frame, if it has broken its lines anew since; or else 0
     */
    public void resized(int rows, int cols, int rewrapsFrom) {
        synchronized (lock()) {
            // Lines that it had to cut off are shorter than they are known to be.
            if (rewrapsFrom > 0 && rewrapsFrom >= encodedCols) {
                encoder().rewrapInline(cols);
            }
            repaintWithin(rows);
        }
    }

    private void repaintWithin(int rows) {
        terminalRows = rows;
        encoder().forget();
        waiting = true;
    }

    /** An inline picture taller than the terminal would scroll into its history. */
    private boolean fits(Frame frame) {
        return !inline || frame.rows() <= terminalRows;
    }

    private AnsiBackend encoder() {
        return Objects.requireNonNull(encoder);
    }

    private CellTables lock() {
        return Objects.requireNonNull(tables);
    }

    private final class DisplaySide implements Backend {
        @Override
        public void present(Frame frame, boolean showCursor, boolean ring) {
            synchronized (lock()) {
                if (frame != staged || newest == null) {
                    staged = frame;
                    newest = new Frame(frame.rows(), frame.cols());
                }
                newest.takeChangesFrom(frame);
                cursorVisible = showCursor;
                bell |= ring;
                waiting = true;
            }
            onWaiting.run();
        }

        @Override
        public void forget() {
            synchronized (lock()) {
                encoder().forget();
            }
        }

        @Override
        public void forgetRows(int top, int bottom) {
            synchronized (lock()) {
                encoder().forgetRows(top, bottom);
            }
        }

        @Override
        public void setShared(boolean shared) {
            synchronized (lock()) {
                encoder().setShared(shared);
            }
        }

        @Override
        public void setRepertoire(Repertoire repertoire) {
            synchronized (lock()) {
                synchronizes = repertoire.synchronizedOutput();
                encoder().setRepertoire(repertoire);
            }
        }

        @Override
        public void release() {
            // The terminal's owner restores it, after the newest frame.
        }

        @Override
        public long framesSent() {
            synchronized (lock()) {
                return encoder().framesSent();
            }
        }

        @Override
        public long bytesSent() {
            synchronized (lock()) {
                return encoder().bytesSent();
            }
        }

        @Override
        public void markCells(CellTables marker) {
            synchronized (lock()) {
                if (newest != null) {
                    newest.lines().markCells(marker);
                }
                encoder().markCells(marker);
            }
        }
    }
}
