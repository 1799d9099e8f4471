package dev.offpad.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import org.junit.jupiter.api.Test;

class ChatTest {
    @Test
    void aPasteIsNotSentEnterSendsCtrlCStopsAndCtrlEEdits() {
        try (Tmux tmux = Tmux.shell(12, 70)) {
            Tmux.State before = tmux.state();
            tmux.run("EDITOR=\"sed -i 's/draft/final text/'\" " + Tmux.java(Chat.class));
            tmux.awaitText("Enter send");

            tmux.command("set-buffer", "one\ntwo\n");
            tmux.command("paste-buffer", "-p");
            tmux.type("🇸🇪\177!");
            assertThat(tmux.awaitText("> one↵two↵!").get(0)).isEmpty();

            tmux.press("Enter", "C-c");
            assertThat(tmux.awaitText("[stopped]")).startsWith("> one", "two", "!");

            tmux.type("a draft");
            tmux.press("C-e");
            tmux.awaitText("> a final text");
            tmux.press("Enter");
            tmux.awaitText("You wrote 12 characters.");
            tmux.resize(1, 1);
            tmux.resize(12, 70);
            tmux.awaitText("Enter send");

            tmux.press("C-d");
            assertThat(tmux.awaitExit()).isZero();
            assertThat(tmux.state()).isEqualTo(before);
        }
    }
}
