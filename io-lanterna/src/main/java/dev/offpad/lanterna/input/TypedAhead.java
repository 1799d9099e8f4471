package dev.offpad.lanterna.input;

import dev.offpad.lanterna.Event;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** What was typed on a terminal and read, but not polled before its display closed. The next display there gets it. */
public final class TypedAhead {
    private static final Map<Object, List<Event>> BY_TERMINAL = new WeakHashMap<>();

    private TypedAhead() {}

    public static synchronized void keep(Object terminal, Inbox closed) {
        List<Event> typing = closed.takeTyping();
        if (!typing.isEmpty()) {
            BY_TERMINAL.put(terminal, typing);
        }
    }

    /** A display that has not asked for pastes gets one as keys, as it would from the terminal. */
    public static synchronized void deliver(Object terminal, Inbox opened, boolean pastes) {
        List<Event> typing = BY_TERMINAL.remove(terminal);
        for (Event event : typing == null ? List.<Event>of() : typing) {
            if (event instanceof Event.Paste paste && !pastes) {
                paste.text().codePoints().forEach(codePoint -> opened.add(Sequences.character(codePoint, false)));
            } else {
                opened.add(event);
            }
        }
    }
}
