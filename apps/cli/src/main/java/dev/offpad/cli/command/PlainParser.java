package dev.offpad.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual kind of command line without picocli, which takes about as long to start as the JVM. That is
 * operands, and options that stand alone, each once unless it repeats, with their values as the next word. All else,
 * and so every error and every call for help, is left to the {@link FullParser}.
 */
public final class PlainParser {
    private PlainParser() {}

    /** Reads the words after the command's name. Returns null if they are not plain. */
    public static @Nullable Arguments parse(Syntax syntax, List<String> words) {
        Map<Option<?>, Object> values = new HashMap<>();
        List<String> operands = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("-") || !word.startsWith("-")) {
                operands.add(word);
                continue;
            }
            Option<?> option = named(syntax, word);
            Object value = option == null ? null : valueOf(option, rest);
            if (option != null && value != null && option.repeats) {
                List<Object> all = new ArrayList<>((List<?>) values.getOrDefault(option, List.of()));
                all.add(value);
                values.put(option, all);
            } else if (value == null || values.put(option, value) != null) {
                return null;
            }
        }
        return operands.size() <= syntax.operands().most() ? new Arguments(values, operands) : null;
    }

    private static @Nullable Option<?> named(Syntax syntax, String name) {
        for (Option<?> option : syntax.options()) {
            if (option.names.contains(name)) {
                return option;
            }
        }
        return null;
    }

    private static @Nullable Object valueOf(Option<?> option, Iterator<String> rest) {
        if (option.isFlag()) {
            return true;
        }
        String word = rest.hasNext() ? rest.next() : "";
        if (word.isEmpty() || word.startsWith("-")) {
            return null;
        }
        try {
            if (option.type == Long.class) {
                return Long.valueOf(word);
            }
            return option.type == Path.class ? Path.of(word) : word;
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }
}
