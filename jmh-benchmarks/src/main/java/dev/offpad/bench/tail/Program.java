package dev.offpad.bench.tail;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * How to ask a viewer for the same things.
 *
 * @param follow opens at the end, following
 * @param browse opens ready to take keys
 * @param literalSearch the keys before a pattern that is plain text
 */
record Program(String name, List<String> follow, List<String> browse, String literalSearch) {
    /** At its quickest: {@code -n} counts no lines, and Ctrl-R makes a search skip the regex library. */
    static final Program LESS = new Program("less", List.of("less", "-nS", "+F"), List.of("less", "-nS"), "/\022");

    static Program offpad(Path launcher) {
        List<String> command = List.of(launcher.toAbsolutePath().toString(), "tail");
        return new Program("offpad", command, command, "/");
    }

    boolean isOffpad() {
        return !equals(LESS);
    }

    static List<String> on(List<String> command, Path file) {
        return Stream.concat(command.stream(), Stream.of(file.toString())).toList();
    }
}
