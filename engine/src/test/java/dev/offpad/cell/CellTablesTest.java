package dev.offpad.cell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.memory.Budget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CellTablesTest {
    private static final int[] EXTREMES = {
        Colors.DEFAULT, Colors.ofPalette(0), Colors.ofPalette(255), Colors.ofRgb(0), Colors.ofRgb(0xffffff)
    };

    /** The ends of each page of a pixel's glyphs, and what lies just outside them. */
    private static final int[] GLYPHS = {
        ' ',
        '~',
        0x11f,
        0x120,
        0x1fff,
        0x2000,
        0x20ff,
        0x2100,
        0x24ff,
        0x2500,
        0x25ff,
        0x2600,
        0x27ff,
        0x2800,
        0x28ff,
        0x2900,
        Character.MAX_CODE_POINT
    };

    private final CellTables tables = new CellTables(new Budget(1 << 20, IllegalStateException::new), () -> {});

    @Test
    void everyLookHasOneCellOfItsOwnThatReadsBack() {
        Set<Long> cells = new HashSet<>();
        TablesIntegrity integrity = new TablesIntegrity(tables);
        for (long bits : styles()) {
            for (int codePoint : GLYPHS) {
                long cell = tables.cell(Cell.of(codePoint, Cell.BLANK), tables.style(bits));

                assertThat(tables.styleBits(cell)).isEqualTo(bits);
                assertThat(Cell.codePoint(cell)).isEqualTo(codePoint);
                assertThat(tables.space(cell)).isEqualTo(tables.style(bits));
                assertThat(Cell.isAscii(cell)).isEqualTo(codePoint < 0x80);
                assertThat(Cell.isEmpty(cell)).isEqualTo(codePoint == ' ' && StyleBits.attributes(bits) != 0xff);
                assertThat(Cell.isNarrow(cell) && Cell.isCodePoint(cell)).isTrue();
                assertThat(cells.add(cell)).isTrue();
                integrity.checkCell(cell);
            }
        }
    }

    @Test
    void aRunOfGlyphsBecomesTheCellsThatEachWouldAlone() {
        for (long bits : styles()) {
            long style = tables.style(bits);
            long[] run = IntStream.concat(IntStream.of(GLYPHS), IntStream.of(GLYPHS))
                    .mapToLong(codePoint -> Cell.of(codePoint, Cell.BLANK))
                    .toArray();
            long[] alone =
                    LongStream.of(run).map(glyph -> tables.cell(glyph, style)).toArray();

            long flags = tables.applyStyle(run, 0, run.length, style);

            assertThat(run).isEqualTo(alone);
            assertThat(Cell.isInterned(flags)).isEqualTo(LongStream.of(run).anyMatch(Cell::isInterned));
        }
    }

    @Test
    void onlyWhatFitsNoOtherFormIsInterned() {
        int rgb = Colors.ofRgb(0x123456);
        tables.style(StyleBits.of(0xff, rgb, Colors.DEFAULT));
        tables.style(StyleBits.of(0xff, Colors.DEFAULT, rgb));
        long pixel = tables.style(StyleBits.of(0, rgb, rgb));
        " ~é─▀▟●⣿…".chars().forEach(glyph -> tables.cell(Cell.of(glyph, Cell.BLANK), pixel));
        assertThat(tables.size()).isZero();

        tables.style(StyleBits.of(0, rgb, Colors.ofPalette(0)));
        assertThat(tables.size()).isOne();

        tables.cell(Cell.of('ж', Cell.BLANK), pixel);
        tables.style(StyleBits.of(1, rgb, rgb));
        assertThat(tables.size()).isEqualTo(2);
    }

    @Test
    void aFieldThatAStyleGainsSurvivesCellsAndEveryChangeToTheOthers() {
        long field = 1L << 61;
        for (long bits : styles()) {
            long style = bits | field;

            assertThat(tables.styleBits(tables.style(style))).isEqualTo(style);
            assertThat(List.of(
                            StyleBits.over(style, bits),
                            StyleBits.over(bits, style),
                            StyleBits.rebased(style, bits, StyleBits.PLAIN),
                            StyleBits.withForeground(style, Colors.DEFAULT),
                            StyleBits.withBackground(style, Colors.DEFAULT),
                            StyleBits.without(style, 0xff)))
                    .allMatch(derived -> (derived & field) != 0);
        }
    }

    private static List<Long> styles() {
        List<Long> styles = new ArrayList<>();
        for (int foreground : EXTREMES) {
            for (int background : EXTREMES) {
                for (int attributes : new int[] {0, Cell.ITALIC, 0xff}) {
                    styles.add(StyleBits.of(attributes, foreground, background));
                }
            }
        }
        return styles;
    }
}
