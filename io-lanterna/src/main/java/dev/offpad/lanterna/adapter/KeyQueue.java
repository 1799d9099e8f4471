package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.input.MouseAction;
import com.googlecode.lanterna.input.MouseActionType;
import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.Event.Mouse.Action;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Turns offpad's events into Lanterna's input for one pane, and holds that until any thread reads it. */
public final class KeyQueue {
    private final Deque<KeyStroke> strokes = new ArrayDeque<>();
    private boolean ended;
    private boolean dragging;

    /** Returns whether the event is for the pane. */
    public synchronized boolean offer(Event event, Window pane) {
        int before = strokes.size();
        if (ended) {
            return false;
        } else if (event instanceof Event.Key key) {
            add(key);
        } else if (event instanceof Event.Mouse mouse) {
            add(mouse, pane);
        } else if (event instanceof Event.Paste paste) {
            // Enter or Tab would move the focus, and the rest of the text would work other widgets.
            paste.text().chars().forEach(unit -> type(Character.isISOControl(unit) ? ' ' : (char) unit, false, false));
        } else if (event instanceof Event.HangUp) {
            ended = true;
        }
        notifyAll();
        return ended || strokes.size() > before;
    }

    public synchronized void setEnded(boolean newEnded) {
        ended = newEnded;
        notifyAll();
    }

    /** The end is told to every caller, as a dialog's loop and the loop around it must both see it. */
    public synchronized @Nullable KeyStroke poll() {
        return strokes.isEmpty() && ended ? new KeyStroke(KeyType.EOF) : strokes.poll();
    }

    public synchronized KeyStroke take() throws InterruptedIOException {
        KeyStroke stroke = poll();
        for (; stroke == null; stroke = poll()) {
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted while waiting for a key");
            }
        }
        return stroke;
    }

    private void add(Event.Key key) {
        KeyType type = KeyStrokes.toKeyType(key);
        if (type != KeyType.Character) {
            strokes.add(new KeyStroke(type, key.ctrl(), key.alt(), key.shift() && type != KeyType.ReverseTab));
            return;
        }
        for (char unit : Character.toChars(key.codePoint())) {
            type(unit, key.ctrl(), key.alt());
        }
    }

    private void type(char unit, boolean ctrl, boolean alt) {
        strokes.add(new KeyStroke(unit, ctrl, alt));
    }

    private void add(Event.Mouse mouse, Window pane) {
        int row = mouse.row() - pane.top();
        int col = mouse.col() - pane.left();
        boolean inside = pane.area().contains(row, col);
        boolean continues = mouse.action() == Action.DRAG || mouse.action() == Action.RELEASE;
        if (continues ? dragging : inside) {
            TerminalPosition at = new TerminalPosition(
                    Math.max(0, Math.min(col, pane.cols() - 1)), Math.max(0, Math.min(row, pane.rows() - 1)));
            switch (mouse.action()) {
                case PRESS -> strokes.add(new MouseAction(MouseActionType.CLICK_DOWN, mouse.button(), at));
                case DRAG -> strokes.add(new MouseAction(MouseActionType.DRAG, mouse.button(), at));
                case RELEASE -> strokes.add(new MouseAction(MouseActionType.CLICK_RELEASE, mouse.button(), at));
                // Lanterna numbers the wheel's directions as buttons.
                case WHEEL_UP -> strokes.add(new MouseAction(MouseActionType.SCROLL_UP, 4, at));
                case WHEEL_DOWN -> strokes.add(new MouseAction(MouseActionType.SCROLL_DOWN, 5, at));
                default -> {}
            }
        }
        dragging = mouse.action() == Action.PRESS ? inside : dragging && mouse.action() != Action.RELEASE;
    }
}
