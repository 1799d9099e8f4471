package dev.offpad.cli.tail.screen;

import static dev.offpad.cli.tail.Logs.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.Traces;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.view.Criteria;
import dev.offpad.lanterna.Event.Mouse;
import dev.offpad.testing.Look;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTest {
    @Test
    void theStatusLineSaysWhereTheViewIs() {
        Desk desk = new Desk(3, 60, numbered(1001, 3000));

        assertThat(desk.rows())
                .containsExactly(
                        "line 2999", "line 3000", " FOLLOWING  app.log                     2,000 lines  H help");
        assertThat(desk.type("999g"))
                .containsExactly(
                        "line 1999", "line 2000", " PAUSED  app.log          line 999 of 2,000  50%  F follows");
    }

    @Test
    void anUnchangedScreenSendsNothing() {
        Desk desk = new Desk(3, 60, numbered(1, 9));
        desk.rows();
        long sent = desk.terminal.bytes();

        desk.type("j");

        assertThat(desk.terminal.bytes()).isEqualTo(sent);
    }

    @Test
    void controlsInTheLogAndInItsNameAreShownNotObeyed() {
        Desk desk = new Desk(3, 40, Desk.log("a\033[2J\n.log", "a\tb\033]5;x\007\n\002\u009b2J\n"));

        assertThat(desk.rows())
                .containsExactly("a       b^[]5;x^G", "^B<U+009B>2J", " FOLLOWING  a^[[2J^J.log        2 lines");
    }

    @Test
    void aLogsOwnColoursShowAndOtherLinesAreHighlighted() {
        Desk desk = new Desk(3, 40, "ERROR \033[38;2;1;2;3mown\nERROR plain\n");
        desk.rows();

        assertThat(desk.terminal.cell(0, 0).look()).isEqualTo(Look.PLAIN);
        assertThat(desk.terminal.cell(0, 6).look()).isEqualTo(Look.of(Look.rgb(0x010203), Look.DEFAULT));
        assertThat(desk.terminal.cell(1, 0).look()).isEqualTo(Look.of(1, Look.DEFAULT, Look.Effect.BOLD));
    }

    @Test
    void longLinesScrollSidewaysOrWrap() {
        Desk desk = new Desk(4, 10, "abcd上efghijklmn\nshort\n");

        assertThat(desk.rows()).startsWith("abcd上efg›", "short");
        assertThat(desk.type("l")).startsWith(" efghijkl›", "");
        assertThat(desk.type("lllll")).startsWith("jklmn", "");
        assertThat(desk.type("w")).startsWith("abcd上efgh", "ijklmn", "short");
        assertThat(desk.type("whhh")).startsWith("abcd上efg›", "short");
    }

    @Test
    void aLinePastTheDisplayLimitIsMarkedAsCut() {
        Desk desk = new Desk(3, 24, "x".repeat(100_000) + "needle\n");

        assertThat(desk.rows()).startsWith("xxxx cut: 65.7 KiB more");
        assertThat(desk.type("w")).startsWith("xxxxxxxx", "     cut: 65.7 KiB more");

        desk.resize(3, 60);
        assertThat(desk.type("/needle\n").get(2)).contains("the match is past this line's cut");
    }

    @Test
    void aSearchStepsThroughItsMatchesAndGoesOnFromTheOtherEnd() {
        Desk desk = new Desk(4, 70, numbered(1, 40));

        assertThat(desk.type("g/e .5\n")).startsWith("line 15");
        assertThat(desk.type("n")).startsWith("line 25");
        assertThat(desk.type("2n")).startsWith("line 15").last().asString().contains("went on from the start");
        assertThat(desk.type("N")).startsWith("line 35");
        assertThat(desk.type("?\n")).startsWith("line 25");
        assertThat(desk.type("n")).startsWith("line 15");
        assertThat(desk.type("G?↑\n")).startsWith("line 35");
    }

    @Test
    void matchesOnTheLastPageAreVisitedOneByOne() {
        Desk desk = new Desk(4, 70, "zero\nhit\nmiss\nhit\n");

        desk.type("/hit\n");
        assertThat(reversed(desk)).isEqualTo("HIT hit");
        desk.type("n");
        assertThat(reversed(desk)).isEqualTo("hit HIT");
        desk.type("\033");
        assertThat(reversed(desk)).isEmpty();
    }

    @Test
    void aMatchOffToTheRightIsBroughtIntoView() {
        Desk desk = new Desk(2, 18, "-".repeat(500) + "needle\n");

        assertThat(desk.type("/needle\n")).startsWith("------needle");
    }

    @Test
    void aBadOrAbsentPatternGetsAMessageAndMovesNothing() {
        Desk desk = new Desk(2, 70, numbered(1, 9));

        assertThat(desk.type("/a(").get(1)).matches("/a\\( +bad pattern: missing closing \\)");
        assertThat(desk.type("\n").get(1)).contains("FOLLOWING", "bad pattern: missing closing )");
        assertThat(desk.type("/zebra\n").get(1)).contains("FOLLOWING", "pattern not found");
    }

    @Test
    void aFilterAppliesAsItIsTypedAndEscapeTakesItBack() {
        Desk desk = new Desk(3, 60, numbered(1, 40));

        assertThat(desk.type("5g&7")).containsExactly("line 7", "line 17", "&7");
        assertThat(desk.type("x").get(0)).contains("no line matches");
        assertThat(desk.type("\033")).startsWith("line 5", "line 6");
        assertThat(desk.type("&7\n/2\n")).startsWith("line 27", "line 37");
        assertThat(desk.type("G-&!0|9\n")).startsWith("line 37", "line 38");
        assertThat(desk.type("&\n")).startsWith("line 39", "line 40");
    }

    @Test
    void aLongSearchOrFilterShowsProgressAnswersKeysAndCanBeCancelled() {
        Desk desk = new Desk(2, 80, numbered(1, 200_000));

        assertThat(desk.hurry("g/zebra\njjjjjjjj"))
                .startsWith("line 9")
                .last()
                .asString()
                .containsPattern("searching [1-9]\\d?%");
        assertThat(desk.hurry("\033").get(1)).contains("search cancelled");
        assertThat(desk.hurry("&zebra\nwwwwwwww").get(1)).containsPattern("filtering [1-9]\\d?%");
        assertThat(desk.hurry("\033")).startsWith("line 9").last().asString().contains("filter cancelled");
    }

    @Test
    void eachFileHasAPaneOfItsOwnAndTabMovesTheFocus() {
        Desk desk = new Desk(6, 44, Desk.log("a.log", numbered(1, 9)), Desk.log("b.log", numbered(11, 19)));

        assertThat(desk.type("\tk"))
                .containsExactly(
                        "line 8",
                        "line 9",
                        " FOLLOWING  a.log                   9 lines",
                        "line 17",
                        "line 18",
                        " PAUSED  b.log  line 7 of 9  88%  F follows");

        desk.point(Mouse.Action.WHEEL_UP, 2, 0);
        assertThat(desk.rows()).startsWith("line 5").contains("line 17");
    }

    @Test
    void whenThePanesDoNotFitTheFocusedOneShows() {
        Desk desk = new Desk(3, 44, Desk.log("a.log", "in a\n"), Desk.log("b.log", "in b\n"));

        assertThat(desk.rows()).startsWith("in a");
        assertThat(desk.type("\t")).startsWith("in b");
        assertThat(desk.type("\t")).startsWith("in a");
    }

    @Test
    void helpCoversTheLogUntilAnyKeyIsPressed() {
        Desk desk = new Desk(24, 80, numbered(1, 40));
        var before = desk.rows();

        assertThat(String.join("\n", desk.type("H"))).contains("search forward", "Lines show up to 32 KiB.");
        assertThat(desk.type("q")).isEqualTo(before);
        assertThat(desk.controls.hasQuit()).isFalse();
    }

    @Test
    void anyKeysAtAnySizeLeaveAScreenThatComesBackWhole() {
        String text = "上海 😀 e\u0301\t\033[31mred\007 " + "long ".repeat(30) + "\n" + numbered(1, 20);
        String keys = "jkfbduhlgGF%/?&nNwmEH\t\n\033\b↑15e上(.";
        Desk desk = new Desk(6, 30, Desk.log("上海/a.log", text), Desk.log("empty", ""));
        Random random = new Random(5);

        for (int step = 0; step < 4000; step++) {
            if (random.nextInt(20) == 0) {
                desk.resize(1 + random.nextInt(8), 1 + random.nextInt(random.nextBoolean() ? 5 : 50));
            }
            desk.type(String.valueOf(keys.charAt(random.nextInt(keys.length()))));
        }
        desk.type("\033\033");
        desk.resize(6, 30);
        desk.point(Mouse.Action.PRESS, 0, 0);

        assertThat(desk.type("&\nhhhhhhhhhhhhhhhhG")).startsWith("line 19", "line 20");
    }

    @Test
    void aBarIsOneLineAndLinesAreNumberedAsGrepDoes() {
        Desk desk = new Desk(3, 60, "one\r\r\n" + Logs.bar(20_000) + "\nthree\nfour\n");

        assertThat(desk.type("2g"))
                .startsWith("train 20000%", "three")
                .last()
                .asString()
                .contains("line 2 of 4");
        assertThat(desk.type("/train 7%\n").get(2)).contains("pattern not found");
        assertThat(desk.type("g")).startsWith("one", "train 20000%");
    }

    @Test
    void textThatIsStruckOverIsBoldAndCanBeFound() {
        Desk desk = new Desk(2, 60, "N\bNA\bAME\nFA\017IL\n" + numbered(1, 9));

        assertThat(desk.type("/NA\n\033")).startsWith("NAME");
        assertThat(desk.terminal.cell(0, 1).look().has(Look.Effect.BOLD)).isTrue();
        assertThat(desk.type("/FAIL\n")).startsWith("FAIL");
    }

    @Test
    void aPasteIsTextForThePromptAndIgnoredElsewhere() {
        Desk desk = new Desk(2, 90, numbered(1, 9));

        desk.controls.paste("gq");
        assertThat(desk.rows()).startsWith("line 9").last().asString().contains("paste ignored");
        desk.type("/");
        desk.controls.paste("boom\nrequest failed\n");
        assertThat(desk.rows()).endsWith("/boom request failed");
        desk.controls.paste("x".repeat(100_000));
        assertThat(desk.type("\n").get(1)).contains("bad pattern: over 2000 characters");
        assertThat(desk.controls.hasQuit()).isFalse();
    }

    @Test
    void aKeyMakesTheFilterShowWholeEntries() {
        Desk desk = new Desk(8, 90, Traces.ALL);

        assertThat(desk.type("&Store\n")).startsWith("        at shop.Store.read(Store.java:40)", "");
        assertThat(desk.type("E"))
                .startsWith(Traces.JAVA.replace("\t", " ".repeat(8)).split("\n"));
        assertThat(desk.type("E").get(1)).isEmpty();
    }

    @Test
    void fewLastLinesAreFollowedAndManyAreReadFromTheFirst() {
        assertThat(startingWithLast(0).rows()).doesNotContain("line 40");
        assertThat(startingWithLast(3).rows())
                .startsWith("line 38")
                .last()
                .asString()
                .contains("FOLLOWING");
        assertThat(startingWithLast(4).rows())
                .startsWith("line 37")
                .last()
                .asString()
                .contains("PAUSED");
        assertThat(startingWithLast(99).rows()).startsWith("line 1");

        Desk desk = startingWithLast(1);
        assertThat(desk.rows()).startsWith("line 40", "").last().asString().contains("FOLLOWING");
        assertThat(desk.type("k")).startsWith("line 38", "line 39", "line 40");
    }

    @Test
    void seventyColumnsKeepThePositionWhateverElseThereIsToSay() {
        Desk desk = new Desk(3, 70, Desk.log("/var/log/a-service-with-a-long-name.log", numbered(1, 20_000)));

        assertThat(desk.type("&line|a long pattern that takes room\n").get(2)).contains("20,000 lines");
        assertThat(desk.type("19000g/e 12345\n").get(2)).contains("line 12,345", "search went on", "&line");
    }

    @Test
    void twelveRowsShowEveryKeyOfTheHelp() {
        String help = String.join("\n", new Desk(12, 70, "").type("H"));

        assertThat(help)
                .contains("j k", "d u", "50%", "n N", "&  E", "Esc", "wrap", "mouse", "Tab", "quit")
                .doesNotContain("…");
    }

    @Test
    void theStatusLineCountsTheLogsInSight() {
        Source[] logs = new Source[2000];
        Arrays.setAll(logs, i -> Desk.log(i + ".log", "in " + i + "\n"));

        assertThat(new Desk(24, 70, logs).rows().get(2)).contains("0.log", "1 line", "8 of 2,000");
    }

    @Test
    void aLineInAnotherEncodingBringsANoticeThatNamesTheOption() {
        byte[] bytes = "ошибка\n".getBytes(Charset.forName("windows-1251"));
        Snapshot log = Logs.live(Part.of(Logs.store(bytes), Encoding.UTF_8, 0, bytes.length));

        assertThat(new Desk(2, 70, new Desk.FixedSource("app.log", log)).rows().get(1))
                .contains("not UTF-8; try --encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/ошибка\n", "&ошибка\n"})
    void aPatternThatMissesALineInAnotherEncodingBringsTheNoticeToo(String keys) {
        byte[] bytes = ("ошибка\n" + numbered(1, 9)).getBytes(Charset.forName("windows-1251"));
        Snapshot log = Logs.live(Part.of(Logs.store(bytes), Encoding.UTF_8, 0, bytes.length));
        Desk desk = new Desk(2, 90, new Desk.FixedSource("app.log", log));

        assertThat(desk.rows().get(1)).doesNotContain("--encoding");
        assertThat(desk.type(keys).get(1)).contains("--encoding");
    }

    private static Desk startingWithLast(long lines) {
        return new Desk(4, 60, Desk.options(1, Criteria.NONE, lines, false), Desk.log("app.log", numbered(1, 40)));
    }

    /** The highlighted words, with the current match in capitals. */
    private static String reversed(Desk desk) {
        StringBuilder words = new StringBuilder();
        for (int row = 0; row < 3; row++) {
            Look look = desk.terminal.cell(row, 0).look();
            if (look.has(Look.Effect.REVERSE)) {
                words.append(look.has(Look.Effect.UNDERLINE) ? " HIT" : " hit");
            }
        }
        return words.toString().strip();
    }
}
