package dev.offpad.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.offpad.testing.Tmux;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual's programs true. A program is a block of Java with a class and a main method. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("^```java\\R(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern CLASS = Pattern.compile("^(?:public |final )*class (\\w+)", Pattern.MULTILINE);
    private static final Path README = Run.ROOT.resolve("README.md");
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    private Path folder;

    private record Program(Path page, String name, String source) {}

    @TestFactory
    Stream<DynamicTest> everyProgramCompiles() throws IOException {
        List<Program> programs = new ArrayList<>(programsIn(README));
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            for (Path page :
                    docs.filter(file -> file.toString().endsWith(".md")).toList()) {
                programs.addAll(programsIn(page));
            }
        }
        return programs.stream()
                .map(each -> dynamicTest(each.page().getFileName() + ": " + each.name(), () -> compile(each)));
    }

    @Test
    void theReadmesProgramsDrawOnATerminalAndEndAtQ() throws IOException {
        List<Program> programs = programsIn(README);
        assertThat(programs).isNotEmpty();
        for (Program program : programs) {
            String classPath = compile(program) + File.pathSeparator + CLASS_PATH;
            Path errors = folder.resolve("errors");
            try (Tmux tmux = Tmux.shell(24, 80)) {
                Tmux.State before = tmux.state();
                tmux.run(Tmux.quote(Run.JAVA, "-cp", classPath, program.name()) + " 2>" + Tmux.quote("" + errors));
                Tmux.await(
                        program.name() + " to draw",
                        () -> tmux.state().alternateScreen() ? tmux.rows() : List.<String>of(),
                        rows -> !String.join("", rows).isBlank());
                tmux.press("q");

                assertThat(tmux.awaitExit()).isZero();
                assertThat(errors).isEmptyFile();
                assertThat(tmux.state()).isEqualTo(before);
            }
        }
    }

    private Path compile(Program program) throws IOException {
        Path classes = Files.createTempDirectory(folder, "program");
        Path source = Files.writeString(classes.resolve(program.name() + ".java"), program.source());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "--release",
                        "17",
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-cp",
                        CLASS_PATH,
                        source.toString());
        assertThat(status)
                .as("%s%n%s", program.page(), messages.toString(Charset.defaultCharset()))
                .isZero();
        return classes;
    }

    private static List<Program> programsIn(Path page) throws IOException {
        List<Program> programs = new ArrayList<>();
        Matcher block = BLOCK.matcher(Files.readString(page));
        while (block.find()) {
            Matcher declaration = CLASS.matcher(block.group(1));
            if (declaration.find() && block.group(1).contains("void main(")) {
                programs.add(new Program(page, declaration.group(1), block.group(1)));
            }
        }
        return programs;
    }
}
