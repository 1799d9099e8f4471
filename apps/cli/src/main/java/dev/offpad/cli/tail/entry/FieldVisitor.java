package dev.offpad.cli.tail.entry;

import java.util.List;

/** Takes a line's fields in order. */
interface FieldVisitor {
    /** Returns whether it wants more. */
    boolean visit(String name, String value);

    /** Keeps them all. */
    record Collector(List<Field> fields) implements FieldVisitor {
        @Override
        public boolean visit(String name, String value) {
            return fields.add(new Field(name, value));
        }
    }
}
