package dev.offpad.cli.attach;

import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.agent.link.ViewerMessage.Key;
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
            agent.accept(Key.HAS_ALL_KEYS);
        }
    }

    Action press(Event.Key key) {
        Key move = moveOf(key.code());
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
        agent.accept(Key.CLEAR_FILTER);
        return Action.NONE;
    }

    private void edit(Event.Key key) {
        if (key.code() == KeyCode.ENTER) {
            typing = false;
            agent.accept(Key.KEEP_FILTER);
        } else if (key.code() == KeyCode.BACKSPACE && filterLength > 0) {
            filterLength--;
            agent.accept(Key.BACKSPACE);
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
            agent.accept(Key.KEEP_FILTER);
        }
    }

    private Action toggleStack() {
        if (!agentHasStacks) {
            return Action.MISS_STACKS;
        }
        stackIsOpen = !stackIsOpen;
        agent.accept(stackIsOpen ? Key.OPEN_STACK : Key.CLOSE_STACK);
        return Action.NONE;
    }

    private Action command(int character) {
        Key meaning = meaningOf(character);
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
        agent.accept(Key.EDIT_FILTER);
        return Action.NONE;
    }

    private static boolean isCharacter(Event.Key key) {
        return key.code() == KeyCode.CHARACTER && !key.ctrl() && !key.alt();
    }

    private static @Nullable Key moveOf(KeyCode code) {
        return switch (code) {
            case UP -> Key.UP;
            case DOWN -> Key.DOWN;
            case PAGE_UP -> Key.PAGE_UP;
            case PAGE_DOWN -> Key.PAGE_DOWN;
            case HOME -> Key.HOME;
            case END -> Key.END;
            default -> null;
        };
    }

    private static @Nullable Key meaningOf(int character) {
        return switch (character) {
            case 'k' -> Key.UP;
            case 'j' -> Key.DOWN;
            case 'b' -> Key.PAGE_UP;
            case ' ' -> Key.PAGE_DOWN;
            case 'g' -> Key.HOME;
            case 'G' -> Key.END;
            case 's' -> Key.NEXT_ORDER;
            default -> null;
        };
    }
}
