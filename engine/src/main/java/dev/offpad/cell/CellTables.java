package dev.offpad.cell;

import dev.offpad.memory.Budget;
import dev.offpad.text.Graphemes;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns glyphs and {@link StyleBits} into cells and back, interning the clusters and the rare styles. A style's key is
 * all of its bits but the attributes. An underline's colour extends that key, and a link extends the result. A
 * cluster's key is its last code point and what comes before: the first code point, or the complement of a shorter
 * cluster's number.
 *
 * <p>The tables sweep themselves when they are asked for an entry, so no caller has to choose a safe moment. A sweep
 * keeps what is {@link #hold held}, what the roots {@link #mark}, and the last cell that was handed out. Another thread
 * may read cells that a root marks while it holds this object's lock.
 */
public final class CellTables {
    final InternTable clusters;
    final InternTable rareStyles;
    final LinkTable links;

    private final Runnable markRoots;

    /** It may still be on its way to a root. */
    private long lastMade;

    private long cellsScanned;
    private long cellsEverScanned;
    private boolean postponed;
    private boolean eager;
    private boolean disputedCluster;
    private boolean decorated;
    private @Nullable LongConsumer inspector;

    /** {@code markRoots} calls {@link #mark} with every cell that is in use and not held. */
    public CellTables(Budget budget, Runnable markRoots) {
        this.markRoots = markRoots;
        links = new LinkTable(budget, this);
        clusters = new InternTable(budget, this, links);
        rareStyles = new InternTable(budget, this, links);
    }

    /** A space with these {@link StyleBits}. */
    public long style(long bits) {
        long common = Cell.commonStyle(bits);
        return common == Cell.NO_FIT ? rare(Cell.BLANK, bits) : common;
    }

    /** A space with these {@link StyleBits}, an underline's colour, and a link that {@link Addresses} has encoded. */
    public long style(long bits, int underlineColor, String link) {
        return underlineColor == Colors.DEFAULT && link.isEmpty() ? style(bits) : extended(bits, underlineColor, link);
    }

    /** A glyph in a style. */
    public long cell(long glyph, long style) {
        if (!Cell.isPixel(style)) {
            return glyph | style;
        }
        long pixelGlyph = Cell.asPixelGlyph(glyph);
        return pixelGlyph == Cell.NO_FIT ? rare(glyph, styleBits(style)) : pixelGlyph | style;
    }

    /** Puts a range of glyphs in a style, and returns the flags that this has added to any of them. */
    public long applyStyle(long[] glyphs, int from, int to, long style) {
        int index = from;
        while (index < to && !(Cell.isPixel(style) && Cell.asPixelGlyph(glyphs[index]) == Cell.NO_FIT)) {
            glyphs[index] = cell(glyphs[index], style);
            index++;
        }
        if (index == to) {
            return style;
        }
        long rare = rare(Cell.BLANK, styleBits(style));
        for (; index < to; index++) {
            glyphs[index] = Cell.pixelOrRare(glyphs[index], style, rare);
        }
        return rare;
    }

    /** A cell that has traded what it had of an old base for a new one: see {@link StyleBits#rebased}. */
    public long rebased(long cell, long old, long base) {
        long bits = StyleBits.rebased(styleBits(cell), styleBits(old), styleBits(base));
        int color = underlineColor(underlineColor(cell) == underlineColor(old) ? base : cell);
        return cell(Cell.glyph(cell), style(bits, color, link(link(cell).equals(link(old)) ? base : cell)));
    }

    /** Lays a style, which the caller holds, over those of a range of cells, which the roots mark. */
    public void addStyle(long[] cells, int from, int to, long style) {
        for (int index = from; index < to; index++) {
            cells[index] = cell(Cell.glyph(cells[index]), rebased(style, Cell.BLANK, cells[index]));
        }
    }

    public long styleBits(long cell) {
        if (!Cell.isRare(cell)) {
            return Cell.commonStyleBits(cell);
        }
        long key = rareStyles.key(Cell.styleNumber(cell));
        while (key < 0) {
            key = rareStyles.key(InternTable.extendedBy(key));
        }
        return StyleBits.with(key, Cell.attributes(cell));
    }

    public int underlineColor(long cell) {
        if (!isExtended(cell)) {
            return Colors.DEFAULT;
        }
        long key = rareStyles.key(Cell.styleNumber(cell));
        key = Cell.isLinked(cell) ? rareStyles.key(InternTable.extendedBy(key)) : key;
        return key < 0 ? (int) key : Colors.DEFAULT;
    }

    public String link(long cell) {
        return Cell.isLinked(cell)
                ? links.address(LinkTable.numberIn(rareStyles.key(Cell.styleNumber(cell))))
                : Addresses.NONE;
    }

    /** Whether a cell has a link, or a shape or colour of underline. */
    public boolean isDecorated(long cell) {
        return isExtended(cell) || (Cell.isRare(cell) && StyleBits.shape(styleBits(cell)) != 0);
    }

    /** Whether any cell has ever been {@linkplain #isDecorated decorated}. */
    public boolean hasHeldDecoration() {
        return decorated;
    }

    public int background(long cell) {
        return StyleBits.background(styleBits(cell));
    }

    /** A space in a cell's style. It needs no new entry. */
    public long space(long cell) {
        long common = Cell.isRare(cell) && !isExtended(cell) ? Cell.commonStyle(styleBits(cell)) : Cell.NO_FIT;
        return common == Cell.NO_FIT ? Cell.style(cell) : common;
    }

    /** Whether two cells differ at most in their glyphs. */
    public boolean areInOneStyle(long cell, long other) {
        return Cell.style(cell) == Cell.style(other)
                || (Cell.isPixel(cell) != Cell.isPixel(other) && space(cell) == space(other));
    }

    /** Blanks the halves of wide characters that the ends of a range have cut off. */
    public void blankCutEnds(long[] cells, int from, int to) {
        if (Cell.isTail(cells[from])) {
            cells[from] = space(cells[from]);
        }
        if (Cell.isWide(cells[to - 1])) {
            cells[to - 1] = space(cells[to - 1]);
        }
    }

    /** The glyph of one code point, whose {@link Graphemes} state is {@code state}. */
    public static long glyph(int codePoint, int state) {
        return Cell.of(codePoint, flags(state));
    }

    /** The glyph of a cluster, whose {@link Graphemes} state is {@code state}. */
    public long glyph(int[] codePoints, int length, int state) {
        if (length == 1) {
            return glyph(codePoints[0], state);
        }
        sweepIfDue();
        disputedCluster |= Graphemes.isDisputed(state);
        int before = codePoints[0];
        for (int index = 1; index < length; index++) {
            before = ~clusters.intern(key(before, codePoints[index]));
        }
        lastMade = flags(state) | Cell.CLUSTER | ~before;
        return lastMade;
    }

    /** Copies a cell's code points, and returns how many there are. */
    public int codePoints(long cell, int[] target) {
        int whole = Cell.isCluster(cell) ? ~Cell.code(cell) : Cell.codePoint(cell);
        int length = 1;
        for (int rest = whole; rest < 0; rest = withoutLast(rest)) {
            length++;
        }
        int rest = whole;
        for (int index = length - 1; index > 0; index--, rest = withoutLast(rest)) {
            target[index] = (int) clusters.key(~rest);
        }
        target[0] = rest;
        return length;
    }

    public String text(long cell) {
        if (!Cell.isCluster(cell)) {
            return Character.toString(Cell.codePoint(cell));
        }
        int[] codePoints = new int[Graphemes.MAX_LENGTH];
        return new String(codePoints, 0, codePoints(cell, codePoints));
    }

    /** Whether any cell has ever held a cluster whose width is disputed. */
    public boolean hasHeldDisputedCluster() {
        return disputedCluster;
    }

    /** Lets memory go back without waiting for a new entry. It is never needed for anything else. */
    public void sweepIfDue() {
        if (eager && !postponed) {
            sweep();
        }
        // A sweep can leave the starts of long clusters for the next.
        while ((rareStyles.isDueForSweep() || clusters.isDueForSweep()) && !postponed) {
            sweep();
        }
    }

    /** Says that marked cells have gone for good. No count tells of that, and no new entry need ever come. */
    public void expectUnused() {
        lastMade = Cell.BLANK;
        clusters.expectUnused();
        rareStyles.expectUnused();
    }

    /** Keeps all that is made until {@link #resumeSweeps}, for a change that must have its entries before it starts. */
    public void postponeSweeps() {
        sweepIfDue();
        postponed = true;
    }

    public void resumeSweeps() {
        postponed = false;
    }

    /** Keeps a cell's entries until {@link #letGo}. */
    public void hold(long cell) {
        if (Cell.isCluster(cell)) {
            clusters.hold(Cell.code(cell));
        }
        if (Cell.isRare(cell)) {
            rareStyles.hold(Cell.styleNumber(cell));
        }
    }

    public void letGo(long cell) {
        if (Cell.isCluster(cell)) {
            clusters.letGo(Cell.code(cell));
        }
        if (Cell.isRare(cell)) {
            rareStyles.letGo(Cell.styleNumber(cell));
        }
    }

    public void mark(long cell) {
        cellsScanned++;
        if (inspector == null) {
            markEntries(cell);
        } else {
            inspector.accept(cell);
        }
    }

    public void mark(long[] cells, int count) {
        for (int index = 0; index < count; index++) {
            mark(cells[index]);
        }
    }

    /** The same for a buffer, which may also hold cells that have been swept since it was last used. */
    public void markWhatRemains(long[] cells, int count) {
        cellsScanned += count;
        for (int index = 0; index < count && inspector == null; index++) {
            markEntries(cells[index]);
        }
    }

    /** How many clusters, rare styles and links are interned. */
    public int size() {
        return clusters.size() + rareStyles.size() + links.size();
    }

    /** How many cells all sweeps together have looked at. */
    public long cellsEverScanned() {
        return cellsEverScanned;
    }

    /** Stops counting its memory, once nothing more will be drawn. A last frame may still be read. */
    public void leaveBudget() {
        clusters.leaveBudget();
        rareStyles.leaveBudget();
        links.leaveBudget();
    }

    /** For tests: sweeps wherever it may, so that a cell which the roots miss is lost at once. */
    void sweepEagerly() {
        eager = true;
    }

    /** For tests: hands over every cell that the roots mark, and marks nothing. */
    synchronized void inspectRoots(LongConsumer action) {
        inspector = action;
        try {
            markRoots.run();
        } finally {
            inspector = null;
        }
    }

    private long rare(long glyph, long bits) {
        sweepIfDue();
        decorated |= StyleBits.shape(bits) != 0;
        int number = rareStyles.intern(StyleBits.withoutAttributes(bits));
        lastMade = glyph | Cell.rareStyle(number, StyleBits.attributes(bits));
        return lastMade;
    }

    private long extended(long bits, int underlineColor, String link) {
        sweepIfDue();
        if (!link.isEmpty() && !postponed && !links.hasRoomFor(link)) {
            sweep();
        }
        decorated = true;
        int number = rareStyles.intern(StyleBits.withoutAttributes(bits));
        if (underlineColor != Colors.DEFAULT) {
            number = rareStyles.intern(key(~number, underlineColor));
        }
        int attributes = StyleBits.attributes(bits);
        lastMade = link.isEmpty()
                ? Cell.rareStyle(number, attributes)
                : Cell.linked(Cell.rareStyle(withLink(number, link), attributes));
        return lastMade;
    }

    private int withLink(int style, String address) {
        int link = links.hold(address);
        int entries = rareStyles.size();
        try {
            return rareStyles.intern(key(~style, LinkTable.TAG | link));
        } finally {
            // Only a new entry keeps the hold.
            if (rareStyles.size() == entries) {
                links.letGo(link);
            }
        }
    }

    private boolean isExtended(long cell) {
        return Cell.isRare(cell) && rareStyles.key(Cell.styleNumber(cell)) < 0;
    }

    private synchronized void sweep() {
        cellsScanned = 0;
        markRoots.run();
        markEntries(lastMade);
        cellsEverScanned += cellsScanned;
        clusters.sweep(cellsScanned);
        rareStyles.sweep(cellsScanned);
    }

    private void markEntries(long cell) {
        if (Cell.isCluster(cell)) {
            clusters.mark(Cell.code(cell));
        }
        if (Cell.isRare(cell)) {
            rareStyles.mark(Cell.styleNumber(cell));
        }
    }

    private int withoutLast(int cluster) {
        return (int) (clusters.key(~cluster) >> Integer.SIZE);
    }

    private static long key(int high, int low) {
        return (long) high << Integer.SIZE | low;
    }

    private static long flags(int state) {
        return (Graphemes.width(state) == 2 ? Cell.WIDE : 0) | (Graphemes.isDisputed(state) ? Cell.DISPUTED : 0);
    }
}
