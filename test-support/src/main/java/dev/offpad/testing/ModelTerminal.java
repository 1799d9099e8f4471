package dev.offpad.testing;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A strict terminal for tests. It throws an {@link AssertionError} at anything that it does not know, that its
 * {@link Dialect} lacks, or that real terminals disagree on, so output that passes here means the same on all of them.
 * It shares no code with the engine.
 *
 * <p>It knows UTF-8 text, BS, CR, LF, BEL, RI, CUP, CUU, CUD, CUF, CUB, CHA, VPA, EL, ED 0 and 2, ECH, REP, ICH, DCH,
 * IL, DL, SU, SD, DECSTBM, DECSLRM, DECRQM, SGR, and the modes 7, 25, 69 and 2026. It never wraps: once text has
 * reached the right edge, the cursor must be placed by CR, CUP or CHA. With mode 7 off, more text overwrites the last
 * column.
 */
public final class ModelTerminal extends OutputStream {
    private static final int CONTEXT_BYTES = 120;

    private final Emulator emulator;
    private final SequenceParser parser;
    private byte[] lastWrite = new byte[0];
    private int writes;
    private long bytes;

    /** A blank terminal that can do everything. */
    public ModelTerminal(int rows, int cols) {
        this(rows, cols, Dialect.FULL);
    }

    public ModelTerminal(int rows, int cols, Dialect dialect) {
        emulator = new Emulator(rows, cols, dialect);
        parser = new SequenceParser(emulator);
    }

    @Override
    public void write(int octet) {
        write(new byte[] {(byte) octet});
    }

    @Override
    public void write(byte[] data) {
        write(data, 0, data.length);
    }

    @Override
    public void write(byte[] data, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, data.length);
        lastWrite = new byte[length];
        System.arraycopy(data, offset, lastWrite, 0, length);
        writes++;
        bytes += length;
        for (int i = 0; i < length; i++) {
            try {
                parser.accept(lastWrite[i] & 0xFF);
            } catch (Rejection rejection) {
                parser.reset();
                throw failure(rejection, i + 1);
            }
        }
    }

    /** Writes text as UTF-8. */
    public void write(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Every row at its full width. A {@linkplain ModelCell#BROKEN broken} cell shows as ⌧. */
    public List<String> rows() {
        requireWholeSequences();
        return screen();
    }

    /** Every row without its trailing spaces. */
    public List<String> trimmedRows() {
        return rows().stream().map(row -> row.replaceFirst(" +$", "")).toList();
    }

    /** Every row, with an SGR sequence before each cell. */
    public List<String> styledRows() {
        Grid grid = emulator.grid();
        return IntStream.range(0, grid.rows())
                .mapToObj(row -> IntStream.range(0, grid.cols())
                        .mapToObj(col -> cell(row, col))
                        .map(cell -> cell.look().sequence() + cell.text())
                        .collect(Collectors.joining()))
                .toList();
    }

    public ModelCell cell(int row, int col) {
        requireWholeSequences();
        return emulator.grid().get(row, col);
    }

    public int cursorRow() {
        return emulator.cursor().row();
    }

    /** The last column, while the cursor waits to wrap. */
    public int cursorCol() {
        return emulator.cursor().col();
    }

    public boolean waitsToWrap() {
        return emulator.cursor().waitsToWrap();
    }

    public boolean isCursorVisible() {
        return emulator.cursorVisible();
    }

    /** Names each mode, margin or rendition that is not as a shell expects it. Empty after a full reset. */
    public List<String> leftSet() {
        return emulator.leftSet();
    }

    public int writes() {
        return writes;
    }

    public long bytes() {
        return bytes;
    }

    public int bells() {
        return emulator.bells();
    }

    /** The latest write, with each escape spelled {@code \e}. */
    public String lastWrite() {
        return spell(0, lastWrite.length);
    }

    /** Resets the margins and breaks every cell, because terminals differ in what they keep. Modes stay. */
    public void resize(int rows, int cols) {
        emulator.resize(rows, cols);
    }

    public void setDialect(Dialect dialect) {
        emulator.setDialect(dialect);
    }

    /** Forgets a sequence or character that a failed write cut short, as a terminal does at the next escape. */
    public void dropUnfinishedSequence() {
        parser.reset();
    }

    private List<String> screen() {
        Grid grid = emulator.grid();
        return IntStream.range(0, grid.rows()).mapToObj(grid::text).toList();
    }

    private void requireWholeSequences() {
        if (!parser.isBetweenSequences()) {
            throw failure(new Rejection("the output ends in the middle of a sequence"), lastWrite.length);
        }
    }

    private AssertionError failure(Rejection rejection, int end) {
        String message = "%s, with the cursor at row %d, column %d, at the end of%n%s%n|%s|"
                .formatted(
                        rejection.getMessage(),
                        cursorRow(),
                        cursorCol(),
                        spell(Math.max(0, end - CONTEXT_BYTES), end),
                        String.join("|\n|", screen()));
        return new AssertionError(message, rejection);
    }

    private String spell(int from, int to) {
        return new String(lastWrite, from, to - from, StandardCharsets.UTF_8)
                .replace("\033", "\\e")
                .replace("\r", "\\r")
                .replace("\n", "\\n")
                .replace("\b", "\\b")
                .replace("\007", "\\a");
    }
}
