package dev.offpad.examples.menu;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs the example that its first argument names, or lists them all. */
public final class Menu {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private Menu() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        int status = run(Path.of(System.getProperty("offpad.root", ".")), System.out, System.err, arguments);
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(Path root, PrintStream out, PrintStream err, String... arguments)
            throws IOException, ReflectiveOperationException {
        List<Example> examples = Example.allIn(root);
        if (arguments.length == 0 || arguments[0].equals("--help") || arguments[0].equals("-h")) {
            list(examples, out);
            return 0;
        }
        for (Example example : examples) {
            if (example.name().equalsIgnoreCase(arguments[0])) {
                return start(example, Arrays.copyOfRange(arguments, 1, arguments.length), err);
            }
        }
        String names = examples.stream().map(Example::name).collect(joining(", "));
        report(err, "there is no example '" + arguments[0] + "'; choose one of: " + names);
        return MISUSED;
    }

    private static void list(List<Example> examples, PrintStream out) throws IOException {
        out.println("Usage: offpad example NAME");
        for (Example example : examples) {
            out.printf("  %-9s %s%n", example.name(), example.summary());
        }
        out.println("Each is one file in " + Example.FOLDER + ".");
    }

    /** A missing terminal or a bad setting is one line. Anything else is a fault, and keeps its stack trace. */
    private static int start(Example example, String[] arguments, PrintStream err) throws ReflectiveOperationException {
        try {
            example.run(arguments);
            return 0;
        } catch (InvocationTargetException failure) {
            Throwable cause = failure.getTargetException();
            if (cause instanceof IOException
                    || cause instanceof UncheckedIOException
                    || cause instanceof IllegalArgumentException) {
                report(err, String.valueOf(cause.getMessage()));
            } else {
                cause.printStackTrace(err);
            }
            return FAILED;
        }
    }

    /** The message may quote an argument, which must not act on the terminal. */
    private static void report(PrintStream err, String message) {
        err.println("offpad example: " + message.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?"));
    }
}
