package dev.offpad.cli.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/** A command's syntax as picocli's, which reads any command line, and words the help and the errors. */
public final class FullParser implements Callable<Integer> {
    private final Syntax syntax;
    private final ToIntFunction<Arguments> action;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    private FullParser(Syntax syntax, ToIntFunction<Arguments> action) {
        this.syntax = syntax;
        this.action = action;
    }

    /** A subcommand that gives its arguments to the action, and exits with what that returns. */
    public static CommandSpec specOf(Syntax syntax, ToIntFunction<Arguments> action) {
        CommandSpec spec = new FullParser(syntax, action).spec.name(syntax.name());
        spec.usageMessage()
                .description(syntax.description().toArray(String[]::new))
                .footer(syntax.footer().toArray(String[]::new));
        if (syntax.operands().most() > 0) {
            spec.addPositional(specOf(syntax.operands()));
        }
        for (Option<?> option : syntax.options()) {
            spec.addOption(specOf(option));
        }
        return spec.mixinStandardHelpOptions(true);
    }

    @Override
    public Integer call() {
        Map<Option<?>, Object> values = new HashMap<>();
        for (Option<?> option : syntax.options()) {
            String name = option.names.get(0);
            // An option that takes its own words does not count as matched.
            OptionSpec given = option.repeats
                    ? spec.findOption(name)
                    : spec.commandLine().getParseResult().matchedOption(name);
            if (given != null && given.getValue() != null) {
                values.put(option, given.getValue());
            }
        }
        List<String> operands = spec.positionalParameters().isEmpty()
                ? List.of()
                : spec.positionalParameters().get(0).stringValues();
        return action.applyAsInt(new Arguments(values, operands));
    }

    private static PositionalParamSpec specOf(Syntax.Operands operands) {
        PositionalParamSpec.Builder builder =
                PositionalParamSpec.builder().paramLabel(operands.label()).description(operands.description());
        if (operands.most() == 1) {
            builder.type(String.class).index("0");
        } else {
            builder.type(List.class).auxiliaryTypes(String.class).index("0..*");
        }
        return builder.arity("0..1").required(false).build();
    }

    private static OptionSpec specOf(Option<?> option) {
        OptionSpec.Builder builder =
                OptionSpec.builder(option.names.toArray(String[]::new)).description(option.description);
        if (option.isFlag()) {
            return builder.type(boolean.class).initialValue(false).build();
        }
        if (option.repeats) {
            builder.type(List.class).auxiliaryTypes(option.type).parameterConsumer(FullParser::addNextWord);
            return builder.paramLabel(option.label).build();
        }
        return builder.type(option.type).paramLabel(option.label).build();
    }

    /** Picocli would refuse a pattern such as {@code -verbose}, for starting like an option. */
    private static void addNextWord(Stack<String> words, ArgSpec option, CommandSpec command) {
        if (words.isEmpty()) {
            String name = ((OptionSpec) option).longestName();
            throw new ParameterException(
                    command.commandLine(),
                    "Missing required parameter for option '" + name + "' (" + option.paramLabel() + ")");
        }
        List<String> earlier = option.getValue();
        List<String> all = new ArrayList<>(earlier == null ? List.of() : earlier);
        all.add(words.pop());
        option.setValue(all);
    }
}
