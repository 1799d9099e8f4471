package dev.offpad.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.offpad.testing.Dialect.Ability;
import dev.offpad.testing.Dialect.Colors;
import dev.offpad.testing.Look.Effect;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tests {@code <} stands for CSI, {@code ^} for ESC, and {@code \r}, {@code \n}, {@code \b} for controls. */
class ModelTerminalTest {
    private static final String FILLED = "abcdef<2Hghijkl<3Hmnopqr<H";
    private static final String JOINER = Character.toString(0x200D);
    private static final String ACUTE = Character.toString(0x301);

    private final ModelTerminal terminal = new ModelTerminal(3, 6);

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            CUP                  | <2;3H*                  | abcdef/gh*jkl/mnopqr
            relative moves       | <2B<3C<A<2D*            | abcdef/g*ijkl/mnopqr
            CHA and VPA          | <5G<3d*                 | abcdef/ghijkl/mnop*r
            moves past the edge  | <9;9H*<H<9B*            | abcdef/ghijkl/*nopq*
            BS, CR and LF        | 12\\b*\\n*\\r*          | 1*cdef/*h*jkl/mnopqr
            LF at the bottom     | <3H\\n                  | ghijkl/mnopqr/......
            RI at the top        | ^M                      | ....../abcdef/ghijkl
            EL                   | <;3H<K<2;3H<1K<3;3H<2K  | ab..../...jkl/......
            ED 0                 | <2;3H<J                 | abcdef/gh..../......
            ED 2                 | <2;3H<2J*               | ....../..*.../......
            ECH                  | <C<2X<2;5H<9X           | a..def/ghij../mnopqr
            REP                  | *<3b                    | ****ef/ghijkl/mnopqr
            ICH and DCH          | <C<2@<B<2P              | a..bcd/gjkl../mnopqr
            IL                   | <2;4H<L*                | abcdef/*...../ghijkl
            DL                   | <;4H<2M*                | *nopqr/....../......
            SU in a region       | <2H<1;2r<S*             | *hijkl/....../mnopqr
            SD in a region       | <2r<T                   | abcdef/....../ghijkl
            LF in a region       | <;2r\\n\\n              | ghijkl/....../mnopqr
            SU between margins   | <?69h<2;4s<S            | ahijef/gnopkl/m...qr
            IL between margins   | <?69h<2;4s<2;3H<L*      | abcdef/g*..kl/mhijqr
            DCH between margins  | <?69h<2;4s<;2H<P        | acd.ef/ghijkl/mnopqr
            margins reset        | <?69h<2;4s<2H<s<M       | ghijkl/mnopqr/......
            margin mode reset    | <?69h<2;4s<?69l<S       | ghijkl/mnopqr/......
            text without wrap    | <?7l<5G1234             | abcd14/ghijkl/mnopqr
            wide without wrap    | <?7l<6G漢               | abcde⌧/ghijkl/mnopqr
            halves overwritten   | 漢字<2G**               | ⌧**⌧ef/ghijkl/mnopqr
            a half erased        | 漢字<4G<K               | 漢⌧.../ghijkl/mnopqr
            a broken half mended | 漢\\r**                 | **cdef/ghijkl/mnopqr
            """)
    void eachSequenceChangesTheScreenAsOnXterm(String name, String output, String screen) {
        send(terminal, FILLED + output);

        assertThat(terminal.rows()).containsExactly(screen.replace('.', ' ').split("/", -1));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            abcdefg               | waits to wrap
            abcdef\\b             | waits to wrap
            abcdef\\n             | waits to wrap
            abcdef<D              | waits to wrap
            abcdef<2d             | waits to wrap
            abcdef<m<K            | waits to wrap
            abcdef<P              | waits to wrap
            <?69h<1;3sabcd        | waits to wrap
            abcde漢               | wide character in the last column
            \\b                   | first column
            é<b                   | must follow
            a<m<b                 | must follow
            a<b<b                 | must follow
            a<4b                  | last two columns
            <7m<K                 | new blanks
            <4m<S                 | new blanks
            <9m<@                 | new blanks
            <7m<3H\\n             | new blanks
            <2;3r<L               | outside the scroll region
            <?69h<2;4s<P          | outside the scroll region
            漢<2G<@               | in half
            漢\\r<P               | in half
            abcd漢\\r<@           | in half
            漢<?69h<2;4s<S        | in half
            <1;2r<2B              | across a margin
            <?69h<2;4s<5C         | across a margin
            <?69h<2;4s<3G\\r      | left margin
            <2;2r                 | two rows
            <1;4r                 | two rows
            <s                    | saves the cursor
            <1J                   | unknown part
            <3K                   | unknown part
            <1;2A                 | too many parameters
            <?1049h               | unknown mode
            <6n                   | unknown sequence
            ^7                    | unknown sequence
            <21m                  | unknown SGR
            <4:6m                 | unknown SGR
            <59m                  | unknown SGR
            <4:3H                 | malformed
            <38;5m                | incomplete colour
            <38;5;256m            | above 255
            """)
    void whatIsUnknownOrDisputedIsRejected(String output, String reason) {
        assertRejected(terminal, output, reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "09", "7f", "80", "c29b", "c0af", "e080af", "eda080", "f4908080", "c341", "e280ae"})
    void bytesThatAreNoTextAreRejected(String hex) {
        assertThatThrownBy(() -> terminal.write(HexFormat.of().parseHex(hex))).isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @CsvSource({
        "SCROLLING, <r",
        "SCROLLING, <L",
        "SCROLLING, ^M",
        "SHIFTING, <@",
        "SHORT_MOVES, <G",
        "SHORT_MOVES, <S",
        "ERASE_CHARACTERS, <X",
        "REPEAT, a<b",
        "MARGINS, <?69h",
        "SYNCHRONIZED_OUTPUT, <?2026h"
    })
    void aMissingAbilityIsRejected(Ability ability, String output) {
        assertRejected(new ModelTerminal(3, 6, Dialect.FULL.without(ability)), output, "has no " + ability);
    }

    @ParameterizedTest
    @CsvSource({"NONE, <1;39m, <31m", "PALETTE_16, <97m, <38;5;1m", "PALETTE_256, <48;5;200m, <48;2;1;2;3m"})
    void aColourThatIsTooDeepIsRejected(Colors colors, String accepted, String rejected) {
        terminal.setDialect(Dialect.FULL.withColors(colors));
        send(terminal, accepted);

        assertRejected(terminal, rejected, "colours");
    }

    @Test
    void cellsKeepTheirLook() {
        send(terminal, "<1;2;4;31;102ma<22;38;5;200;48;2;1;2;3mb<;7mc<md");

        assertThat(terminal.cell(0, 0).look()).isEqualTo(Look.of(1, 10, Effect.BOLD, Effect.DIM, Effect.UNDERLINE));
        assertThat(terminal.cell(0, 1).look()).isEqualTo(Look.of(200, Look.rgb(0x010203), Effect.UNDERLINE));
        assertThat(terminal.cell(0, 2).look()).isEqualTo(Look.of(Look.DEFAULT, Look.DEFAULT, Effect.REVERSE));
        assertThat(terminal.cell(0, 3).look()).isEqualTo(Look.PLAIN);
    }

    @Test
    void theDialectDecidesOnErasedColoursAndLineFeeds() {
        ModelTerminal other = new ModelTerminal(
                3, 6, Dialect.FULL.without(Ability.BACKGROUND_ERASE).without(Ability.BARE_LINE_FEED));
        send(terminal, "<1;31;44m <K\\nb");
        send(other, "<1;31;44m <K\\nb");

        assertThat(terminal.cell(0, 1).look()).isEqualTo(Look.of(Look.DEFAULT, 4));
        assertThat(terminal.cell(0, 0).visible()).isEqualTo(terminal.cell(0, 1));
        assertThat(terminal.trimmedRows()).containsExactly("", " b", "");
        assertThat(other.cell(0, 1)).isEqualTo(ModelCell.BLANK);
        assertThat(other.trimmedRows()).containsExactly("", "b", "");
    }

    @Test
    void aClusterAdvancesAsAWholeOrCodePointByCodePoint() {
        ModelTerminal xterm = new ModelTerminal(3, 6, Dialect.FULL.without(Ability.GRAPHEME_CLUSTERS));
        String heart = "❤" + Character.toString(0xFE0F);
        for (ModelTerminal each : List.of(terminal, xterm)) {
            each.write("👩" + JOINER + "💻" + heart);
        }

        assertThat(terminal.cell(0, 0).text()).isEqualTo("👩" + JOINER + "💻");
        assertThat(terminal.cell(0, 2)).isEqualTo(new ModelCell(heart, 2, Look.PLAIN));
        assertThat(terminal.cursorCol()).isEqualTo(4);
        assertThat(xterm.cell(0, 2).text()).isEqualTo("💻");
        assertThat(xterm.cell(0, 4)).isEqualTo(new ModelCell(heart, 1, Look.PLAIN));
        assertThat(xterm.cursorCol()).isEqualTo(5);
    }

    @Test
    void aMarkJoinsTheLastCellOnlyStraightAfterIt() {
        terminal.write("abcdef" + ACUTE);

        assertThat(terminal.cell(0, 5).text()).isEqualTo("f" + ACUTE);
        assertThat(terminal.waitsToWrap()).isTrue();
        assertRejected(terminal, "<2G" + ACUTE, "joins nothing");
        assertRejected(terminal, "a<1m" + ACUTE, "inside a cluster");
    }

    @Test
    void sequencesMaySpanWritesButMustEnd() {
        for (byte octet : "\033[2;2H漢\007\033[".getBytes(StandardCharsets.UTF_8)) {
            terminal.write(octet);
        }
        assertThatThrownBy(terminal::rows).hasMessageContaining("middle of a sequence");
        terminal.dropUnfinishedSequence();

        assertThat(terminal.trimmedRows()).containsExactly("", " 漢", "");
        assertThat(terminal.writes()).isEqualTo(12);
        assertThat(terminal.bytes()).isEqualTo(12);
        assertThat(terminal.bells()).isEqualTo(1);
    }

    @Test
    void itNamesWhatIsLeftSet() {
        send(terminal, "<1m<2r<?69;2026h<2s<?7;25l");
        assertThat(terminal.leftSet()).hasSize(7);
        assertThat(terminal.isCursorVisible()).isFalse();

        send(terminal, "<m<r<?69;2026l<?7;25h");
        assertThat(terminal.leftSet()).isEmpty();
        assertThat(terminal.lastWrite()).isEqualTo("\\e[m\\e[r\\e[?69;2026l\\e[?7;25h");
    }

    @Test
    void afterAResizeNoCellIsKnown() {
        send(terminal, FILLED + "<2r");
        terminal.resize(2, 3);
        send(terminal, "<H<K");

        assertThat(terminal.rows()).containsExactly("   ", "⌧⌧⌧");
        assertThat(terminal.leftSet()).isEmpty();
    }

    private static void assertRejected(ModelTerminal target, String output, String reason) {
        assertThatThrownBy(() -> send(target, output))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(reason);
    }

    private static void send(ModelTerminal target, String output) {
        target.write(output.replace("<", "^[")
                .replace('^', '\033')
                .replace("\\r", "\r")
                .replace("\\n", "\n")
                .replace("\\b", "\b"));
    }
}
