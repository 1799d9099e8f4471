package dev.offpad.bench.replay;

import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Style;
import dev.offpad.Surface;
import dev.offpad.Window;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Plays a trace on a display: each call becomes a method of the public API, and each refusal {@link #ERR}. */
public final class Player {
    public static final String OK = "OK";
    public static final String ERR = "ERR";
    private static final int MAX_SURFACES = 4096;
    private static final int STYLE = Trace.codeOf(Op.STYLE);
    private static final int WADDSTR = Trace.codeOf(Op.WADDSTR);
    private static final int MVWADDSTR = Trace.codeOf(Op.MVWADDSTR);
    private static final int STYLE_LENGTH = Op.STYLE.length;
    private static final int WADDSTR_LENGTH = Op.WADDSTR.length;
    private static final int MVWADDSTR_LENGTH = Op.MVWADDSTR.length;

    private final Display display;
    private final Trace trace;
    private final int[] code;
    private final String[] texts;
    private final Style[] styles;
    private final @Nullable Surface[] surfaces = new Surface[MAX_SURFACES];
    private final Deque<Surface> newestFirst = new ArrayDeque<>();

    public Player(Trace trace, Display display) {
        this.display = display;
        this.trace = trace;
        code = trace.code;
        texts = trace.texts;
        styles = trace.styles;
    }

    /** Plays the calls between two positions, and returns the result of the last. */
    public String play(int from, int to) {
        String result = OK;
        int at = from;
        while (at < to) {
            try {
                // Text is nine calls in ten. With a branch for each, the next call need not wait for this one's length.
                if (code[at] == STYLE) {
                    result = style(at);
                    at += STYLE_LENGTH;
                } else if (code[at] == WADDSTR) {
                    result = result(surface(at + 1).print(texts[code[at + 2]]));
                    at += WADDSTR_LENGTH;
                } else if (code[at] == MVWADDSTR) {
                    result = result(surface(at + 1).print(code[at + 2], code[at + 3], texts[code[at + 4]]));
                    at += MVWADDSTR_LENGTH;
                } else {
                    result = playOther(trace.op(at), at);
                    at = trace.next(at);
                }
            } catch (IllegalArgumentException | IllegalStateException refusal) {
                result = ERR;
                at = trace.next(at);
            }
        }
        return result;
    }

    /** Closes what the trace made, so that it can be played again on the same display. */
    public void closeSurfaces() {
        while (!newestFirst.isEmpty()) {
            newestFirst.pop().close();
        }
    }

    // Long enough that the JIT does not compile staging and all else into the loop above.
    private String playOther(Op op, int at) {
        int[] c = code;
        switch (op) {
            case WMOVE -> surface(at + 1).moveCursor(c[at + 2], c[at + 3]);
            case DOUPDATE -> display.update();
            case WNOUTREFRESH -> window(at + 1).stage();
            case WREFRESH -> window(at + 1).refresh();
            case PNOUTREFRESH -> pad(at + 1).stage(c[at + 2], c[at + 3], c[at + 4], c[at + 5], c[at + 6], c[at + 7]);
            case PREFRESH -> pad(at + 1).refresh(c[at + 2], c[at + 3], c[at + 4], c[at + 5], c[at + 6], c[at + 7]);
            case PECHOCHAR -> {
                return echo(at);
            }
            case WSCRL, WERASE, WCLRTOEOL, WCLRTOBOT, WINSDELLN, WDELCH, BOX, MVWIN -> edit(op, at);
            case NEWPAD, NEWWIN, SUBPAD, SUBWIN, DERWIN, DUPWIN -> create(op, at);
            case IS_LINETOUCHED -> {
                return surface(at + 1).isLineTouched(c[at + 2]) ? "1" : "0";
            }
            case GETYX -> {
                return cursor(surface(at + 1));
            }
            default -> manage(op, at);
        }
        return OK;
    }

    private String style(int at) {
        surface(at + 1).setStyle(styles[code[at + 2]]);
        return OK;
    }

    private String echo(int at) {
        Surface surface = surface(at + 1);
        // On a pad, ncurses does not report a character that did not fit.
        return result(surface.echo(code[at + 2]) || surface instanceof Pad);
    }

    private void edit(Op op, int at) {
        Surface surface = surface(at + 1);
        switch (op) {
            case WSCRL -> surface.scroll(code[at + 2]);
            case WERASE -> surface.erase();
            case WCLRTOEOL -> surface.clearToEndOfLine();
            case WCLRTOBOT -> surface.clearToBottom();
            case WINSDELLN -> insertOrDeleteLines(surface, code[at + 2]);
            case WDELCH -> surface.deleteCharacter();
            case BOX -> surface.box();
            default -> window(at + 1).moveTo(code[at + 2], code[at + 3]);
        }
    }

    private static void insertOrDeleteLines(Surface surface, int count) {
        if (count < 0) {
            surface.deleteLines(-count);
        } else {
            surface.insertLines(count);
        }
    }

    private void create(Op op, int at) {
        int number = number(at + 1);
        Surface made = null;
        try {
            made = switch (op) {
                case NEWPAD -> display.newPad(code[at + 2], code[at + 3]);
                case NEWWIN -> display.newWindow(code[at + 2], code[at + 3], code[at + 4], code[at + 5]);
                case SUBPAD -> pad(at + 2).subpad(code[at + 3], code[at + 4], code[at + 5], code[at + 6]);
                case SUBWIN -> subwindow(surface(at + 2), code[at + 3], code[at + 4], code[at + 5], code[at + 6]);
                case DERWIN -> derive(surface(at + 2), code[at + 3], code[at + 4], code[at + 5], code[at + 6]);
                default -> surface(at + 2).duplicate();
            };
            newestFirst.push(made);
        } finally {
            // After a refusal the number stands for nothing, like a null pointer in C.
            surfaces[number] = made;
        }
    }

    private static Surface subwindow(Surface parent, int rows, int cols, int top, int left) {
        return parent instanceof Pad pad
                ? pad.subpad(rows, cols, top - pad.top(), left - pad.left())
                : ((Window) parent).subwindow(rows, cols, top, left);
    }

    private static Surface derive(Surface parent, int rows, int cols, int top, int left) {
        return parent instanceof Pad pad
                ? pad.subpad(rows, cols, top, left)
                : ((Window) parent).derive(rows, cols, top, left);
    }

    private void manage(Op op, int at) {
        switch (op) {
            case SCREEN, START -> {}
            case CURS_SET -> display.setCursorVisible(code[at + 1] != 0);
            case DELWIN -> delete(at + 1);
            case MVDERWIN -> surface(at + 1).moveInParent(code[at + 2], code[at + 3]);
            case SYNCOK -> surface(at + 1).setSync(code[at + 2] != 0);
            case WSYNCUP -> surface(at + 1).syncUp();
            case WSYNCDOWN -> surface(at + 1).syncDown();
            case WCURSYNCUP -> surface(at + 1).syncCursorUp();
            case TOUCHWIN -> surface(at + 1).touch();
            case UNTOUCHWIN -> surface(at + 1).untouch();
            case TOUCHLINE -> surface(at + 1).touchLines(code[at + 2], code[at + 3]);
            case SCROLLOK -> surface(at + 1).setScrolling(code[at + 2] != 0);
            case LEAVEOK -> surface(at + 1).setLeaveCursor(code[at + 2] != 0);
            case OVERLAY -> surface(at + 1).overlay(surface(at + 2));
            case OVERWRITE -> surface(at + 1).overwrite(surface(at + 2));
            case COPYWIN -> copy(surface(at + 1), surface(at + 2), at + 3);
            case WSETSCRREG -> surface(at + 1).setScrollRegion(code[at + 2], code[at + 3]);
            default -> throw new AssertionError(op);
        }
    }

    private void copy(Surface source, Surface target, int at) {
        int[] c = code;
        source.copyTo(target, c[at], c[at + 1], c[at + 2], c[at + 3], c[at + 4], c[at + 5], c[at + 6] != 0);
    }

    private void delete(int argument) {
        Surface surface = surface(argument);
        surface.close();
        newestFirst.remove(surface);
        surfaces[code[argument]] = null;
    }

    private static String cursor(Surface surface) {
        // Not +, whose first use adds tens of milliseconds to the JVM's start.
        return String.join(",", Integer.toString(surface.cursorRow()), Integer.toString(surface.cursorCol()));
    }

    private static String result(boolean succeeded) {
        return succeeded ? OK : ERR;
    }

    private int number(int argument) {
        int number = code[argument];
        if (number < 0 || number >= surfaces.length) {
            throw new IllegalArgumentException("the window's number is out of range");
        }
        return number;
    }

    private Surface surface(int argument) {
        Surface surface = surfaces[number(argument)];
        if (surface == null) {
            throw new IllegalArgumentException("no window has this number");
        }
        return surface;
    }

    private Pad pad(int argument) {
        if (surface(argument) instanceof Pad pad) {
            return pad;
        }
        throw new IllegalArgumentException("not a pad");
    }

    private Window window(int argument) {
        if (surface(argument) instanceof Window window) {
            return window;
        }
        throw new IllegalArgumentException("not a window");
    }
}
