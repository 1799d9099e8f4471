package dev.offpad.lanterna.input;

import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import java.util.ArrayList;
import java.util.List;

/** Puts what a decoder finds into words. */
final class Transcript implements InputDecoder.Listener {
    static final InputOptions EVERYTHING = new InputOptions("xterm", InputOptions.DEFAULT_ESCAPE_NANOS, true, true);

    final List<String> found = new ArrayList<>();
    boolean awaitsCursor;
    boolean awaitsFence;

    @Override
    public String toString() {
        return String.join(" ", found);
    }

    @Override
    public boolean cursorReport(int row, int col) {
        return awaitsCursor && found.add("cursor:" + row + "," + col);
    }

    @Override
    public boolean awaitsAnswer(boolean ofCursor) {
        return ofCursor ? awaitsCursor : awaitsFence;
    }

    @Override
    public void terminalName(String name) {
        found.add("name:" + name);
    }

    @Override
    public void keyboardFlags(int flags) {
        found.add("flags:" + flags);
    }

    @Override
    public void event(Event event) {
        if (event instanceof Event.Mouse mouse) {
            found.add(held(mouse.ctrl(), mouse.alt(), mouse.shift()) + mouse.action() + ":" + mouse.button() + "@"
                    + mouse.row() + "," + mouse.col());
        } else if (event instanceof Event.Key key) {
            Object name = key.code() == KeyCode.CHARACTER ? Character.toString(key.codePoint()) : key.code();
            found.add(held(key.ctrl(), key.alt(), key.shift()) + name);
        } else if (event instanceof Event.Paste paste) {
            found.add((paste.truncated() ? "cut(" : "paste(") + paste.text().replace('\033', '␛') + ")");
        } else if (event instanceof Event.Focus focus) {
            found.add(focus.gained() ? "focus" : "blur");
        }
    }

    private static String held(boolean ctrl, boolean alt, boolean shift) {
        return (ctrl ? "ctrl-" : "") + (alt ? "alt-" : "") + (shift ? "shift-" : "");
    }

    @Override
    public void modeReport(int mode, int setting) {
        found.add("mode:" + mode + "=" + setting);
    }

    @Override
    public void deviceAttributes() {
        found.add("attributes");
    }
}
