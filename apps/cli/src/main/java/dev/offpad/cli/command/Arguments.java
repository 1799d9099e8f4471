package dev.offpad.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a command was given. */
public record Arguments(Map<Option<?>, Object> values, List<String> operands) {
    public boolean has(Option<Boolean> flag) {
        return Boolean.TRUE.equals(values.get(flag));
    }

    /** The values of an option that repeats, in order. */
    public List<String> all(Option<String> option) {
        List<String> all = new ArrayList<>();
        for (Object value : (List<?>) values.getOrDefault(option, List.of())) {
            all.add((String) value);
        }
        return all;
    }

    /** Null if the option was not given. */
    public <T> @Nullable T get(Option<T> option) {
        return option.type.cast(values.get(option));
    }
}
