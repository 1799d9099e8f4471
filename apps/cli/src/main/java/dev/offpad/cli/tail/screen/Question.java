package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Query;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Prompt} asks for. Bad text is refused by an {@link IllegalArgumentException} that says why. */
interface Question {
    /** What stands before the text. */
    String lead();

    /** Shown until something is typed. */
    String hint();

    void accept(String text);

    /** The text has changed. */
    default void edit(String text) {}

    /** Takes back what {@link #edit} did. */
    default void cancel() {}

    /** A pattern switches between a regular expression and plain text. */
    default void toggleLiteral() {}

    /** What is highlighted meanwhile. */
    default @Nullable Query preview(@Nullable Query usual) {
        return usual;
    }

    /** A question that does nothing until Enter, and nothing then without text. */
    record Plain(String lead, String hint, Consumer<String> action) implements Question {
        @Override
        public void accept(String text) {
            if (!text.isBlank()) {
                action.accept(text.strip());
            }
        }
    }
}
