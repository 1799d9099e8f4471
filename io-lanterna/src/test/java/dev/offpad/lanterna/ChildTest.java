package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Handing the terminal to another program, and taking it back. */
class ChildTest extends OptionsInTmux {
    private static final String READ_A_LINE = "echo 'child asks'; read -r line; echo \"child got $line\"";

    @ParameterizedTest
    @ValueSource(strings = {"", "paced input", "inline"})
    void theChildGetsEveryKeyAndThePictureComesBack(String options) throws IOException {
        startChild(options, READ_A_LINE);
        assertThat(tmux.state()).isEqualTo(before);

        tmux.type("twelve keys!\r");

        awaitLogged("child 0");
        tmux.awaitText("row 2 of");
        assertThat(log()).hasSize(2);
        quit();
        assertThat(transcript()).containsSequence("child asks", "twelve keys!", "child got twelve keys!");
    }

    @Test
    void ctrlCBelongsToTheChildAndAfterwardsToTheProgram() throws IOException {
        startChild("", READ_A_LINE);

        tmux.press("C-c");
        awaitLogged("child 130");
        have("z");
        tmux.press("C-c");

        assertThat(tmux.awaitExit()).isEqualTo(130);
        assertThat(tmux.state()).isEqualTo(before);
    }

    @Test
    void aResizeMeanwhileIsAnEvent() throws IOException {
        startChild("paced", READ_A_LINE);

        tmux.resize(20, 90);
        tmux.press("Enter");

        tmux.awaitText("row 0 of 20x90");
        quit();
    }

    @Test
    void modesThatAChildLeavesWrongAreNotTakenForTheUsers() throws IOException {
        startChild("", READ_A_LINE + "; /bin/stty raw -echo");

        tmux.press("Enter");

        awaitLogged("child 0");
        quit();
    }

    @Test
    void ctrlZStopsBothAndFgGoesOnWithTheChild() throws IOException {
        startChild("", READ_A_LINE);

        tmux.press("C-z");
        assertThat(tmux.awaitExit()).isGreaterThan(128);
        tmux.type("fg\rback\r");

        awaitLogged("child 0");
        quit();
        assertThat(transcript()).contains("child got back");
    }

    private void startChild(String options, String script) throws IOException {
        Files.writeString(folder.resolve("child"), script);
        start(withOptions(options));
        tmux.press("k");
        tmux.awaitText("child asks");
    }
}
