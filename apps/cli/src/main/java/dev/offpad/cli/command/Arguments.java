package dev.offpad.cli.command;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a command was given. */
public record Arguments(Map<Option<?>, Object> values, List<String> operands) {
    public boolean has(Option<Boolean> flag) {
        return Boolean.TRUE.equals(values.get(flag));
    }

    /** Null if the option was not given. */
    public <T> @Nullable T get(Option<T> option) {
        return option.type.cast(values.get(option));
    }
}
