package dev.offpad.cli.attach;

import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the terminal's keys into messages. It knows the mode itself, so that they work while the host is frozen. */
final class Keys {
    /** What is left for the viewer to do. */
    enum Action {
        NONE,
        QUIT,
        SAVE,
        /** A JVM keeps the agent that it loaded first. */
        MISS_STACKS,
        MISS_FILTER
    }

    private static final int MAX_FILTER_LENGTH = 100;

    private final Consumer<ViewerMessage> agent;
    private boolean agentHasStacks;
    private boolean agentHasFilter;
    private boolean stackIsOpen;
    private boolean typing;
    private int filterLength;

    Keys(Consumer<ViewerMessage> agent) {
        this.agent = agent;
    }

    void agentAnswered(boolean hasAllKeys) {
        agentHasStacks = true;
        agentHasFilter = hasAllKeys;
        if (hasAllKeys) {
            agent.accept(ViewerMessage.Key.HAS_ALL_KEYS);
        }
    }

    Action press(Event.Key key) {
        ViewerMessage.Key move = moveOf(key.code());
        if (move != null) {
            agent.accept(move);
        } else if (key.code() == KeyCode.ESCAPE) {
            return goBack();
        } else if (typing) {
            edit(key);
        } else if (key.code() == KeyCode.ENTER) {
            return toggleStack();
        } else if (isCharacter(key)) {
            return command(key.codePoint());
        }
        return Action.NONE;
    }

    private Action goBack() {
        if (stackIsOpen) {
            return toggleStack();
        }
        if (!typing && filterLength == 0) {
            return Action.QUIT;
        }
        typing = false;
        filterLength = 0;
        agent.accept(ViewerMessage.Key.CLEAR_FILTER);
        return Action.NONE;
    }

    private void edit(Event.Key key) {
        if (key.code() == KeyCode.ENTER) {
            typing = false;
            agent.accept(ViewerMessage.Key.KEEP_FILTER);
        } else if (key.code() == KeyCode.BACKSPACE && filterLength > 0) {
            filterLength--;
            agent.accept(ViewerMessage.Key.BACKSPACE);
        } else if (isCharacter(key)) {
            type(key.codePoint());
        }
    }

    void paste(String text) {
        if (typing) {
            text.strip().codePoints().forEach(this::type);
        }
    }

    private void type(int codePoint) {
        if (filterLength < MAX_FILTER_LENGTH) {
            filterLength++;
            agent.accept(new ViewerMessage.Typed(codePoint));
        }
    }

    /** Ends the typing of a filter that cannot be seen, so that {@code q} and {@code w} do what the screen says. */
    void stopTyping() {
        if (typing) {
            typing = false;
            agent.accept(ViewerMessage.Key.KEEP_FILTER);
        }
    }

    private Action toggleStack() {
        if (!agentHasStacks) {
            return Action.MISS_STACKS;
        }
        stackIsOpen = !stackIsOpen;
        agent.accept(stackIsOpen ? ViewerMessage.Key.OPEN_STACK : ViewerMessage.Key.CLOSE_STACK);
        return Action.NONE;
    }

    private Action command(int character) {
        ViewerMessage.Key meaning = meaningOf(character);
        if (meaning != null) {
            agent.accept(meaning);
        }
        return switch (character) {
            case 'q' -> Action.QUIT;
            case 'w' -> Action.SAVE;
            case '/' -> startTyping();
            default -> Action.NONE;
        };
    }

    private Action startTyping() {
        if (!agentHasFilter) {
            return Action.MISS_FILTER;
        }
        if (stackIsOpen) {
            toggleStack();
        }
        typing = true;
        agent.accept(ViewerMessage.Key.EDIT_FILTER);
        return Action.NONE;
    }

    private static boolean isCharacter(Event.Key key) {
        return key.code() == KeyCode.CHARACTER && !key.ctrl() && !key.alt();
    }

    private static ViewerMessage.@Nullable Key moveOf(KeyCode code) {
        return switch (code) {
            case UP -> ViewerMessage.Key.UP;
            case DOWN -> ViewerMessage.Key.DOWN;
            case PAGE_UP -> ViewerMessage.Key.PAGE_UP;
            case PAGE_DOWN -> ViewerMessage.Key.PAGE_DOWN;
            case HOME -> ViewerMessage.Key.HOME;
            case END -> ViewerMessage.Key.END;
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
