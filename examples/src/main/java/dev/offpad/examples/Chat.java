package dev.offpad.examples;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Rect;
import dev.offpad.Scrollback;
import dev.offpad.Style;
import dev.offpad.Text;
import dev.offpad.lanterna.CursorShape;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** A chat client with streamed replies, an input line and an editor. */
public final class Chat {
    private static final Options OPTIONS = Options.fullScreen()
            .paced(60)
            .withPaste()
            .withFocus()
            .withCtrlCAsKey()
            .withKittyKeyboard();
    private static final Style YOU = Style.PLAIN.with(Attribute.BOLD).withForeground(Color.MAGENTA);
    private static final Style NOTE = Style.PLAIN.with(Attribute.DIM);
    private static final String KEYS = "Enter send · ^C stop · ^E edit · PgUp PgDn scroll · ^D quit";
    private static final String REPLY = "You wrote %d characters. There is nobody here to read them, so this reply is"
            + " always the same. It comes a word at a time, as one from a server would, and wraps at the edge of"
            + " the screen. Go on typing, make the window narrower, or press Ctrl-C if you have heard enough.\n\n";
    private static final long NANOS_PER_WORD = 60_000_000;

    private final LanternaDisplay terminal;
    private final Display display;
    private final Scrollback history;
    private final Pad footer;
    private final StringBuilder input = new StringBuilder();
    private final Queue<String> reply = new ArrayDeque<>();
    private long nextWordAt;
    private int caret;
    private boolean focused = true;
    private boolean done;

    private Chat(LanternaDisplay terminal) {
        this.terminal = terminal;
        display = terminal.display();
        history = display.newScrollback(100_000);
        footer = display.newPad(2, Display.MAX_SCREEN_SIZE);
    }

    public static void main(String[] arguments) throws IOException {
        try (LanternaDisplay terminal = LanternaDisplay.open(OPTIONS)) {
            terminal.setTitle("Chat");
            terminal.setCursorShape(CursorShape.BAR);
            new Chat(terminal).run();
        }
    }

    private void run() throws IOException {
        while (!done) {
            if (!reply.isEmpty() && System.nanoTime() - nextWordAt >= 0) {
                history.append(reply.remove(), Style.PLAIN);
                nextWordAt = System.nanoTime() + NANOS_PER_WORD;
            }
            draw();
            Event event =
                    reply.isEmpty() ? terminal.poll() : terminal.poll(Duration.ofNanos(nextWordAt - System.nanoTime()));
            if (event instanceof Event.Key key) {
                press(key);
            } else if (event instanceof Event.Paste paste) {
                insert(paste.truncated() ? paste.text() + " [the rest was too long]" : paste.text());
            } else if (event instanceof Event.Focus focus) {
                focused = focus.gained();
            } else if (event instanceof Event.HangUp) {
                done = true;
            }
        }
    }

    private void press(Event.Key key) throws IOException {
        int previous = Text.clusterStart(input, 0, caret);
        int next = Text.clusterEnd(input, caret, input.length());
        switch (key.code()) {
            case CHARACTER -> type(key);
            case ENTER -> {
                if (key.shift() || key.alt()) {
                    insert("\n");
                } else if (!input.isEmpty()) {
                    send();
                }
            }
            case BACKSPACE -> {
                input.delete(previous, caret);
                caret = previous;
            }
            case DELETE -> input.delete(caret, next);
            case LEFT -> caret = previous;
            case RIGHT -> caret = next;
            case HOME -> caret = 0;
            case END -> caret = input.length();
            case PAGE_UP -> history.scroll(-display.rows() / 2);
            case PAGE_DOWN -> history.scroll(display.rows() / 2);
            default -> {}
        }
    }

    private void type(Event.Key key) throws IOException {
        if (key.alt()) {
            return;
        }
        if (!key.ctrl()) {
            insert(Character.toString(key.codePoint()));
        } else if (key.codePoint() == 'e') {
            edit();
        } else if (key.codePoint() == 'c' && !reply.isEmpty()) {
            stopReply();
        } else if (key.codePoint() == 'c' && !input.isEmpty()) {
            setInput("");
        } else {
            done = key.codePoint() == 'c' || key.codePoint() == 'd';
        }
    }

    private void insert(String text) {
        input.insert(caret, text);
        caret += text.length();
    }

    private void setInput(String text) {
        input.replace(0, input.length(), text);
        caret = text.length();
    }

    private void send() {
        stopReply();
        history.append("> " + input + "\n", YOU);
        history.setFollowing(true);
        reply.addAll(List.of(REPLY.formatted(input.codePoints().count()).split("(?= )", -1)));
        nextWordAt = System.nanoTime();
        setInput("");
    }

    private void stopReply() {
        if (!reply.isEmpty()) {
            reply.clear();
            history.append(" [stopped]\n\n", NOTE);
        }
    }

    private void edit() throws IOException {
        Path file = Files.createTempFile("chat", ".txt");
        try {
            Files.writeString(file, input);
            int status =
                    terminal.suspend(() -> editorFor(file).inheritIO().start().waitFor());
            if (status != 0) {
                throw new IOException("it ended with status " + status);
            }
            setInput(Files.readString(file).stripTrailing());
        } catch (IOException e) {
            history.append("[the editor's text is not taken: " + e.getMessage() + "]\n", NOTE);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** EDITOR is a shell command, and may have arguments. */
    private static ProcessBuilder editorFor(Path file) {
        return File.separatorChar == '/'
                ? new ProcessBuilder("sh", "-c", "eval \"exec ${EDITOR:-vi} \\\"\\$0\\\"\"", file.toString())
                : new ProcessBuilder("cmd", "/c", System.getenv().getOrDefault("EDITOR", "notepad"), file.toString());
    }

    private void draw() {
        int cols = display.cols();
        int top = Math.max(0, display.rows() - 2);
        footer.erase();
        footer.printClipped(0, 0, cols, KEYS, NOTE);
        footer.print(1, 0, "> ", focused ? YOU : NOTE);
        int room = Math.max(0, cols - 3);
        int used = footer.printClippedAtStart(1, 2, room, visible(0, caret), Style.PLAIN);
        footer.printClipped(1, 2 + used, room - used + 1, visible(caret, input.length()), Style.PLAIN);
        footer.moveCursor(1, 2 + used);
        history.stage(new Rect(0, 0, top, cols));
        footer.refresh(top + 2 - display.rows(), 0, new Rect(top, 0, display.rows() - top, cols));
    }

    private String visible(int start, int end) {
        return input.substring(start, end).replace('\n', '↵');
    }
}
