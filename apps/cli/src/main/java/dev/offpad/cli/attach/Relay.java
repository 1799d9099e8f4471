package dev.offpad.cli.attach;

import dev.offpad.Display;
import dev.offpad.agent.link.HostMessage;
import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes the agent's frames to the terminal, and the terminal's keys and sizes to the agent. */
final class Relay {
    enum Ending {
        USER_LEFT,
        /** After asking in vain for a stack: a JVM keeps the agent that it loaded first. */
        USER_LEFT_OLD_AGENT,
        HOST_LEFT
    }

    private static final byte[] BELL = {7};

    private final LanternaDisplay terminal;
    private final Connection agent;
    private ViewerMessage.Screen screen;
    private boolean agentHasStacks;
    private boolean hasDashboard;
    private boolean stackIsOpen;
    private boolean missedStacks;

    Relay(LanternaDisplay terminal, Connection agent) {
        this.terminal = terminal;
        this.agent = agent;
        screen = currentScreen();
    }

    Ending run() throws IOException {
        agent.send(new ViewerMessage.Hello());
        agent.send(screen);
        while (true) {
            showWhatHasCome();
            if (agent.hasEnded()) {
                return Ending.HOST_LEFT;
            }
            Event event = terminal.poll();
            if (event instanceof Event.HangUp || (event instanceof Event.Key key && isQuit(key))) {
                return missedStacks ? Ending.USER_LEFT_OLD_AGENT : Ending.USER_LEFT;
            }
            pass(event);
        }
    }

    private void showWhatHasCome() throws IOException {
        for (HostMessage message = agent.poll(); message != null; message = agent.poll()) {
            if (message.kind() == HostMessage.Kind.FRAME) {
                terminal.relay(message.body());
                agent.send(new ViewerMessage.Shown());
                hasDashboard = true;
            } else if (message.kind() == HostMessage.Kind.HAS_STACKS) {
                agentHasStacks = true;
            } else if (message.kind() == HostMessage.Kind.DROPPED) {
                throw new IOException(message.text());
            } else if (!message.text().equals(HostMessage.PROTOCOL)) {
                throw new IOException("its agent is from another release: it speaks \"" + message.text()
                        + "\", and this command \"" + HostMessage.PROTOCOL + "\"");
            }
        }
    }

    private void pass(Event event) throws IOException {
        // The terminal's answers to queries raise its capabilities without an event of their own.
        ViewerMessage.Screen now = currentScreen();
        if (event instanceof Event.Resize || differ(now, screen)) {
            screen = now;
            agent.send(now);
        }
        if (event instanceof Event.Key key) {
            press(key);
        }
    }

    /** Linking a record's generated equals() would delay the first screen. */
    private static boolean differ(ViewerMessage.Screen one, ViewerMessage.Screen other) {
        return one.rows() != other.rows()
                || one.cols() != other.cols()
                || one.depth() != other.depth()
                || !one.features().equals(other.features());
    }

    private void press(Event.Key key) throws IOException {
        ViewerMessage.Key meaning = meaningOf(key);
        if (meaning != null) {
            agent.send(meaning);
        } else if (hasDashboard && (key.code() == KeyCode.ENTER || (stackIsOpen && key.code() == KeyCode.ESCAPE))) {
            toggleStack();
        }
    }

    private void toggleStack() throws IOException {
        if (agentHasStacks) {
            stackIsOpen = !stackIsOpen;
            agent.send(stackIsOpen ? ViewerMessage.Key.OPEN_STACK : ViewerMessage.Key.CLOSE_STACK);
        } else {
            missedStacks = true;
            terminal.relay(BELL);
        }
    }

    private ViewerMessage.Screen currentScreen() {
        Display display = terminal.display();
        return ViewerMessage.Screen.of(display.rows(), display.cols(), display.capabilities());
    }

    private boolean isQuit(Event.Key key) {
        return key.is('q') || (key.code() == KeyCode.ESCAPE && !stackIsOpen);
    }

    private static ViewerMessage.@Nullable Key meaningOf(Event.Key key) {
        return switch (key.code()) {
            case UP -> ViewerMessage.Key.UP;
            case DOWN -> ViewerMessage.Key.DOWN;
            case PAGE_UP -> ViewerMessage.Key.PAGE_UP;
            case PAGE_DOWN -> ViewerMessage.Key.PAGE_DOWN;
            case HOME -> ViewerMessage.Key.HOME;
            case END -> ViewerMessage.Key.END;
            case CHARACTER -> key.ctrl() || key.alt() ? null : meaningOf(key.codePoint());
            default -> null;
        };
    }

    private static ViewerMessage.@Nullable Key meaningOf(int character) {
        return switch (character) {
            case 'k' -> ViewerMessage.Key.UP;
            case 'j' -> ViewerMessage.Key.DOWN;
            case 'b' -> ViewerMessage.Key.PAGE_UP;
            case ' ' -> ViewerMessage.Key.PAGE_DOWN;
            case 'g' -> ViewerMessage.Key.HOME;
            case 'G' -> ViewerMessage.Key.END;
            case 's' -> ViewerMessage.Key.NEXT_ORDER;
            default -> null;
        };
    }
}
