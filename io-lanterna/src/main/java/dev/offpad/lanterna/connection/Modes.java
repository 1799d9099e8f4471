package dev.offpad.lanterna.connection;

import dev.offpad.lanterna.CursorShape;
import dev.offpad.lanterna.output.Printable;
import java.util.Base64;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the program wants switched on in the terminal, and what has been. The second is exactly what restoring undoes.
 * Safe from any thread.
 */
final class Modes {
    private static final String SAVE_TITLE = "\033[22;2t";

    /** A terminal that cannot save its title falls back to its own for an empty one. */
    private static final String RESTORE_TITLE = "\033]2;\007\033[23;2t";

    /** A mode that is on or off. */
    enum Mode {
        MOUSE("\033[?1000h\033[?1002h\033[?1006h", "\033[?1002l\033[?1000l\033[?1006l"),
        PASTE("\033[?2004h", "\033[?2004l"),
        FOCUS("\033[?1004h", "\033[?1004l"),
        KITTY_KEYBOARD("\033[>5u", "\033[<u"),
        CLUSTERS("\033[?2027h", "\033[?2027l");

        private final String on;
        private final String off;

        Mode(String on, String off) {
            this.on = on;
            this.off = off;
        }
    }

    private final Set<Mode> wanted = EnumSet.noneOf(Mode.class);
    private CursorShape wantedShape = CursorShape.DEFAULT;
    private @Nullable String wantedTitle;

    private final Set<Mode> sent = EnumSet.noneOf(Mode.class);
    private CursorShape sentShape = CursorShape.DEFAULT;
    private @Nullable String sentTitle;

    /** The sequence of the newest copy until it is sent, or else empty. */
    private String copy = "";

    private boolean changed;
    private boolean everReported;

    synchronized void set(Mode mode, boolean on) {
        changed |= on ? wanted.add(mode) : wanted.remove(mode);
    }

    synchronized void setCursorShape(CursorShape shape) {
        wantedShape = shape;
        changed = true;
    }

    synchronized void setTitle(String title) {
        wantedTitle = Printable.title(title);
        changed = true;
    }

    synchronized void setClipboard(byte[] utf8) {
        copy = "\033]52;c;" + Base64.getEncoder().encodeToString(utf8) + "\007";
        changed = true;
    }

    synchronized boolean isOn(Mode mode) {
        return sent.contains(mode);
    }

    /** Whether the terminal has been asked for reports, some of which may still be on their way. */
    synchronized boolean everReported() {
        return everReported;
    }

    /** What brings the terminal to the wanted modes, to be written now. */
    synchronized String apply() {
        if (!changed) {
            return "";
        }
        changed = false;
        StringBuilder sequences = new StringBuilder(copy);
        copy = "";
        for (Mode mode : Mode.values()) {
            if (wanted.contains(mode) && sent.add(mode)) {
                sequences.append(mode.on);
                everReported |= mode != Mode.CLUSTERS;
            } else if (!wanted.contains(mode) && sent.remove(mode)) {
                sequences.append(mode.off);
            }
        }
        if (wantedShape != sentShape) {
            sequences.append(shape(wantedShape));
            sentShape = wantedShape;
        }
        if (wantedTitle != null && !wantedTitle.equals(sentTitle)) {
            sequences.append(sentTitle == null ? SAVE_TITLE : "").append("\033]2;" + wantedTitle + "\007");
            sentTitle = wantedTitle;
        }
        return sequences.toString();
    }

    /** What switches off all that is on, after a copy that pacing has held back. */
    synchronized String undo() {
        StringBuilder sequences = new StringBuilder(copy);
        for (Mode mode : sent) {
            sequences.append(mode.off);
        }
        sequences.append(sentShape == CursorShape.DEFAULT ? "" : shape(CursorShape.DEFAULT));
        return sequences.append(sentTitle == null ? "" : RESTORE_TITLE).toString();
    }

    /** Records that {@link #undo} has been written. */
    synchronized void undone() {
        copy = "";
        sent.clear();
        sentShape = CursorShape.DEFAULT;
        sentTitle = null;
        changed = true;
    }

    private static String shape(CursorShape shape) {
        int number = switch (shape) {
            case DEFAULT -> 0;
            case BLINKING_BLOCK -> 1;
            case BLOCK -> 2;
            case BLINKING_UNDERLINE -> 3;
            case UNDERLINE -> 4;
            case BLINKING_BAR -> 5;
            case BAR -> 6;
        };
        return "\033[" + number + " q";
    }
}
