package dev.offpad.cli;

import dev.offpad.cli.command.Command;
import dev.offpad.cli.command.FullParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The whole of {@code offpad} in picocli: for help, the version, errors, and arguments that are not plain. It
 * implements picocli's interfaces itself, as lambdas of them can crash JDK 17 while it writes a class data archive.
 */
final class FullCommandLine implements Runnable, IVersionProvider, IParameterExceptionHandler {
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    private FullCommandLine() {}

    static CommandLine of(List<Command> commands) {
        FullCommandLine root = new FullCommandLine();
        CommandSpec offpad =
                root.spec.name("offpad").mixinStandardHelpOptions(true).versionProvider(root);
        offpad.usageMessage()
                .description("Curses' pads and windows for the JVM.")
                .footer(
                        "In the source tree:",
                        "  example  Run one of the example programs, or list them.",
                        "  bench    Run the benchmarks and write perf-reports.",
                        "  replay   Play a trace of curses calls, to compare with ncurses.");
        CommandLine line = new CommandLine(offpad);
        for (Command command : commands) {
            line.addSubcommand(FullParser.specOf(command.syntax(), given -> Outcome.of(command, given, line.getErr()))
                    .versionProvider(root));
        }
        // A file's name may start with @.
        return line.setExpandAtFiles(false).setParameterExceptionHandler(root);
    }

    /** Without a subcommand, shows which there are. */
    @Override
    public void run() {
        spec.commandLine().usage(spec.commandLine().getOut());
    }

    @Override
    public String[] getVersion() throws IOException {
        Properties build = new Properties();
        try (InputStream in = FullCommandLine.class.getResourceAsStream("build.properties")) {
            build.load(in);
        }
        return new String[] {"offpad " + build.getProperty("version")};
    }

    @Override
    public int handleParseException(ParameterException misuse, String[] words) {
        CommandLine command = misuse.getCommandLine();
        String message = String.valueOf(misuse.getMessage());
        if (misuse instanceof UnmatchedArgumentException unmatched
                && command.getParent() == null
                && !unmatched.isUnknownOption()) {
            message = "Unknown command: '" + unmatched.getUnmatched().get(0) + "'";
        }
        return Outcome.misuse(command.getCommandSpec().qualifiedName(), message, command.getErr());
    }
}
