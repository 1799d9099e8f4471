package dev.offpad.lanterna.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SttyTest {
    @Test
    void withoutProcAJobStopsForAsLongAsItIsInTheBackground(@TempDir Path folder) throws IOException {
        Path script = folder.resolve("script");
        Files.writeString(script, Stty.awaitForegroundScript("/no/such/stat") + "echo in the foreground\n");
        String untilStopped =
                "until jobs >%1$s; grep 'tty output' %1$s; do sleep 0.1; done".formatted(folder.resolve("jobs"));
        try (Tmux tmux = Tmux.shell(24, 200)) {
            tmux.run("sh " + script + " & " + untilStopped + "; bg; " + untilStopped + "; echo stopped twice");
            assertThat(tmux.awaitText("stopped twice")).noneMatch(row -> row.contains("in the foreground"));

            tmux.type("fg\r");

            tmux.awaitText("in the foreground");
        }
    }

    @Test
    void onlyWhatDiffersIsSpelled() {
        String raw = "0:4:bf:ab1:3:0:7f:15:4:0:1:0:11:13:0:0:12:f:17:16:0:0:0";
        String sane = "500:5:bf:8a3b:3:1c:7f:15:4:0:1:0:11:13:1a:0:12:f:17:16:0:0:0";

        assertThat(SttyWords.between(raw, sane))
                .isEqualTo("icrnl ixon opost icanon echo -noflsh iexten quit 0x1c susp 0x1a");
        assertThat(SttyWords.between(sane, sane)).isEmpty();
        assertThat(SttyWords.between("gfmt1:cflag=4b00", "gfmt1:cflag=cb00")).isEqualTo("gfmt1:cflag=cb00");
    }
}
