package dev.offpad.cli.command;

import java.io.IOException;

/** A subcommand of {@code offpad}. */
public interface Command {
    int SUCCEEDED = 0;
    int FAILED = 1;
    int MISUSED = 2;

    Syntax syntax();

    /** Returns the exit status. */
    int run(Arguments arguments) throws IOException, InterruptedException, MisuseException;
}
