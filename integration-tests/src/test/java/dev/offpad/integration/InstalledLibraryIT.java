package dev.offpad.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.ModelTerminal;
import dev.offpad.testing.Tmux;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Builds the project in src/consumer on the library jars, and runs it with no JVM flags.
 *
 * <p>The jars go into a scratch repository. It links to everything else in the user's own, and Maven runs offline, so
 * nothing is downloaded or written there.
 */
class InstalledLibraryIT {
    private static final String VERSION = System.getProperty("offpad.version");

    @TempDir
    private static Path folder;

    private static Path repository;
    private static String jars;

    @BeforeAll
    static void installAndBuild() throws IOException {
        repository = folder.resolve("repository");
        linkAllButOffpad(Path.of(System.getProperty("maven.repository")));
        install("offpad-parent", "pom.xml", ".pom");
        for (String module : List.of("engine", "io-lanterna")) {
            install("offpad-" + module, module + "/pom.xml", ".pom");
            install("offpad-" + module, built(module, ".jar"), ".jar");
        }
        jars = pathOf(buildConsumer());
    }

    /** JUnit would warn of each link that it deletes. */
    @AfterAll
    static void removeLinks() throws IOException {
        try (Stream<Path> entries = Files.walk(repository)) {
            for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"--class-path, example.Greeting", "--module-path, --module=example/example.Greeting"})
    void aProgramDrawsOnAStream(String pathOption, String main) {
        ModelTerminal terminal = new ModelTerminal(3, 20);
        terminal.write(Run.of(Run.JAVA, pathOption, jars, main).quietOutput());

        assertThat(terminal.trimmedRows()).containsExactly("hello, 世界", "  subpad", "");
    }

    @ParameterizedTest
    @CsvSource({"--class-path, example.Greeting", "--module-path, --module=example/example.Greeting"})
    void aProgramDrawsOnTheTerminal(String pathOption, String main) {
        Path errors = folder.resolve("errors");
        try (Tmux tmux = Tmux.shell(3, 200)) {
            tmux.run(Tmux.quote(Run.JAVA, pathOption, jars, main, "terminal") + " 2>" + Tmux.quote("" + errors));
            tmux.awaitRows("hello, 世界", "  subpad", "");
            tmux.press("q");

            assertThat(tmux.awaitExit()).isZero();
            assertThat(errors).isEmptyFile();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "engine, dev.offpad, Display",
        "io-lanterna, dev.offpad.lanterna, LanternaDisplay",
        "io-jline, dev.offpad.jline, JLineDisplay"
    })
    void aLibraryIsANamedModuleWithSourcesAndJavadoc(String module, String name, String type) throws IOException {
        ModuleDescriptor descriptor = ModuleFinder.of(Run.ROOT.resolve(built(module, ".jar")))
                .find(name)
                .orElseThrow()
                .descriptor();
        String file = name.replace('.', '/') + "/" + type;

        assertThat(descriptor.exports())
                .filteredOn(exported -> !exported.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .containsExactly(name);
        assertThat(descriptor.exports())
                .flatMap(ModuleDescriptor.Exports::targets)
                .isSubsetOf("dev.offpad.lanterna", "dev.offpad.jline");
        assertThat(entries(built(module, "-sources.jar"))).contains(file + ".java");
        assertThat(entries(built(module, "-javadoc.jar"))).contains(name + "/" + file + ".html");
    }

    private static void linkAllButOffpad(Path usersRepository) throws IOException {
        linkEntries(usersRepository, repository, "dev");
        if (Files.isDirectory(usersRepository.resolve("dev"))) {
            linkEntries(usersRepository.resolve("dev"), repository.resolve("dev"), "offpad");
        }
    }

    private static void linkEntries(Path from, Path to, String except) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(each -> !each.endsWith(except)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }

    private static void install(String artifact, String source, String suffix) throws IOException {
        Path version = Files.createDirectories(repository.resolve("dev/offpad/" + artifact + "/" + VERSION));
        Files.copy(Run.ROOT.resolve(source), version.resolve(artifact + "-" + VERSION + suffix));
    }

    private static Path buildConsumer() {
        Path project = folder.resolve("consumer");
        Run.of("cp", "-R", "src/consumer", project.toString()).quietOutput();
        ProcessBuilder maven = new ProcessBuilder(
                        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                        "--batch-mode",
                        "--offline",
                        "-Dmaven.repo.local=" + repository,
                        "-Doffpad.version=" + VERSION,
                        "package")
                .directory(project.toFile());
        maven.environment().put("JAVA_HOME", Run.JAVA_HOME.toString());
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        Run build = Run.of(maven, "");
        assertThat(build.status()).as(build.out() + build.err()).isZero();
        return project.resolve("target/consumer-1.jar");
    }

    private static String pathOf(Path consumer) throws IOException {
        List<String> path = new ArrayList<>(List.of(consumer.toString()));
        try (JarFile jar = new JarFile(consumer.toFile())) {
            String dependencies = jar.getManifest().getMainAttributes().getValue("Class-Path");
            for (String dependency : dependencies.split(" ", -1)) {
                path.add(repository.resolve(dependency).toString());
            }
        }
        return String.join(File.pathSeparator, path);
    }

    private static String built(String module, String suffix) {
        return module + "/target/offpad-" + module + "-" + VERSION + suffix;
    }

    private static List<String> entries(String jar) throws IOException {
        try (JarFile file = new JarFile(Run.ROOT.resolve(jar).toFile())) {
            return file.stream().map(JarEntry::getName).toList();
        }
    }
}
