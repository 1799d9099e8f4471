package dev.offpad.cli.tail.view;

/** How a structured or wrapped line is shown. */
public enum Form {
    /** Time, level, message and fields, and then its trace. */
    READABLE,
    /** As the log has it. */
    RAW,
    /** Each field on a row of its own. */
    FIELDS
}
