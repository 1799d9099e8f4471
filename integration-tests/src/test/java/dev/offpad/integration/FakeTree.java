package dev.offpad.integration;

import dev.offpad.testing.Tmux;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A source tree with the real launcher, and a PATH on which Maven and the JDK are scripts that tell what they got. */
final class FakeTree {
    private static final List<String> SYSTEM_TOOLS = List.of(
            "cat",
            "chmod",
            "cksum",
            "cp",
            "dirname",
            "find",
            "ln",
            "ls",
            "mkdir",
            "mktemp",
            "mv",
            "readlink",
            "rm",
            "rmdir",
            "sed",
            "sleep",
            "touch");

    private final Path root;
    private final Path tools;

    FakeTree(Path folder) throws IOException {
        root = Files.createDirectories(folder.toRealPath().resolve("my projects/off pad"));
        tools = Files.createDirectories(folder.resolve("tools"));
        for (String script : List.of("offpad", "apps/cli/src/main/sh/offpad")) {
            writeScript(root.resolve(script), Files.readString(Run.ROOT.resolve(script)));
        }
        for (String file : List.of("pom.xml", "engine/pom.xml", "apps/cli/pom.xml", "engine/src/main/A.java")) {
            write(root.resolve(file), "");
        }
        for (String name : SYSTEM_TOOLS) {
            setTool(name, "exec " + Tmux.quote(onPath(name).toString()) + " \"$@\"");
        }
        setTool("javac", "echo javac 17.0.1");
        setTool("java", """
                case $* in
                    -version) echo 'openjdk version "17.0.1"' >&2 ;;
                    *Rehearsal | *-Xshare:dump*) exit 1 ;;
                    *) echo "pid $$"; echo "locale ${LC_ALL:-}"; printf '%s\\n' "$@"; cat; exit "${STATUS:-0}" ;;
                esac""");
        setTool("mvn", """
                echo built >>builds
                echo '[INFO] chatter'
                cat >/dev/null
                while [ -f hold ]; do sleep 0.05; done
                [ ! -f broken ] || { echo '[ERROR] A.java: oops'; exit 1; }
                mkdir -p apps/agent/target apps/cli/target/dependency jmh-benchmarks/target/dependency
                touch apps/agent/target/offpad-javaagent.jar apps/cli/target/cli.jar jmh-benchmarks/target/bench.jar
                mkdir -p examples/target/dependency
                touch examples/target/examples.jar examples/target/dependency/sshd.jar
                touch apps/cli/target/dependency/engine.jar jmh-benchmarks/target/dependency/engine.jar""");
    }

    Path resolve(String path) {
        return root.resolve(path);
    }

    void setTool(String name, String body) throws IOException {
        writeScript(tools.resolve(name), "#!/bin/sh\n" + body + "\n");
    }

    void removeTool(String name) throws IOException {
        Files.delete(tools.resolve(name));
    }

    /** How many times Maven has run. */
    int builds() {
        return (int) root.resolve("builds").toFile().length() / "built\n".length();
    }

    Run launch(String... arguments) {
        return Run.of(command(root.resolve("offpad"), arguments), "");
    }

    ProcessBuilder command(Path launcher, String... arguments) {
        List<String> words = new ArrayList<>(List.of(launcher.toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).directory(tools.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", tools.toString());
        return builder;
    }

    private static Path onPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow();
    }

    private static void writeScript(Path file, String text) throws IOException {
        write(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
