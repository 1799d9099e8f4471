package dev.offpad.cli;

import dev.offpad.cli.attach.AttachCommand;
import dev.offpad.cli.demo.DemoCommand;
import dev.offpad.cli.tail.TailCommand;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code offpad} command: picks a subcommand, and turns any failure into one line on standard error. */
@Command(
        name = "offpad",
        description = "Curses' pads and windows for the JVM.",
        mixinStandardHelpOptions = true,
        subcommands = {TailCommand.class, DemoCommand.class, AttachCommand.class},
        footer = {
            "In the source tree:",
            "  example  Run one of the example programs, or list them.",
            "  bench    Run the benchmarks and write perf-reports.",
            "  replay   Play a trace of curses calls, to compare with ncurses."
        })
public final class Main implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        CommandLine commandLine = new CommandLine(new Main())
                // A file's name may start with @.
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::reportMisuse)
                .setExecutionExceptionHandler(Main::reportFailure);
        IVersionProvider version = Main::version;
        commandLine.getCommandSpec().versionProvider(version);
        commandLine
                .getSubcommands()
                .values()
                .forEach(each -> each.getCommandSpec().versionProvider(version));
        return commandLine;
    }

    /** Without a subcommand, shows which there are. */
    @Override
    public void run() {
        spec.commandLine().usage(spec.commandLine().getOut());
    }

    private static String[] version() throws IOException {
        Properties build = new Properties();
        try (InputStream in = Main.class.getResourceAsStream("build.properties")) {
            build.load(in);
        }
        return new String[] {"offpad " + build.getProperty("version")};
    }

    private static int reportMisuse(ParameterException misuse, String[] arguments) {
        CommandLine command = misuse.getCommandLine();
        String message = misuse.getMessage();
        if (misuse instanceof UnmatchedArgumentException unmatched
                && command.getParent() == null
                && !unmatched.isUnknownOption()) {
            message = "Unknown command: '" + unmatched.getUnmatched().get(0) + "'";
        }
        report(command, message + "; see '" + command.getCommandSpec().qualifiedName() + " --help'");
        return ExitCode.USAGE;
    }

    private static int reportFailure(Exception failure, CommandLine command, ParseResult parsed) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException) {
            report(command, Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        } else {
            report(command, "internal error: " + failure + "; OFFPAD_DEBUG=1 shows where");
        }
        if (System.getenv("OFFPAD_DEBUG") != null) {
            failure.printStackTrace(command.getErr());
            command.getErr().flush();
        }
        return ExitCode.SOFTWARE;
    }

    /** The message may quote an argument or a file's name, which must not act on the terminal. */
    private static void report(CommandLine command, String message) {
        String harmless = message.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
        command.getErr().println(command.getCommandSpec().qualifiedName() + ": " + harmless);
        command.getErr().flush();
    }
}
