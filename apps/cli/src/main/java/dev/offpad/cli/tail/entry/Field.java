package dev.offpad.cli.tail.entry;

/** A named value of an entry. The names of nested values are joined by dots, as in {@code req.id}. */
public record Field(String name, String value) {}
