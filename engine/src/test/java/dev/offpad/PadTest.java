package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PadTest extends OnTerminal {
    @Test
    void aSubpadWritesIntoItsParentAndShowsWithoutATouch() {
        Pad pad = display.newPad(4, 12);
        pad.refresh(0, 0, display.area());

        pad.subpad(2, 5, 1, 3).print(0, 0, "hello");
        pad.refresh(0, 0, display.area());

        assertThat(screen()).containsExactly("", "   hello");
    }

    @Test
    void anAreaWithoutCellsStagesNothing() {
        Pad pad = withLines(display.newPad(2, 10), "one", "two");
        pad.refresh(0, 0, new Rect(0, 0, 1, 10));

        pad.refresh(1, 0, new Rect(0, 0, 0, 10));
        pad.refresh(2, 0, new Rect(0, 0, 1, 0));

        assertThat(screen()).containsExactly("one");
    }

    @Test
    void aSubpadScrollsOnlyItsOwnColumns() {
        Pad pad = withLines(display.newPad(3, 10), "LL111RR", "ll222rr");
        Pad middle = pad.subpad(0, 3, 0, 2);
        middle.setScrolling(true);

        middle.scroll(1);

        assertThat(linesOf(pad)).containsExactly("LL222RR", "ll   rr");
    }

    @Test
    void aSubpadKeepsItsPlaceThroughARefresh() {
        Pad subpad = display.newPad(9, 9).subpad(5, 5, 1, 2).subpad(2, 2, 1, 1);

        subpad.refresh(0, 0, new Rect(4, 10, 2, 2));

        assertThat(subpad.top() + "," + subpad.left()).isEqualTo("2,3");
    }

    @Test
    void negativeOriginsCountAsZero() {
        withLines(display.newPad(9, 9), "corner", "below").refresh(-3, -1, -7, -2, 0, 3);

        assertThat(screen()).containsExactly("corn");
    }

    @Test
    void anAreaThatOverhangsThePadIsTrimmedAndTheRestLeft() {
        windowWith("........", "........").refresh();

        withLines(display.newPad(2, 4), "", "abcd").refresh(1, 2, 0, 1, Integer.MAX_VALUE, Integer.MAX_VALUE);

        assertThat(screen()).containsExactly(".cd.....", "........");
    }

    @ParameterizedTest(name = "{6}")
    @CsvSource({
        "0, 0, 0, 0, 6, 19, past the bottom of the screen",
        "0, 0, 0, 0, 5, 20, past the right of the screen",
        "0, 0, 3, 0, 2, 19, top below bottom",
        "0, 0, 0, 9, 5, 8, left beyond right",
        "50, 0, 0, 0, 5, 19, below the pad",
        "0, 50, 0, 0, 5, 19, right of the pad",
        "2147483647, 2147483647, 0, 0, 5, 19, far from the pad",
        "0, 0, 2147483647, 0, 2147483647, 19, far from the screen",
        "0, 0, -2147483648, 0, -2147483648, 19, far above the screen"
    })
    void aRefreshIsRefused(int padRow, int padCol, int top, int left, int bottom, int right, String why) {
        Pad pad = withLines(display.newPad(50, 50), "text");

        assertThatIllegalArgumentException()
                .as(why)
                .isThrownBy(() -> pad.refresh(padRow, padCol, top, left, bottom, right));

        display.update();
        assertThat(screen()).isEmpty();
    }

    @Test
    void aPadIsCopiedAgainWhereSomethingWasStagedOverIt() {
        Pad pad = withLines(display.newPad(6, 20), "underneath");
        pad.stage(0, 0, display.area());
        withLines(display.newWindow(1, 4, 0, 2), "TOP").refresh();
        assertThat(screen()).containsExactly("unTOP eath");

        pad.refresh(0, 0, display.area());

        assertThat(screen()).containsExactly("underneath");
    }

    @Test
    void aPadIsCopiedAgainAfterMoreStagingsThanAreRemembered() {
        Pad pad = withLines(display.newPad(1, 20), "underneath");
        pad.stage(0, 0, display.area());
        withLines(display.newWindow(1, 3, 0, 2), "TOP").stage();
        for (int count = 0; count < 500; count++) {
            display.newWindow(1, 1, 5, 0).stage();
        }

        pad.refresh(0, 0, display.area());

        assertThat(screen()).containsExactly("underneath");
    }

    @Test
    void onePadShowsInTwoPlaces() {
        Pad pad = withLines(display.newPad(9, 20), "one", "two", "three");
        for (String last : new String[] {"three", "THREE"}) {
            pad.print(2, 0, last);
            pad.stage(2, 0, new Rect(0, 0, 1, 20));
            pad.refresh(1, 0, new Rect(2, 0, 2, 20));

            assertThat(screen()).containsExactly(last, "", "two", last);
        }
    }

    @Test
    void stagingUntouchesOnlyTheLinesInView() {
        Pad pad = display.newPad(5, 20);

        pad.stage(1, 0, new Rect(0, 0, 3, 20));
        pad.print(2, 0, "x");

        assertThat(touchedLinesOf(pad)).containsExactly(0, 2, 4);
    }

    @Test
    void anEchoReusesTheLastPlaceAndShowsOtherChanges() {
        Pad pad = display.newPad(20, 20);
        pad.refresh(5, 2, 1, 10, 3, 19);
        pad.print(6, 2, "pending");
        pad.moveCursor(5, 2);

        "aé界".codePoints().forEach(pad::echo);

        assertThat(screen()).containsExactly("", "          aé界", "          pending");
        assertThat(terminal.cursorRow() + "," + terminal.cursorCol()).isEqualTo("1,14");
    }

    @Test
    void anEchoSendsOnlyItsCharacter() {
        Pad pad = display.newPad(20, 20);
        pad.refresh(0, 0, display.area());

        pad.echo('x');

        assertThat(terminal.lastWrite()).isEqualTo("x");
    }

    @Test
    void anEchoDrawsOnAPadThatWasNeverShown() {
        Pad pad = display.newPad(2, 5);

        assertThat(pad.echo('x')).isTrue();

        assertThat(linesOf(pad)).containsExactly("x");
        assertThat(terminal.writes()).isZero();
    }

    @Test
    void anEchoSurvivesAScreenThatShrank() {
        Pad pad = withLines(display.newPad(20, 20), "abcdefgh");
        pad.refresh(0, 0, display.area());
        terminal.resize(1, 3);
        display.resize(1, 3);
        pad.moveCursor(0, 0);

        pad.echo('X');

        assertThat(screen()).containsExactly("Xbc");
    }

    @Test
    void aDuplicateEchoesWhereItsOriginalWasShown() {
        Pad pad = withLines(display.newPad(2, 5), "ab");
        pad.refresh(0, 0, new Rect(1, 3, 1, 5));

        pad.duplicate().echo('c');

        assertThat(screen()).containsExactly("", "   abc");
        assertThat(linesOf(pad)).containsExactly("ab");
    }

    @Test
    void theTallestPadScrollsInsertsAndShowsItsEnds() {
        int last = Integer.MAX_VALUE - 1;
        Pad pad = display.newPad(Integer.MAX_VALUE, 20);
        pad.setScrolling(true);
        pad.print(2, 0, "first");
        pad.print(last, 0, "last\nnewest");
        pad.moveCursor(0, 0);
        pad.deleteLines(1);

        pad.stage(0, 0, new Rect(0, 0, 1, 20));
        pad.refresh(last - 2, 0, new Rect(1, 0, 5, 20));

        assertThat(screen()).containsExactly("first", "last", "newest");
    }

    @Nested
    class ExamplesOfTheAixManual {
        ExamplesOfTheAixManual() {
            open(40, 80);
        }

        @Test
        void aSizeOfZeroIsTheTerminals() {
            assertThat(sizeOf(display.newPad(5, 10))).isEqualTo("5x10");
            assertThat(sizeOf(display.newPad(5, 0))).isEqualTo("5x80");
            assertThat(sizeOf(display.newPad(0, 0))).isEqualTo("40x80");
        }

        @Test
        void theFirst21RowsAnd31ColumnsShow() {
            filledPad('#').refresh(0, 0, 0, 0, 20, 30);

            assertThat(screen()).hasSize(21).containsOnly("#".repeat(31));
        }

        @Test
        void aPadShowsInTheMiddleOfTheScreen() {
            filledPad('#').refresh(0, 0, 20, 10, 30, 25);

            assertThat(screen().subList(0, 20)).containsOnly("");
            assertThat(screen().stream().skip(20)).hasSize(11).containsOnly(" ".repeat(10) + "#".repeat(16));
        }

        @Test
        void twoPadsGoOutInOneUpdate() {
            filledPad('1').stage(0, 0, 20, 10, 30, 25);
            filledPad('2').stage(0, 0, 0, 0, 10, 5);
            assertThat(terminal.writes()).isZero();

            display.update();

            assertThat(terminal.writes()).isOne();
            assertThat(screen().subList(0, 11)).containsOnly("222222");
            assertThat(screen().stream().skip(20)).hasSize(11).containsOnly(" ".repeat(10) + "1".repeat(16));
        }

        @Test
        void aSubpadStartsAtLine25Column180() {
            Pad parent = display.newPad(100, 200);
            Pad subpad = parent.subpad(30, 5, 25, 180);

            subpad.print("x");

            assertThat(sizeOf(subpad)).isEqualTo("30x5");
            assertThat(parent.textAt(25, 180)).isEqualTo("x");
        }

        private Pad filledPad(char character) {
            Pad pad = display.newPad(120, 120);
            pad.fill(new Rect(0, 0, 120, 120), character);
            return pad;
        }

        private static String sizeOf(Surface surface) {
            return surface.rows() + "x" + surface.cols();
        }
    }
}
