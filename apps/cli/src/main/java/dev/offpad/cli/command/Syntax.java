package dev.offpad.cli.command;

import java.util.List;

/**
 * The one definition of what a command takes, from which come its help and both of its parsers.
 *
 * @param description the help's lines before the options
 * @param footer the help's lines after them
 */
public record Syntax(
        String name, List<String> description, Operands operands, List<Option<?>> options, List<String> footer) {
    /** The arguments that are no options. A command takes none, at most one, or any number. */
    public record Operands(int most, String label, String description) {
        public static final Operands NONE = new Operands(0, "", "");

        public static Operands optional(String label, String description) {
            return new Operands(1, label, description);
        }

        public static Operands any(String label, String description) {
            return new Operands(Integer.MAX_VALUE, label, description);
        }
    }
}
