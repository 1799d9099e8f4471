package dev.offpad.cli;

import dev.offpad.cli.attach.AttachCommand;
import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.Command;
import dev.offpad.cli.command.PlainParser;
import dev.offpad.cli.demo.DemoCommand;
import dev.offpad.cli.tail.TailCommand;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code offpad} command. It picks a subcommand, and loads picocli only if the arguments are not plain. */
public final class Main {
    static final List<Command> COMMANDS = List.of(new TailCommand(), new DemoCommand(), new AttachCommand());

    private Main() {}

    public static void main(String[] words) {
        System.exit(run(words));
    }

    static int run(String... words) {
        for (Command command : COMMANDS) {
            Arguments plain = plainArguments(command, List.of(words));
            if (plain != null) {
                return Outcome.of(command, plain, new PrintWriter(System.err, false, Charset.defaultCharset()));
            }
        }
        return FullCommandLine.of(COMMANDS).execute(words);
    }

    private static @Nullable Arguments plainArguments(Command command, List<String> words) {
        return !words.isEmpty() && words.get(0).equals(command.syntax().name())
                ? PlainParser.parse(command.syntax(), words.subList(1, words.size()))
                : null;
    }
}
