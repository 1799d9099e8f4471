package dev.offpad.cli.tail.screen;

import static dev.offpad.cli.tail.Logs.numbered;
import static dev.offpad.lanterna.Event.Mouse.Action.DRAG;
import static dev.offpad.lanterna.Event.Mouse.Action.PRESS;
import static dev.offpad.lanterna.Event.Mouse.Action.RELEASE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.view.Clause;
import dev.offpad.cli.tail.view.Criteria;
import dev.offpad.cli.tail.view.ShownLine;
import dev.offpad.lanterna.Event;
import dev.offpad.testing.Look;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Structured and merged logs on the screen, and the keys that work an incident. */
class IncidentTest {
    private static final String API = """
            {"time":"2026-03-14T03:10:00Z","level":30,"msg":"started","port":80}
            {"time":"2026-03-14T03:12:07Z","msg":"cannot load user info","level":"error",\
            "req":{"id":"r7"},"stack":"Boom\\n at a\\n"}
            {"time":"2026-03-14T03:14:00Z","level":30,"msg":"calm \\u001b[2J"}
            """;
    private static final String DB = """
            2026-03-14 03:11:00 WARN slow [query]
            2026-03-14 03:12:06 ERROR pool is empty
              at Pool.take
            2026-03-14 03:13:00 INFO pool is back
            """;

    @Test
    void aStructuredEntryIsReadableWithItsOwnLevelAndKeysShowItRawOrInFull() {
        Desk desk = new Desk(9, 90, API + "{broken\n");

        assertThat(desk.rows())
                .startsWith(
                        "2026-03-14 03:10:00.000 INFO  started port=80",
                        "2026-03-14 03:12:07.000 ERROR cannot load user info req.id=r7",
                        "  stack:",
                        "    Boom",
                        "     at a",
                        "2026-03-14 03:14:00.000 INFO  calm ^[[2J",
                        "{broken");
        assertThat(desk.terminal.cell(1, 47).look()).isEqualTo(Look.PLAIN);
        assertThat(desk.type("r").get(0)).isEqualTo(API.lines().findFirst().orElseThrow());
        assertThat(desk.terminal.cell(1, desk.rows().get(1).indexOf("info")).look())
                .isEqualTo(Look.PLAIN);
        assertThat(desk.type("xg"))
                .containsSequence("  time   2026-03-14T03:10:00Z", "  level  30", "  msg    started");
    }

    @ParameterizedTest
    @ValueSource(strings = {"INFO", "port=80", "03:10:00.000", "\"level\":30,\"msg\":\"st", "INFO +started"})
    void aPatternMatchesTheRawLineOrWhatIsShown(String pattern) {
        assertThat(new Desk(9, 90, API).type("&" + pattern + "\n").get(0)).contains("started");
        assertThat(new Desk(9, 90, API).type("E&" + pattern + "\n").get(0)).contains("started");
        assertThat(new Desk(9, 90, API).type("&!" + pattern + "\n").get(0)).contains("cannot load");
    }

    @Test
    void thePartsOfAContainersLineAreOneLineInEitherDirection() {
        String time = "2026-03-14T03:12:07.000000000Z stdout ";
        Desk desk = new Desk(
                3,
                70,
                time + "F first\n" + time + "P level=warn \n" + time + "P msg=lo\n" + time + "F ng\n" + time
                        + "F   at a\n");
        String joined = "2026-03-14 03:12:07.000 WARN  long";

        assertThat(desk.rows()).startsWith(joined, "  at a");
        assertThat(desk.type("g")).startsWith("2026-03-14 03:12:07.000 first", joined);
        assertThat(desk.type("&msg\n")).startsWith(joined, "");
    }

    @Test
    void aMergeShowsEachSourceAndGoesToATime() {
        Desk desk = merged(6);

        assertThat(desk.type("t03:12\n"))
                .containsExactly(
                        "db  │2026-03-14 03:12:06 ERROR pool is empty",
                        "db  │  at Pool.take",
                        "api │2026-03-14 03:12:07.000 ERROR cannot load user info req.id=r7",
                        "    │  stack:",
                        " 03:10:00                 ▆                █                               03:14:00",
                        " PAUSED  2 logs                             2026-03-14 03:12:06.000  73%  F follows");
        assertThat(desk.type("tnoon\n").get(5)).contains("'noon' is not a time");
    }

    @Test
    void aLogOutOfOrderIsReadThroughForATimeAndOneWithoutTimesSaysSo() {
        String later = DB.replace(" 03:", " 09:");
        Desk desk = new Desk(2, 100, DB + later + DB.repeat(20));

        assertThat(desk.type("t2026-03-14 09:12\n").get(0)).isEqualTo("2026-03-14 09:12:06 ERROR pool is empty");
        assertThat(desk.status()).contains("not in time order");
        assertThat(new Desk(2, 70, "text\n").type("t03:12\n").get(1)).contains("no times found");
    }

    @Test
    void aMergeStartsWithTheLastLinesOfEachLog() {
        String quiet = "2026-03-14 01:00:00 old\n2026-03-14 01:00:01 last\n";
        Desk desk = new Desk(6, 70, Desk.options(2, Criteria.NONE, 1, true), Desk.log("a", quiet), Desk.log("b", DB));

        assertThat(desk.rows())
                .startsWith("a │2026-03-14 01:00:01 last", "b │2026-03-14 03:13:00 INFO pool is back", "");
        assertThat(desk.type("g").get(0)).endsWith("old");
    }

    @Test
    void aClickOnTheStripGoesToItsFirstError() {
        Desk desk = merged(6);

        desk.point(PRESS, 4, desk.rows().get(4).indexOf('█'));

        assertThat(desk.rows().get(0)).endsWith("pool is empty");
    }

    @Test
    void filtersNarrowEachOtherAreListedAndComeOffOneByOne() {
        Desk desk = merged(12);

        desk.type("L[03:12\n&pool|load\n=req.id=r7\n");
        assertThat(desk.status()).contains("warn+  since 03:12  &pool|load  req.id=r7", "1 match");
        desk.type("-");
        assertThat(desk.status()).contains("2 matches").doesNotContain("req.id");
        desk.type("2-]03:11\n");
        assertThat(desk.status()).contains("warn+  &pool|load  until 03:11", "0 matches");
        desk.point(PRESS, 11, desk.status().indexOf("pool"));
        assertThat(desk.rows().get(0)).endsWith("slow [query]");
        assertThat(desk.type("&\n&\022[query]\n1C").get(1)).endsWith("pool is empty");
    }

    @Test
    void aLogWithoutLevelsIsNamed() {
        Desk desk = new Desk(
                6,
                90,
                Desk.options(2, Criteria.NONE, -1, true),
                Desk.log("db", DB),
                Desk.log("bare", "2026-03-14 03:11:00 x\n"));

        assertThat(desk.type("L").get(5)).contains("bare: no levels found");
    }

    @Test
    void aMergeSplitsIntoPanesOfWhichOneCanBeZoomed() {
        Desk desk = merged(6);

        assertThat(desk.type("t03:12\nM").get(3)).isEqualTo("2026-03-14 03:12:06 ERROR pool is empty");
        assertThat(desk.type("z")).startsWith(DB.split("\n")).last().asString().contains("1 of 2 logs");
        assertThat(desk.type("zM").get(5)).contains("2 logs");
    }

    @Test
    void takingAFilterOffStaysAtTheMatch() {
        Desk desk = new Desk(8, 60, numbered(1, 2000));

        assertThat(desk.type("&00$\n/^line 1900$\n&\n")).startsWith("line 1900", "line 1901");
    }

    @Test
    void aPatternThatStartsWithAnExclamationMarkIsNotListedAsHiding() {
        Criteria filters = Criteria.NONE.with(Clause.of(Query.of("!ERROR")));

        assertThat(new Desk(3, 70, Desk.options(1, filters, -1, false), Desk.log("a", "x\n")).status())
                .contains("&\\!ERROR");
    }

    @Test
    void likeNamedFilesShowThePartThatDiffers() {
        String pods = "/var/log/pods/shop_checkout-service-6d4cf56db6-";
        String rest = "_0f6c1c6e-7d2b-4c0a-9f3e-5b8a1d2c3e4f/app/0.log";
        Desk desk = new Desk(6, 80, Desk.log(pods + "x7k2p" + rest, DB), Desk.log(pods + "m9q4z" + rest, DB));

        assertThat(desk.rows().get(2)).contains("x7k2p");
        assertThat(desk.rows().get(5)).contains("m9q4z");
        assertThat(String.join("\n", desk.type("M"))).contains("x7k2p", "m9q4z");
    }

    @Test
    void anEntryOrASelectionIsCopiedWithoutBreaksFromWrapping() {
        Desk desk = new Desk(12, 20, DB);

        desk.type("w/take\nc");
        desk.point(PRESS, 0, 11);
        desk.point(DRAG, 2, 3);
        desk.point(RELEASE, 2, 3);

        assertThat(desk.copied)
                .containsExactly(
                        "2026-03-14 03:12:06 ERROR pool is empty\n  at Pool.take", "03:11:00 WARN slow [query]\n2026");
    }

    @Test
    void savingWritesWhatTheFiltersShowAndAsksBeforeItReplacesAFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("found.txt");
        Desk desk = merged(6);

        desk.type("&empty\ns" + file + "\n");
        assertThat(file).hasContent("logs/db:2026-03-14 03:12:06 ERROR pool is empty\nlogs/db:  at Pool.take\n");
        desk.type("&\n&slow\nos" + file + "\n");
        assertThat(desk.status()).contains("exists; replace it?");
        desk.type("\n");
        assertThat(file).content().contains("empty");
        desk.type("s" + file + "\ny\n");
        assertThat(file).hasContent("2026-03-14 03:11:00 WARN slow [query]\n");
        assertThat(desk.type("s" + folder + "/no/such\n").get(5)).contains("not saved");
        assertThat(folder.toFile().list()).containsExactly("found.txt");
    }

    @Test
    void anAddressIsOneLinkOnEveryRowThatItWrapsInto() {
        Desk desk = new Desk(
                4, 20, "(see https://example.org/a_(b)?c=1). xhttp://no http:// http://" + "上".repeat(300) + "\n");
        desk.type("wg");
        ShownLine line = desk.controls.panes().focused().view().page().get(0).line();
        StringBuilder linked = new StringBuilder();
        for (int i = 0; i < line.text().length(); i++) {
            if (!line.styleAt(i).link().isEmpty()) {
                assertThat(line.styleAt(i).link()).isEqualTo("https://example.org/a_(b)?c=1");
                linked.append(line.text().charAt(i));
            }
        }

        assertThat(linked).hasToString("https://example.org/a_(b)?c=1");
    }

    @Test
    void anyKeysAndClicksAtAnySizeLeaveAMergeThatComesBackWhole() {
        List<String> keys = List.of(("j k f b l h g G 50% n N w E r x o T M z L C - c \t \033 "
                        + "/a\n ?o\n &o\n &!y\n t03:12\n [03:11\n ]03:13\n =port=80\n")
                .split(" "));
        Random random = new Random(3);
        Desk desk = merged(6);
        for (int step = 0; step < 3000; step++) {
            int rows = 1 + random.nextInt(12);
            int cols = 1 + random.nextInt(random.nextBoolean() ? 5 : 90);
            if (random.nextInt(20) == 0) {
                desk.resize(rows, cols);
            }
            desk.point(Event.Mouse.Action.values()[random.nextInt(7)], random.nextInt(12), random.nextInt(40));
            desk.type(keys.get(random.nextInt(keys.size())));
        }
        desk.resize(40, 90);

        assertThat(String.join("\n", desk.type("&\nghhhhhhhhhhhh"))).containsAnyOf("started", "slow");
    }

    private static Desk merged(int rows) {
        return new Desk(
                rows, 84, Desk.options(2, Criteria.NONE, -1, true), Desk.log("logs/api", API), Desk.log("logs/db", DB));
    }
}
