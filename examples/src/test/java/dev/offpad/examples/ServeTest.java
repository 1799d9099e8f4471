package dev.offpad.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServeTest {
    @Test
    void viewersWithThePasswordShareOneLogEachAtItsOwnPlaceAndSize() {
        Tmux.assumeInstalled("ssh");
        try (Tmux server = Tmux.shell(10, 100);
                Tmux wide = Tmux.shell(8, 100);
                Tmux narrow = Tmux.shell(12, 100)) {
            Tmux.State before = wide.state();
            server.run(Tmux.java(Serve.class));
            List<String> advice = server.awaitText("Password: ");
            assertThat(after("  ssh", advice)).endsWith(" 127.0.0.1");

            connect(wide, advice, "wrong");
            wide.awaitText("Permission denied (password)");
            assertThat(wide.awaitExit()).isNotZero();
            connect(wide, advice, after("Password: ", advice));
            connect(narrow, advice, after("Password: ", advice));
            narrow.awaitText("viewers 2");
            narrow.resize(1, 1);
            narrow.resize(6, 36);
            narrow.press("Home");

            narrow.awaitScreen(rows -> rows.get(1).contains("held")
                    && rows.get(3).strip().equals("INFO order 1 took 42 ms to reach the")
                    && rows.get(4).strip().equals("depot"));
            wide.awaitScreen(rows -> rows.get(1).matches(".*viewers 2 · lines \\d+ · following.*"));
            narrow.hangUp();
            wide.awaitText("viewers 1");
            wide.press("q");
            assertThat(wide.awaitExit()).isZero();
            assertThat(wide.state()).isEqualTo(before);
        }
    }

    private static void connect(Tmux viewer, List<String> advice, String password) {
        viewer.run("clear; ssh -F /dev/null -o StrictHostKeyChecking=no -o NumberOfPasswordPrompts=1"
                + " -o IdentityAgent=none -o PubkeyAuthentication=no" + after("  ssh", advice));
        viewer.awaitScreen(rows -> String.join("", rows).contains("password:")
                && !String.join("", rows).contains("denied"));
        viewer.type(password);
        viewer.press("Enter");
    }

    private static String after(String start, List<String> rows) {
        String row =
                rows.stream().filter(text -> text.startsWith(start)).findFirst().orElseThrow();
        return row.substring(start.length()).stripTrailing();
    }
}
