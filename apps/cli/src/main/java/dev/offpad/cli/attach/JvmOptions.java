package dev.offpad.cli.attach;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options that a JVM was started with, from its environment, its command line and the files that those name. */
final class JvmOptions {
    private static final Pattern WORD_OR_COMMENT = Pattern.compile("#.*|((?:\"[^\"\n]*+\"|'[^'\n]*+'|[^\\s#])++)");
    private static final Pattern FILE_OPTION = Pattern.compile("(?:@(?!@)|-XX:VMOptionsFile=|(-XX:Flags=))(.+)");
    private static final int MAX_FILE_BYTES = 16 << 20;
    private static final int MAX_NESTING = 3;

    private final Proc process;
    /** In the order in which the JVM applies them. */
    private final List<String> options = new ArrayList<>();

    private JvmOptions(Proc process) {
        this.process = process;
    }

    /** Whether the boolean flag is on. Throws if a file of options can no longer be read. */
    static boolean turnOn(Proc process, String flag) throws IOException {
        JvmOptions all = new JvmOptions(process);
        all.addVariable("JAVA_TOOL_OPTIONS");
        all.addVariable("JDK_JAVA_OPTIONS");
        List<String> words = process.commandLine();
        all.add(words.subList(0, Jvm.mainIndexIn(words)), 0);
        all.addVariable("_JAVA_OPTIONS");
        return all.options.lastIndexOf("-XX:+" + flag) > all.options.lastIndexOf("-XX:-" + flag);
    }

    private void addVariable(String name) throws IOException {
        for (String variable : process.environment()) {
            if (variable.startsWith(name + "=")) {
                add(wordsOf(variable.substring(name.length() + 1)), 0);
            }
        }
    }

    private void add(List<String> words, int nesting) throws IOException {
        for (String word : words) {
            Matcher file = FILE_OPTION.matcher(word);
            if (!file.matches() || nesting == MAX_NESTING) {
                options.add(word);
            } else if (file.group(1) == null) {
                add(wordsOf(read(file.group(2))), nesting + 1);
            } else {
                // A file of flags leaves out the prefix, and every other option overrides it.
                options.addAll(
                        0,
                        wordsOf(read(file.group(2))).stream()
                                .map(flag -> "-XX:" + flag)
                                .toList());
            }
        }
    }

    private String read(String name) throws IOException {
        Path file = process.resolve(name);
        if (!Files.isRegularFile(file) || !Files.isReadable(file) || Files.size(file) > MAX_FILE_BYTES) {
            throw new IOException("its options in " + name + " cannot be read to see whether it allows attaching");
        }
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    private static List<String> wordsOf(String text) {
        return WORD_OR_COMMENT
                .matcher(text)
                .results()
                .filter(match -> match.group(1) != null)
                .map(word -> word.group().replaceAll("[\"']", ""))
                .toList();
    }
}
