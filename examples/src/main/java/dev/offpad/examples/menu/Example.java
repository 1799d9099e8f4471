package dev.offpad.examples.menu;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An example, known by its source file. */
record Example(Path source) {
    static final Path FOLDER = Path.of("examples/src/main/java/dev/offpad/examples");

    private static final Pattern FIRST_SENTENCE = Pattern.compile("(?ms)^/\\*\\*(.*?\\.)\\s");

    /** Those of a source tree, by name. */
    static List<Example> allIn(Path root) throws IOException {
        try (Stream<Path> files = Files.list(root.resolve(FOLDER))) {
            return files.filter(file -> file.getFileName().toString().matches("\\w+\\.java"))
                    .sorted()
                    .map(Example::new)
                    .toList();
        }
    }

    String name() {
        return className().toLowerCase(Locale.ROOT);
    }

    /** The first sentence of its class comment, as plain text. */
    String summary() throws IOException {
        Matcher sentence = FIRST_SENTENCE.matcher(Files.readString(source));
        return sentence.find()
                ? sentence.group(1)
                        .replaceAll("\\s*\n \\*\\s*", " ")
                        .replaceAll("\\{@\\w+ ([^}]*)}", "$1")
                        .strip()
                : "";
    }

    void run(String... arguments) throws ReflectiveOperationException {
        Class.forName("dev.offpad.examples." + className())
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }

    private String className() {
        return source.getFileName().toString().replace(".java", "");
    }
}
