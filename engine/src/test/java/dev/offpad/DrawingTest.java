package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DrawingTest extends OnTerminal {
    private final Window window = display.newWindow(3, 10, 0, 0);

    @Test
    void textWrapsAndStopsAtTheLastCell() {
        assertThat(window.print(1, 7, "0123456789")).isTrue();
        assertThat(window.print("abcdef")).isFalse();

        assertThat(linesOf(window)).containsExactly("", "       012", "3456789abc");
        assertThat(cursorOf(window)).isEqualTo("2,9");
    }

    @Test
    void clearingAfterTheLastCellKeepsIt() {
        window.print(2, 7, "end");

        window.clearToEndOfLine();

        assertThat(window.text(2)).isEqualTo("       end");
    }

    @Test
    void textScrollsOnlyItsRegion() {
        withLines(window, "", "", "status");
        window.setScrolling(true);
        window.setScrollRegion(0, 1);

        window.print(0, 0, "a\nb\nc");

        assertThat(linesOf(window)).containsExactly("b", "c", "status");
    }

    @Test
    void newlineReturnTabAndBackspaceMoveTheCursor() {
        withLines(window, "xxxxxxxxx", "xxxxxxxxx");

        window.print(0, 0, "ab\bc\rd\b\b\b");
        window.print(0, 3, "\na\tb\tc");

        assertThat(linesOf(window)).containsExactly("dcx", "a       b", "c");
    }

    @Test
    void numbersCharactersAndRangesPrint() {
        window.printNumber(Long.MIN_VALUE);
        window.printNumber(0);
        window.print('%');
        window.print(new StringBuilder("..ab.."), 2, 4);
        window.printUtf8(new byte[] {'.', 'c', '.'}, 1, 1);

        assertThat(linesOf(window)).containsExactly("-922337203", "6854775808", "0%abc");
    }

    @Test
    void aStyleGivenToOneCallIsNotKept() {
        window.setStyle(ON_BLUE);

        window.print(0, 0, "a", RED);
        window.print("b");

        assertThat(window.styleAt(0, 0)).isEqualTo(RED);
        assertThat(window.styleAt(0, 1)).isEqualTo(ON_BLUE);
    }

    @Test
    void boxesLinesAndFillsStopAtTheEdge() {
        window.fill(new Rect(-5, 6, 100, 100), '#');
        window.box();
        window.horizontalLine(1, 8, Integer.MAX_VALUE);
        window.verticalLine(1, 3, Integer.MAX_VALUE);

        assertThat(linesOf(window)).containsExactly("┌────────┐", "│  │  ##──", "└──│─────┘");
        assertThat(cursorOf(window)).isEqualTo("0,0");
    }

    @Test
    void insertingPushesTheLineOffTheEdgeAndLeavesTheCursor() {
        withLines(window, "012345678", "next").moveCursor(0, 2);

        window.insert("ab\007");

        assertThat(linesOf(window)).containsExactly("01ab^G2345", "next");
        assertThat(cursorOf(window)).isEqualTo("0,2");
    }

    @Test
    void anInsertedTabOrNewlineActsAsInCurses() {
        withLines(window, "0123", "next").moveCursor(0, 2);

        window.insert("\t");
        assertThat(linesOf(window)).containsExactly("01      23", "next");

        window.insert("a\nb");
        assertThat(linesOf(window)).containsExactly("01a", "bnext");
    }

    @Test
    void linesAreInsertedAndDeletedAtTheCursor() {
        withLines(window, "a", "b", "c").moveCursor(1, 0);

        window.insertLines(1);
        assertThat(linesOf(window)).containsExactly("a", "", "b");

        window.deleteLines(1);
        assertThat(linesOf(window)).containsExactly("a", "b");

        window.deleteLines(Integer.MAX_VALUE);
        assertThat(linesOf(window)).containsExactly("a");
    }

    @Test
    void scrollingByTheMostNegativeNumberClears() {
        withLines(window, "a", "b", "c").setScrolling(true);

        window.scroll(Integer.MIN_VALUE);

        assertThat(linesOf(window)).isEmpty();
    }

    @Test
    void aBackgroundLiesUnderOldTextNewTextAndErasedCells() {
        Style onGreen = Style.PLAIN.withBackground(Color.GREEN);
        window.print(0, 0, "r", RED);
        window.print(0, 1, "g", onGreen);

        window.setBackground(ON_BLUE.with(Attribute.BOLD));
        window.print(1, 0, "n", RED);
        window.refresh();

        Style redOnBlue = Style.of(Color.RED, Color.BLUE, Attribute.BOLD);
        assertThat(window.styleAt(0, 0)).isEqualTo(redOnBlue);
        assertThat(window.styleAt(0, 1)).isEqualTo(onGreen.with(Attribute.BOLD));
        assertThat(window.styleAt(1, 0)).isEqualTo(redOnBlue);
        assertThat(terminal.cell(2, 9).look().background()).isEqualTo(4);
    }

    @Test
    void everyAttributeAndKindOfColourReachesTheTerminal() {
        for (Attribute attribute : Attribute.values()) {
            Style style = Style.of(Color.rgb(1, 2, 3), Color.palette(200), attribute);

            window.print(0, 0, "x", style);
            window.refresh();

            assertThat(terminal.cell(0, 0).look()).isEqualTo(Terminals.lookOf(style));
        }
    }
}
