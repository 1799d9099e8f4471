package dev.offpad.cell;

import dev.offpad.text.Graphemes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks cells against their tables. Tell it of all that is held, and then {@link #finish}. */
public final class TablesIntegrity {
    private final CellTables tables;
    private final Set<Long> marked = new HashSet<>();
    private final Map<Integer, Long> heldClusters = new HashMap<>();
    private final Map<Integer, Long> heldStyles = new HashMap<>();

    public TablesIntegrity(CellTables tables) {
        this.tables = tables;
        tables.inspectRoots(marked::add);
        marked.remove(Cell.UNKNOWN);
        marked.forEach(this::checkCell);
    }

    /** From now on, a cell that no root marks is lost at the next chance, and not once in thousands. */
    public static void sweepEagerly(CellTables tables) {
        tables.sweepEagerly();
    }

    public static void require(boolean holds, String fault, long cell) {
        if (!holds) {
            throw new AssertionError(fault + ": 0x" + Long.toHexString(cell));
        }
    }

    /** Its entries exist, and it is the one encoding of what it means. */
    public void checkCell(long cell) {
        require(!Cell.isRare(cell) || tables.rareStyles.has(Cell.styleNumber(cell)), "a style was swept", cell);
        require(!Cell.isCluster(cell) || tables.clusters.has(Cell.code(cell)), "a cluster was swept", cell);
        int[] codePoints = new int[Graphemes.MAX_LENGTH];
        tables.codePoints(cell, codePoints);
        require(Character.isValidCodePoint(codePoints[0]) && !Character.isISOControl(codePoints[0]), "no text", cell);
        require(!(Cell.isWide(cell) && Cell.isTail(cell)), "a cell is both halves", cell);

        long glyph = Cell.glyph(cell);
        long style = Cell.commonStyle(tables.styleBits(cell));
        boolean fits = style != Cell.NO_FIT
                && !tables.isDecorated(cell)
                && (!Cell.isPixel(style) || Cell.asPixelGlyph(glyph) != Cell.NO_FIT);
        require(fits ? cell == tables.cell(glyph, style) : Cell.isRare(cell), "a look has a second encoding", cell);
    }

    public void checkMarked(long cell) {
        require(!Cell.isInterned(cell) || marked.contains(cell), "a cell is neither held nor marked", cell);
    }

    public void countHold(long cell) {
        if (Cell.isCluster(cell)) {
            heldClusters.merge(Cell.code(cell), 1L, Long::sum);
        }
        if (Cell.isRare(cell)) {
            heldStyles.merge(Cell.styleNumber(cell), 1L, Long::sum);
        }
    }

    public void finish() {
        checkTable(tables.clusters, heldClusters);
        checkTable(tables.rareStyles, heldStyles);
        long linked = IntStream.range(0, tables.rareStyles.numbers())
                .filter(tables.rareStyles::has)
                .mapToLong(tables.rareStyles::key)
                .filter(LinkTable::isInKey)
                .mapToObj(key -> tables.links.address(LinkTable.numberIn(key)))
                .distinct()
                .count();
        require(linked == tables.links.size(), "a link is kept that no style has", linked);
    }

    private static void checkTable(InternTable table, Map<Integer, Long> held) {
        int size = 0;
        for (int number = 0; number < table.numbers(); number++) {
            if (table.has(number)) {
                size++;
                long key = table.key(number);
                require(table.intern(key) == number, "a key is not found under its number", key);
                if (key < 0) {
                    require(table.has(InternTable.extendedBy(key)), "the start of a cluster was swept", key);
                    held.merge(InternTable.extendedBy(key), 1L, Long::sum);
                }
            }
        }
        require(size == table.size(), "a table has miscounted its entries", size);
        for (int number = 0; number < table.numbers(); number++) {
            if (table.has(number)) {
                long holders = held.isEmpty() ? 0 : held.getOrDefault(number, 0L);
                require(table.count(number) == holders, "a count is not that of its holders", table.key(number));
            }
        }
    }
}
