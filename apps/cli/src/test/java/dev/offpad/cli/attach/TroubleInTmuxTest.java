package dev.offpad.cli.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.Main;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the command shows of real hosts in trouble. */
@Timeout(180)
@EnabledOnOs(OS.LINUX)
class TroubleInTmuxTest {
    @TempDir
    private Path folder;

    private Tmux tmux;

    @BeforeEach
    void openTerminal() {
        tmux = Tmux.shell(24, 80);
    }

    @AfterEach
    void closeTerminal() {
        if (tmux != null) {
            tmux.close();
        }
    }

    @Test
    void aFullHeapDimsTheDashboardAndShowsTheCountersUntilThereIsRoom() throws IOException {
        try (Child host = Child.troubled("-Xmx32m", "-XX:+UseG1GC")) {
            attach(host);
            tmux.type("/worker-12\r");
            tmux.awaitText("1-10 of 10");

            host.cause(Trouble.FILL_HEAP);
            tmux.awaitText("its heap looks full");
            List<String> rows = tmux.awaitText("read from outside");

            assertThat(rows)
                    .anyMatch(row -> row.matches(".*no data for [0-9]+ s.*"))
                    .anyMatch(row -> row.matches(".*Heap [23][0-9] MiB of 32 MiB.*"))
                    .anyMatch(row -> row.matches(".*GC .* pauses \\([1-9][0-9]* full\\).*"));
            assertThat(tmux.styledRows().get(0)).containsPattern("\033\\[([0-9]+;)*2(;7)?m");

            host.cause(Trouble.RELEASE);
            tmux.awaitScreen(screen -> screen.stream().noneMatch(row -> row.contains("no data")));
            tmux.awaitScreen(screen -> screen.get(23).matches(" q quit  /worker-12 .* 1-10 of 10 .*"));
            host.finishUndisturbed();
        }
    }

    @Test
    void onAFullHeapAttachingGivesUpWithTheCauseAndAReportIsMadeFromOutside() throws IOException {
        try (Child host = Child.troubled("-Xmx32m", "-XX:+UseG1GC")) {
            attach(host);
            tmux.press("q");
            assertThat(tmux.awaitExit()).isZero();
            host.cause(Trouble.FILL_HEAP);

            run(host);
            StringWriter report = new StringWriter();
            Evidence.write(host.target(folder), true, report);

            assertThat(tmux.awaitExit()).isOne();
            assertThat(String.join("", tmux.rows())).contains("no answer came in 13 s: its heap looks full");
            assertThat(report.toString()).contains("from outside", "its heap looks full", " full), ", "\"worker-299\"");
        }
    }

    @Test
    void aDeadlockAmongIdleWorkersIsOnTheFirstScreenAndInTheSavedReport() throws IOException {
        try (Child host = Child.troubled()) {
            host.cause(Trouble.DEADLOCK);

            List<String> rows = attach(host);

            assertThat(rows.get(0)).contains("deadlock");
            assertThat(rows).anyMatch(row -> row.startsWith(" deadlock  teller-0 → teller-1 → teller-2 → teller-0"));
            assertThat(rows.stream()
                            .dropWhile(row -> !row.startsWith(" THREAD"))
                            .skip(1)
                            .limit(3))
                    .allMatch(row -> row.matches(" teller-[012] +deadlock .*"));

            tmux.press("w");
            tmux.awaitText("report saved in offpad-" + host.pid());
            try (Stream<Path> files = Files.list(folder)) {
                assertThat(files.filter(file -> file.toString().endsWith(".txt"))
                                .findAny()
                                .orElseThrow())
                        .content()
                        .contains("\"teller-2\" waits for a lock held by \"teller-0\"", "\"worker-299\" waiting");
            }
            host.finishUndisturbed();
        }
    }

    @Test
    void theFilterTakesANameOrAStateAndEscapeClearsItBeforeItQuits() throws IOException {
        try (Child host = Child.troubled()) {
            attach(host);
            host.cause(Trouble.DEADLOCK);

            tmux.type("/WORKER-29q");
            tmux.awaitText("0-0 of 0");
            tmux.press("BSpace");
            tmux.awaitText("1-10 of 10");
            tmux.press("Escape");
            tmux.awaitText("/ filter");
            tmux.type("/dead\r");
            tmux.awaitText("1-3 of 3");
            tmux.press("Escape");
            tmux.awaitText(" offpad-agent");
            tmux.press("Escape");
            assertThat(tmux.awaitExit()).isZero();
        }
    }

    @Test
    void aLeakShowsAfterCollectionsAndABusyCollectorIsNamed() throws IOException {
        try (Child host = Child.troubled("-Xmx128m", "-XX:+UseG1GC", "-XX:MaxMetaspaceSize=64m")) {
            attach(host);

            host.cause(Trouble.LEAK);
            List<String> rows = tmux.awaitScreen(screen -> mebibytesAfterGc(screen.get(5)) >= 40);
            assertThat(rows.get(7)).matches(" Old .* Young .* Metaspace [0-9.]+ MiB/64 MiB .*");

            host.cause(Trouble.COLLECT_FOR_EVER);
            tmux.awaitScreen(screen -> screen.get(5).matches("│ GC [1-9][0-9]*% .*"));
        }
    }

    private static int mebibytesAfterGc(String row) {
        Matcher figure = Pattern.compile("after GC ([0-9]+) MiB").matcher(row);
        return figure.find() ? Integer.parseInt(figure.group(1)) : 0;
    }

    @Test
    void virtualThreadsAreMentionedOnlyByAJdkThatHasThem() throws IOException {
        try (Child host = Child.troubled()) {
            if (Child.javaRelease() < 21) {
                assertThat(attach(host)).noneMatch(row -> row.contains("Virtual"));
                return;
            }
            host.cause(Trouble.VIRTUAL_OWNER);
            assertThat(attach(host)).anyMatch(row -> row.matches(" Virtual threads .not listed.: [1-9].*"));

            tmux.type("/victim\r");
            tmux.awaitScreen(screen -> screen.stream().anyMatch(row -> row.matches(" victim +blocked .*")));
            tmux.press("Enter");
            tmux.awaitScreen(screen -> screen.stream().anyMatch(row -> row.matches(" STACK of victim +blocked .*")));
        }
    }

    private void run(Child host) {
        tmux.run("cd " + Tmux.quote(folder.toString()) + "; "
                + Tmux.java(Main.class, "attach", "--socket-dir", folder.toString(), host.pid()));
    }

    private List<String> attach(Child host) {
        run(host);
        return tmux.awaitScreen(
                screen -> screen.get(22).startsWith(" agent") && screen.get(23).contains("/ filter"));
    }
}
