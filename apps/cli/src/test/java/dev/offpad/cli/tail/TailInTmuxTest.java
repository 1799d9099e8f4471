package dev.offpad.cli.tail;

import static dev.offpad.cli.tail.Logs.append;
import static dev.offpad.cli.tail.Logs.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.Main;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tailer in a real terminal of ten rows: nine of the log, and the status line. */
class TailInTmuxTest {
    @TempDir
    Path folder;

    private Tmux tmux;
    private Tmux.State before;
    private Path log;

    @BeforeEach
    void openTerminal() throws IOException {
        log = Files.writeString(folder.resolve("app.log"), numbered(1, 100).replace("\n", "\r\n"));
        tmux = Tmux.shell(10, 80);
        before = tmux.state();
    }

    @AfterEach
    void closeTerminal() {
        if (tmux != null) {
            tmux.close();
        }
    }

    @Test
    void itShowsTheEndFollowsAndQuitsWithTheTerminalRestored() throws IOException {
        tail("app.log");
        awaitPage(92, "FOLLOWING", "app.log", "100 lines");

        append(log, numbered(101, 104) + "line 105");
        awaitPage(97, "105 lines");

        quit();
        assertThat(tmux.rows()).noneMatch(row -> row.contains("line 105"));
    }

    @Test
    void aMergeIsFollowedInTimeOrderThroughARotation() throws IOException {
        Path logs = Files.createDirectory(folder.resolve("logs"));
        Path api = Files.writeString(logs.resolve("api"), "time=2026-03-14T03:12:01Z level=warn msg=one\n");
        Path db = Files.writeString(logs.resolve("db"), "2026-03-14T03:12:03Z ERROR three\n");
        tail("--merge", "--zone", "UTC", "--level", "warn", "logs");
        tmux.awaitText("2 matches");

        Files.move(api, folder.resolve("api.1"));
        Files.writeString(api, "time=2026-03-14T03:12:02Z level=error msg=two\n");
        append(db, "2026-03-14T03:12:04Z INFO hidden\n2026-03-14T03:12:05Z WARN four\n");
        tmux.awaitText("four");
        tmux.awaitText("two");

        assertThat(tmux.rows())
                .startsWith(
                        "api │2026-03-14 03:12:01.000 WARN  one",
                        "api │2026-03-14 03:12:02.000 ERROR two",
                        "db  │2026-03-14T03:12:03Z ERROR three",
                        "db  │2026-03-14T03:12:05Z WARN four");
        quit();
    }

    @Test
    void aPagerOpensAtTheStartOrJustPrintsWhatFits() throws IOException {
        tail("--pager", "app.log");
        awaitPage(1, "line 1 of 100");
        quit();

        Files.writeString(log, "msg=short level=info\ntext\n");
        tail("--pager", "app.log");
        assertEnds(0);
        assertThat(tmux.rows()).containsSequence("msg=short level=info", "text");
    }

    @Test
    void keysAndTheWheelScrollAndPauseFollowing() throws IOException {
        tail("app.log");
        awaitPage(92);

        press("k", 91, "PAUSED", "line 91 of 100");
        append(log, numbered(101, 200));
        awaitPage(91, "line 91 of 200");
        press("Up", 90);
        press("j", 91);
        press("Down", 92);
        press("PageUp", 83);
        press("b", 74);
        press("Space", 83);
        press("PageDown", 92);
        press("C-u", 87);
        press("g", 1);
        tmux.type("\033[<65;5;5M");
        awaitPage(4);
        press("G", 192, "FOLLOWING");
        tmux.type("\033[<64;5;5M");
        awaitPage(189, "PAUSED");
        press("F", 192, "FOLLOWING");
    }

    @Test
    void searchingFilteringWrappingAndHelpAnswerTheirKeys() throws IOException {
        tail("app.log");
        awaitPage(92);

        tmux.type("?e .7\r");
        awaitPage(92, "PAUSED");
        press("n", 87);
        press("n", 77);
        press("N", 87);
        tmux.type("g/e 50\r");
        awaitPage(50);
        assertThat(tmux.styledRows().get(0)).containsPattern("lin\033\\[[^e]*7[;m][^e]*e 50");
        tmux.type("/[\r");
        awaitPage(50, "bad pattern");

        tmux.type("G&00|wide\r");
        append(log, "hidden\n" + "wide ".repeat(17) + "end\n");
        awaitTop("line 100", "wide ".repeat(15) + "wide›", "");
        tmux.press("Right");
        awaitTop("", "wide ".repeat(9) + "end");
        tmux.press("h", "w");
        awaitTop("line 100", "wide ".repeat(16).strip(), "wide end");
        tmux.press("H");
        tmux.awaitText("any key closes");
    }

    @Test
    void theMouseCanBeSwitchedOffAndOn() {
        tail("--no-mouse", "app.log");
        awaitPage(92);
        assertThat(tmux.state().mouse()).isFalse();

        press("m", 92, "mouse on");
        assertThat(tmux.state().mouse()).isTrue();
        press("m", 92, "mouse off");
        assertThat(tmux.state().mouse()).isFalse();
    }

    @Test
    void theStatusLineTellsOfRotationAndTruncation() throws IOException {
        tail("app.log");
        awaitPage(92);

        append(Files.move(log, folder.resolve("app.log.1")), "line 101\n");
        Files.writeString(log, numbered(102, 104));
        awaitPage(96, "rotated to app.log.1");

        Files.writeString(log, "fresh\n");
        awaitTop("fresh", "");
        tmux.awaitText("truncated");
    }

    @Test
    void aPipeIsSpooledPrivatelyWhileKeysComeFromTheTerminal() throws IOException {
        Path spools = Files.createDirectory(folder.resolve("spools"));
        run("cat app.log | TMPDIR=spools " + Tmux.java(Main.class, "tail"));
        awaitPage(92, "END", "standard input", "100 lines");
        press("g", 1);

        assertThat(spools).isEmptyDirectory();
        Path descriptors = Path.of("/proc", Long.toString(tmux.jvm().pid()), "fd");
        if (Files.isDirectory(descriptors)) {
            assertThat(permissionsOfFilesIn(spools, descriptors)).containsExactly("[OWNER_READ, OWNER_WRITE]");
        }
        quit();
    }

    @Test
    void severalSourcesFollowInPanesOfTheirOwn() throws IOException, InterruptedException {
        Path pipe = Logs.namedPipe(folder.resolve("pipe"));
        tail("app.log", "pipe");
        tmux.awaitText("waiting for the first line");

        Files.writeString(pipe, numbered(501, 520));
        tmux.awaitText("line 520");
        tmux.press("Tab", "g");
        append(log, "line 101\n");

        tmux.awaitScreen(rows -> rows.get(3).equals("line 101") && rows.get(5).equals("line 501"));
        quit();
    }

    @Test
    void ctrlCRestoresTheTerminal() {
        // A shell gives up the rest of a script after an interrupt unless it has a trap.
        run("trap : INT; " + Tmux.java(Main.class, "tail", "app.log"));
        awaitPage(92);

        tmux.press("C-c");

        assertEnds(130);
    }

    @Test
    void sigtermRestoresTheTerminal() {
        tail("app.log");
        awaitPage(92);

        tmux.jvm().destroy();

        assertEnds(143);
    }

    @Test
    void itEndsWhenItsTerminalDisappears() {
        run("trap '' HUP; " + Tmux.java(Main.class, "tail", "app.log"));
        awaitPage(92);
        ProcessHandle jvm = tmux.jvm();

        tmux.hangUp();

        Tmux.await("the end of the JVM", () -> jvm.info().command(), command -> command.isEmpty());
    }

    @Test
    void itSurvivesSuspensionAndAnySize() throws IOException {
        tail("app.log");
        awaitPage(92);

        tmux.press("C-z");
        tmux.awaitExit();
        assertThat(tmux.state()).isEqualTo(before);
        append(log, "line 101\n");
        tmux.type("fg\r");
        awaitPage(93);

        tmux.resize(1, 1);
        tmux.awaitRows("…");
        tmux.resize(10, 80);
        awaitPage(93, "FOLLOWING");
        quit();
    }

    @Test
    void withNothingToShowItSaysWhyAndLeavesTheTerminalAlone() {
        tail(".");
        tmux.awaitText("offpad tail: .: is a folder");
        assertEnds(1);

        tail();
        tmux.awaitText("name a file, or pipe a log in");
        assertEnds(2);
    }

    @Test
    void aNameThatIsNotUtf8IsRefusedWithAWayThatWorks() {
        tmux.resize(10, 120);
        run("name=$(printf 'caf\\351.log'); cp app.log $name; " + Tmux.java(Main.class, "tail") + " $name");
        tmux.awaitText("the name does not fit the locale's encoding; try offpad tail < FILE");
        assertEnds(1);

        run(Tmux.java(Main.class, "tail") + " < $name");
        awaitPage(92);
        quit();
    }

    @Test
    void aProducerHasTheTerminalUntilItsFirstByte() {
        String ask = "{ until [ -e go ]; do sleep 0.1; done; printf 'Password: ' >/dev/tty; stty -echo </dev/tty;"
                + " read -r word </dev/tty; stty echo </dev/tty; echo \"got $word\"; }";
        // The second log's writer can go on only once the tailer is up and has opened it.
        run("mkfifo up; { (: >up; : >go) & }; " + ask + " | " + Tmux.java(Main.class, "tail", "-", "up"));
        Tmux.await("the prompt", tmux::rows, rows -> rows.stream().anyMatch(row -> row.endsWith("Password:")));

        tmux.type("se/cretq\r");

        awaitTop("got se/cretq");
        quit();
    }

    @Test
    void aPasteNeverActsAsKeys() {
        tail("app.log");
        awaitPage(92);
        tmux.command("set-buffer", "boom\nrequest failed\n");

        tmux.command("paste-buffer", "-p");
        awaitPage(92, "paste ignored");
        tmux.press("/");
        tmux.command("paste-buffer", "-p");
        awaitPage(92, "/boom request failed");
    }

    @Test
    void aMissingFileIsWaitedForAndItsBarIsLive() throws IOException {
        tail("later.log");
        tmux.awaitText("no such file; waiting for it");

        Path later = Files.writeString(folder.resolve("later.log"), "\rtrain 1%\rtrain 2%");
        awaitTop("train 2%", "");
        append(later, "\rtrain 3%\nstep 1\r");
        awaitTop("train 3%", "step 1", "");
        append(later, "step 2\r");
        awaitTop("train 3%", "step 2", "");
        tmux.awaitText("2 lines");
    }

    @Test
    void aCompressedLogStartsAtItsLastLinesOnceItIsUnpacked() throws IOException {
        Files.write(folder.resolve("old.gz"), Logs.gzip(numbered(1, 100)));
        tail("-n", "30", "old.gz");

        awaitPage(71, "PAUSED");
    }

    @Test
    void aPipeThatStaysOpenStartsAtTheLastLinesBeforeItsFirstPause() {
        run("{ cat app.log; exec sleep 60; } | " + Tmux.java(Main.class, "tail", "-n", "2"));

        awaitTop("line 99", "line 100", "");
    }

    @Test
    void twoThousandFilesOpenInASmallHeapAndAreFollowedOnceInSight() throws IOException {
        for (int i = 1000; i < 3000; i++) {
            Files.writeString(folder.resolve(i + ".txt"), "in " + i + "\n");
        }
        run("JDK_JAVA_OPTIONS=-Xmx64m " + Tmux.java(Main.class, "tail") + " *.txt");
        tmux.awaitText("3 of 2,000");

        tmux.press("BTab");
        tmux.awaitText("in 2999");
        append(folder.resolve("2999.txt"), "seen\n");
        append(folder.resolve("1000.txt"), "written out of sight\n");
        tmux.awaitText("seen");
        tmux.press("Tab");
        tmux.awaitText("written out of sight");
        quit();
    }

    private static List<String> permissionsOfFilesIn(Path spools, Path descriptors) throws IOException {
        List<String> permissions = new ArrayList<>();
        try (Stream<Path> open = Files.list(descriptors)) {
            for (Path descriptor : open.toList()) {
                if (Files.isRegularFile(descriptor)
                        && Files.readSymbolicLink(descriptor).startsWith(spools.toRealPath())) {
                    permissions.add(new TreeSet<>(Files.getPosixFilePermissions(descriptor)).toString());
                }
            }
        }
        return permissions;
    }

    private void tail(String... arguments) {
        run(Tmux.java(Main.class, "tail") + " " + Tmux.quote(arguments));
    }

    private void run(String commandLine) {
        tmux.run("cd " + Tmux.quote(folder.toString()) + "; " + commandLine);
    }

    private void press(String key, int firstLine, String... status) {
        tmux.press(key);
        awaitPage(firstLine, status);
    }

    private void awaitPage(int firstLine, String... status) {
        List<String> page = numbered(firstLine, firstLine + 8).lines().toList();
        Tmux.await(
                "line " + firstLine + " at the top, and " + List.of(status),
                tmux::rows,
                rows -> rows.subList(0, 9).equals(page) && Stream.of(status).allMatch(rows.get(9)::contains));
    }

    private void awaitTop(String... expected) {
        Tmux.await(
                List.of(expected).toString(),
                tmux::rows,
                rows -> rows.subList(0, expected.length).equals(List.of(expected)));
    }

    private void quit() {
        tmux.press("q");
        assertEnds(0);
    }

    private void assertEnds(int status) {
        assertThat(tmux.awaitExit()).isEqualTo(status);
        assertThat(tmux.state()).isEqualTo(before);
    }
}
