package dev.offpad.cli.command;

import java.nio.file.Path;
import java.util.List;

/**
 * An option of a command, and the key to its value in the {@link Arguments}.
 *
 * @param <T> its value: {@code Boolean} for a flag, which takes none
 */
public final class Option<T> {
    final Class<T> type;
    final String label;
    final String description;
    final List<String> names;
    final boolean repeats;

    private Option(Class<T> type, String label, String description, String... names) {
        this(type, false, label, description, names);
    }

    private Option(Class<T> type, boolean repeats, String label, String description, String... names) {
        this.repeats = repeats;
        this.type = type;
        this.label = label;
        this.description = description;
        this.names = List.of(names);
    }

    public static Option<Boolean> flag(String description, String... names) {
        return new Option<>(Boolean.class, "", description, names);
    }

    public static Option<String> text(String label, String description, String... names) {
        return new Option<>(String.class, label, description, names);
    }

    /** One that can be given again, and whose value may look like an option. See {@link Arguments#all}. */
    public static Option<String> texts(String label, String description, String... names) {
        return new Option<>(String.class, true, label, description, names);
    }

    public static Option<Long> number(String label, String description, String... names) {
        return new Option<>(Long.class, label, description, names);
    }

    public static Option<Path> path(String label, String description, String... names) {
        return new Option<>(Path.class, label, description, names);
    }

    boolean isFlag() {
        return type == Boolean.class;
    }
}
