package dev.offpad.cli;

import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.Command;
import dev.offpad.cli.command.MisuseException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Turns the way that a command ended into an exit status, and any failure into one line on standard error. */
final class Outcome {
    private Outcome() {}

    /** Runs the command. */
    static int of(Command command, Arguments arguments, PrintWriter err) {
        String name = "offpad " + command.syntax().name();
        try {
            return command.run(arguments);
        } catch (MisuseException misuse) {
            return misuse(name, String.valueOf(misuse.getMessage()), err);
        } catch (IOException | InterruptedException | RuntimeException failure) {
            return failure(name, failure, err);
        }
    }

    static int misuse(String name, String message, PrintWriter err) {
        report(name, message + "; see '" + name + " --help'", err);
        return Command.MISUSED;
    }

    private static int failure(String name, Exception failure, PrintWriter err) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException) {
            report(name, Objects.requireNonNullElse(cause.getMessage(), cause.toString()), err);
        } else {
            report(name, "internal error: " + failure + "; OFFPAD_DEBUG=1 shows where", err);
        }
        if (System.getenv("OFFPAD_DEBUG") != null) {
            failure.printStackTrace(err);
            err.flush();
        }
        return Command.FAILED;
    }

    /** The message may quote an argument or a file's name, which must not act on the terminal. */
    private static void report(String name, String message, PrintWriter err) {
        err.println(name + ": " + message.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?"));
        err.flush();
    }
}
