package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.Display;
import dev.offpad.testing.Tmux;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** On the module path, where nothing can reach into Lanterna, all works the same and without a warning. */
@Tag("stty")
class ModulePathTest extends ProbeInTmux {
    @Test
    void aDisplayOpensAndCloses() throws Exception {
        startAndChangeEverything(
                inModule("UTF-8", Probe.class, folder.resolve("log").toString()));

        tmux.press("q");

        assertThat(tmux.awaitExit()).isZero();
        assertRestored();
        assertThat(folder.resolve("errors")).isEmptyFile();
    }

    @Test
    void aScreenStillHasTheTerminalScroll() throws Exception {
        Path output = folder.resolve("output");
        start(inModule("UTF-8", LanternaProgram.class) + " | tee " + output);

        scrollAndCheckTheLog();

        tmux.press("Enter");
        tmux.awaitExit();
        assertThat(output).content().contains("\033[2;23r");
        assertRestored();
        assertThat(folder.resolve("errors")).isEmptyFile();
    }

    @Test
    void aScreenInAnotherCharsetIsDrawnThroughMethodCalls() throws Exception {
        Path output = folder.resolve("output");
        start(inModule("US-ASCII", LanternaProgram.class) + " | tee " + output);

        scrollAndCheckTheLog();

        assertThat(output).content().doesNotContain("\033[2;23r");
        assertThat(folder.resolve("errors")).isEmptyFile();
    }

    private void scrollAndCheckTheLog() {
        tmux.type("xxx");
        assertThat(tmux.awaitText("line 25 line 25 line 25 line 25 line 25"))
                .startsWith("ready", "line 4 line 4 line 4 line 4 line 4")
                .endsWith("line 25 line 25 line 25 line 25 line 25", "footer");
    }

    private String inModule(String charset, Class<?> main, String... arguments) throws Exception {
        String modulePath = String.join(
                File.pathSeparator,
                location(LanternaDisplay.class),
                location(Display.class),
                location(Terminal.class),
                location(Class.forName("org.agrona.BitUtil")));
        String java = Tmux.quote(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=" + charset,
                "--module-path=" + modulePath,
                "--patch-module=dev.offpad.lanterna=" + location(main),
                "--module=dev.offpad.lanterna/" + main.getName());
        return "CLASSPATH= " + java + " " + Tmux.quote(arguments) + " 2>" + folder.resolve("errors");
    }

    private static String location(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }
}
