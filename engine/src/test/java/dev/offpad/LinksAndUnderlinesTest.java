package dev.offpad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.offpad.snapshot.BlockOutput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinksAndUnderlinesTest extends OnTerminal {
    private static final Style LINK = Style.PLAIN.withLink("http://a/");
    private static final Style TYPO =
            Style.PLAIN.withUnderline(Underline.CURLY).withUnderlineColor(Color.rgb(0xff0001));
    private static final Style BOTH = TYPO.withLink("http://b/");
    private static final Capabilities PLAINER =
            Terminals.CAPABLE.without(Feature.LINKS).without(Feature.STYLED_UNDERLINES);

    @Test
    void aLinkTakesInItsSpacesAndEndsWithTheFrame() {
        Window window = shownBlank();
        window.print(0, 0, "a  ", LINK);
        window.refresh();

        assertThat(terminal.lastWrite()).matches("\\\\e]8;id=\\w+;http://a/\\\\e\\\\a  \\\\e]8;;\\\\e\\\\");
    }

    @Test
    void aRepaintEndsALinkThatWasLeftOpen() {
        Window window = shownBlank();
        window.print(0, 0, "a", LINK);
        window.refresh();
        terminal.write("\033]8;;http://a/\033\\");
        display.repaint();
        window.print(0, 0, "b");
        window.refresh();

        assertThat(terminal.cell(0, 0).look()).isEqualTo(Terminals.lookOf(Style.PLAIN));
    }

    @Test
    void anUnderlineGetsItsShapeAndColour() {
        Window window = shownBlank();
        window.print(0, 0, "a", TYPO);
        window.print(0, 1, "b", TYPO.withUnderline(Underline.STRAIGHT).withUnderlineColor(Color.DEFAULT));
        window.refresh();

        assertThat(terminal.lastWrite()).isEqualTo("\\e[4m\\e[4:3;58:2::255:0:1ma\\e[m\\e[4mb");
    }

    @Test
    void otherTerminalsGetTheLabelAndAPlainUnderlineUntilTheyShowThatTheyCanDoMore() {
        open(2, 20, PLAINER);
        Window window = shownBlank();
        window.print(0, 0, "a", BOTH);
        window.refresh();
        assertThat(terminal.lastWrite()).isEqualTo("\\e[4ma");

        terminal.setDialect(Terminals.dialectOf(Terminals.CAPABLE));
        display.setCapabilities(Terminals.CAPABLE);
        display.update();
        assertThat(terminal.cell(0, 0).look()).isEqualTo(Terminals.lookOf(BOTH));
    }

    @Test
    void learningOfThemCostsOtherTextNoByte() {
        open(2, 20, PLAINER);
        windowWith("plain").refresh();
        long before = terminal.bytes();
        display.setCapabilities(Terminals.CAPABLE);
        display.update();

        assertThat(terminal.bytes()).isEqualTo(before);
    }

    @Test
    void theyOutliveEveryOtherChangeToAStyle() {
        Style changed = BOTH.withForeground(Color.RED)
                .withBackground(Color.BLUE)
                .with(Attribute.BOLD)
                .without(Attribute.BOLD)
                .withSgr("\033[39;49m", 0, 8);

        assertThat(changed).isEqualTo(BOTH).isNotEqualTo(TYPO).hasSameHashCodeAs(BOTH);
        assertThat(changed).hasToString("default on default [UNDERLINE] CURLY underline #ff0001 link http://b/");
        assertThat(BOTH.without(Attribute.UNDERLINE).with(Attribute.UNDERLINE).underline())
                .isEqualTo(Underline.STRAIGHT);
    }

    @Test
    void everyWayToDrawCarriesThem() {
        Window window = windowWith();
        window.setStyle(BOTH);
        window.setBackground(ON_BLUE);
        window.printAnsi("\033[0ma");
        window.fill(new Rect(0, 1, 1, 1), new int[] {'b'}, new int[] {-1}, new int[] {-1});
        window.derive(1, 1, 0, 2).print('c');
        Pad copy = display.newPad(1, 3);
        copy.setBackground(RED);
        window.overlay(copy);

        for (int col = 0; col < 3; col++) {
            assertThat(copy.styleAt(0, col))
                    .isEqualTo(BOTH.withBackground(Color.BLUE).withForeground(Color.RED));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4:3;58;5;1, CURLY, palette 1",
        "4:4;58:2::1:2:3, DOTTED, #010203",
        "4:2;58;2;0;0;0;1, DOUBLE, #000000",
        "4:5;58:5:9;59, DASHED, default",
        "4:3;4, STRAIGHT, default",
        "4:9;38;5;58, STRAIGHT, default",
        "58;5;2;38;5;0;4:3;24, NONE, palette 2",
        "4:3;58;5;2;0, NONE, default"
    })
    void printAnsiReadsUnderlines(String parameters, Underline underline, String color) {
        Window window = windowWith();
        window.printAnsi("\033[" + parameters + "mx");

        assertThat(window.styleAt(0, 0).underline()).isEqualTo(underline);
        assertThat(window.styleAt(0, 0).underlineColor()).hasToString(color);
    }

    @Test
    void aLinkInTextStaysText() {
        Window window = windowWith();
        window.printAnsi("\033]8;;http://a\033\\x");
        window.refresh();

        assertThat(screen()).containsExactly("^[]8;;http://a^[\\x");
        assertThat(display.dump()).doesNotContain("link");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, '\n', 0x1b, 0x7f, 0x9c, 0xd800})
    void anAddressWithAControlIsRefused(int control) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Style.PLAIN.withLink("a" + (char) control))
                .withMessageContaining("U+%04X", control);
    }

    @Test
    void anAddressIsEncodedAndHasALimit() {
        assertThat(Style.PLAIN.withLink("file:/é 😀%20").link()).isEqualTo("file:/%C3%A9%20%F0%9F%98%80%20");
        assertThat(LINK.withLink("")).isEqualTo(Style.PLAIN);
        assertThat(LINK.withLink("a".repeat(Style.MAX_LINK_LENGTH)).link()).hasSize(2000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINK.withLink("é".repeat(334)))
                .withMessageContaining("2000");
    }

    @Test
    void aSnapshotIsOfVersionTwoOnlyIfItMustBe() throws IOException {
        Window window = windowWith("plain");
        byte[] plain = saved(window);
        window.print(1, 0, "漢", BOTH);
        byte[] linked = saved(window);
        window.print(1, 0, "  ");

        assertThat(List.of(plain[9], linked[9])).containsExactly((byte) 1, (byte) 2);
        assertThat(display.load(new ByteArrayInputStream(linked)).styleAt(1, 1)).isEqualTo(BOTH);
        window.moveCursor(0, 5);
        assertThat(saved(window)).isEqualTo(plain);
    }

    @Test
    void aSnapshotKeepsDecoratedSettingsAndAnEmptyWindow() throws IOException {
        Window window = windowWith();
        window.setBackground(LINK);
        window.setStyle(TYPO);
        Surface loaded = display.load(new ByteArrayInputStream(saved(window)));
        Surface empty = display.load(new ByteArrayInputStream(saved(display.newWindow(new Rect(0, 0, 0, 0)))));

        assertThat(List.of(loaded.style(), loaded.background(), loaded.styleAt(5, 5)))
                .containsExactly(TYPO, LINK, LINK);
        assertThat(empty.rows()).isZero();
    }

    @Test
    void aSnapshotCannotBringAControlInALink() throws IOException {
        Window window = windowWith();
        window.setStyle(LINK);
        byte[] whole = saved(window);
        byte[] contents = Arrays.copyOfRange(whole, 16, whole.length - 10);
        contents[new String(contents, UTF_8).indexOf("http")] = 0x1b;
        ByteArrayOutputStream forged = new ByteArrayOutputStream();
        try (OutputStream out = new BlockOutput(forged, 2)) {
            out.write(contents);
        }

        assertThatIOException()
                .isThrownBy(() -> display.load(new ByteArrayInputStream(forged.toByteArray())))
                .withMessageContaining("a link's address");
    }

    @Test
    void anEndlessStreamOfLinksFitsASmallBudgetAndLinksThatStayCountInIt() {
        display.setMemoryBudget(1 << 20);
        Pad pad = display.newPad(2000, 1);
        String path = "a".repeat(1500);
        for (int number = 0; number < 20_000; number++) {
            pad.print(0, 0, "x", LINK.withLink(path + number));
        }
        assertThat(pad.styleAt(0, 0).link()).endsWith("19999");

        assertThatExceptionOfType(MemoryBudgetException.class).isThrownBy(() -> {
            for (int row = 0; row < 2000; row++) {
                pad.print(row, 0, "x", LINK.withLink(path + row));
            }
        });
        Integrity.check(display);
    }

    @Test
    void aFrameOfThemMakesNoGarbage() {
        try (Display quiet = Display.on(OutputStream.nullOutputStream(), 2, 20, Terminals.CAPABLE)) {
            Window window = quiet.newWindow(quiet.area());
            Runnable frame = () -> {
                window.print(0, 0, "label", quiet.frames() % 2 == 0 ? LINK : BOTH);
                window.printAnsi("\033[4:3;58;5;1mtypo");
                window.refresh();
            };

            assertThat(Garbage.of(200, frame)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "xterm-kitty, STY, '', true, true",
        "xterm-kitty, STY, 1.pts, false, false",
        "foot, STY, '', true, false",
        "xterm-256color, STY, '', false, false",
        "xterm-256color, VTE_VERSION, 7006, true, true",
        "xterm-256color, VTE_VERSION, 4800, false, false",
        "tmux-256color, VTE_VERSION, 7006, false, false"
    })
    void theyAreSentOnlyToTerminalsKnownToHaveThem(
            String term, String variable, String value, boolean links, boolean underlines) {
        Capabilities found = Capabilities.fromEnvironment(Map.of("TERM", term, variable, value));

        assertThat(List.of(Feature.LINKS, Feature.STYLED_UNDERLINES))
                .map(found::has)
                .containsExactly(links, underlines);
    }

    private Window shownBlank() {
        Window window = windowWith();
        window.refresh();
        return window;
    }

    private static byte[] saved(Surface surface) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        surface.save(bytes);
        return bytes.toByteArray();
    }
}
