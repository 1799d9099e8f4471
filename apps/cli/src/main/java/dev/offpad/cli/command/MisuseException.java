package dev.offpad.cli.command;

/** Arguments that have the right form but make no sense. It is reported with a pointer to the command's help. */
public final class MisuseException extends Exception {
    private static final long serialVersionUID = 1;

    public MisuseException(String message) {
        super(message);
    }
}
