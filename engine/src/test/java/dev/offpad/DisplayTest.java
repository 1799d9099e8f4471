package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DisplayTest extends OnTerminal {
    @Test
    void aFrameIsOneWriteAndAnUnchangedFrameIsNone() {
        Window window = windowWith("one", "two");
        window.refresh();

        window.erase();
        withLines(window, "one", "two").refresh();

        assertThat(terminal.writes()).isOne();
        assertThat(display.frames()).isOne();
        assertThat(display.bytesSent()).isEqualTo(terminal.bytes());
    }

    @Test
    void aRepaintMendsWhatSomethingElseWrote() {
        windowWith("ours").refresh();
        terminal.write("\033[31;44m\033[2;4r\033[Htheirs\r\nmore");

        display.repaint();
        display.update();

        assertThat(screen()).containsExactly("ours");
        assertThat(terminal.leftSet()).isEmpty();
    }

    @Test
    void theFrameAfterAWriteThatFailedAnywhereIsRight() {
        for (int delivered = 0; delivered < 60; delivered++) {
            open(6, 20);
            Faulty stream = new Faulty();
            display = Display.on(stream, 6, 20, Terminals.CAPABLE.with(Feature.SYNCHRONIZED_OUTPUT));
            terminal.setDialect(Terminals.dialectOf(display.capabilities()));
            Pad pad =
                    withLines(display.newPad(9, 20), "the first line", "a second line", "and the third", "fourth one");
            pad.refresh(0, 0, new Rect(0, 0, 3, 20));
            pad.print(3, 11, "日本👍🏽", RED);
            stream.failAfter = delivered;

            assertThatThrownBy(() -> pad.refresh(1, 0, new Rect(0, 0, 3, 20)))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("broken pipe");
            terminal.dropUnfinishedSequence();
            display.update();

            assertThat(screen()).containsExactly("a second line", "and the third", "fourth one 日本👍🏽");
        }
    }

    @Test
    void theCursorHidesShowsAndFollowsTheLastSurfaceStaged() {
        Window window = windowWith("text");
        display.setCursorVisible(false);
        window.refresh();
        assertThat(terminal.isCursorVisible()).isFalse();

        window.moveCursor(3, 7);
        display.setCursorVisible(true);
        window.refresh();

        assertThat(List.of(terminal.isCursorVisible(), terminal.cursorRow(), terminal.cursorCol()))
                .containsExactly(true, 3, 7);
    }

    @Test
    void aSurfaceMayLeaveTheCursorWherePaintingEnds() {
        Window window = windowWith("text");
        window.setLeaveCursor(true);
        window.moveCursor(3, 7);

        window.refresh();

        assertThat(terminal.lastWrite()).contains("text").doesNotContain("4;8H");
    }

    @Test
    void theBellRingsOnceWithTheNextUpdate() {
        display.update();

        display.bell();
        assertThat(terminal.bells()).isZero();
        display.update();
        display.update();

        assertThat(terminal.bells()).isOne();
    }

    @Test
    void aResizeToOneCellAndBackLosesNothing() {
        Window window = windowWith("kept", "日本");
        window.refresh();

        for (int size : new int[] {1, 9}) {
            terminal.resize(size, size);
            display.resize(size, size);
            window.refresh();
        }

        assertThat(screen()).containsExactly("kept", "日本");
    }

    @Test
    void gainingAFeatureSendsNothingAndLosingColoursRepaints() {
        open(6, 20, Terminals.CAPABLE.without(Feature.MARGINS));
        Window window = windowWith();
        window.print(0, 0, "x", RED);
        window.refresh();

        display.setCapabilities(Terminals.CAPABLE);
        display.update();
        assertThat(terminal.writes()).isOne();

        display.setCapabilities(Terminals.CAPABLE.withColorDepth(ColorDepth.NONE));
        display.update();
        assertThat(terminal.cell(0, 0).look()).isEqualTo(Terminals.lookOf(Style.PLAIN));
    }

    @Test
    void aDisplayThatSentNothingClosesSilently() {
        windowWith("never shown");

        display.close();

        assertThat(terminal.writes()).isZero();
    }

    @Test
    void aSinkGetsOnlyTheCellsThatChanged() {
        List<String> calls = new ArrayList<>();
        try (Display onSink = Display.on(new RecordingSink(calls), 2, 10)) {
            Window window = withLines(onSink.newWindow(0, 0, 0, 0), "a日");
            window.refresh();
            window.refresh();
            window.print(0, 1, "e\u0301", RED);
            onSink.bell();
            window.refresh();
        }

        assertThat(calls)
                .containsExactly(
                        "clear",
                        "0,0 a 1",
                        "0,1 日 2",
                        "cursor 0,3",
                        "0,1 e\u0301 1 red",
                        "0,2   1",
                        "bell",
                        "cursor 0,2");
    }

    private record RecordingSink(List<String> calls) implements CellSink {
        @Override
        public void clear() {
            calls.add("clear");
        }

        @Override
        public void put(int row, int col, String text, int width, Style style) {
            calls.add(row + "," + col + " " + text + " " + width + (style.equals(RED) ? " red" : ""));
        }

        @Override
        public void bell() {
            calls.add("bell");
        }

        @Override
        public void endFrame(int cursorRow, int cursorCol, boolean cursorVisible) {
            calls.add("cursor " + cursorRow + "," + cursorCol);
        }
    }

    /** Delivers the start of one write, and then fails. */
    private final class Faulty extends FilterOutputStream {
        private int failAfter = -1;

        Faulty() {
            super(terminal);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int delivered = failAfter;
            failAfter = -1;
            out.write(bytes, offset, delivered < 0 ? length : Math.min(length, delivered));
            if (delivered >= 0) {
                throw new IOException("broken pipe");
            }
        }
    }
}
