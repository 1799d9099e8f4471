package dev.offpad.cli.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.agent.link.SocketFolder;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A process for a test to attach to. {@code -Dhost.java.home=DIR} runs the JVMs on another JDK. */
final class Child implements AutoCloseable {
    private static final String JAVA_HOME = System.getProperty("host.java.home", System.getProperty("java.home"));
    // From Java 21, the JVM itself warns of any agent that is loaded dynamically.
    private static final String AGENT_WARNING = "WARNING: .*([aA]gent|serviceability).*";

    private final Process process;
    private final BufferedReader output;

    /** Forty idle threads with names that sort last, until standard input ends. */
    static final class Shop {
        private Shop() {}

        public static void main(String[] args) throws IOException {
            for (int i = 10; i < 50; i++) {
                Thread thread = new Thread(Shop::idle, "worker-" + i);
                thread.setDaemon(true);
                thread.start();
            }
            System.out.println("ready");
            System.in.readAllBytes();
        }

        private static void idle() {
            while (true) {
                LockSupport.park();
            }
        }
    }

    /** Starts a command that prints {@code ready}. */
    Child(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.endsWith("_OPTIONS"));
        process = builder.start();
        output = process.inputReader(UTF_8);
        assertThat(output.readLine()).isEqualTo("ready");
    }

    static Child jvm(String... options) throws IOException {
        return new Child(java(Shop.class, options));
    }

    static Child troubled(String... options) throws IOException {
        return new Child(java(Trouble.class, options));
    }

    static List<String> java(Class<?> main, String... options) {
        List<String> command = new ArrayList<>(List.of(JAVA_HOME + "/bin/java"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", Path.of("target", "test-classes").toString(), main.getName()));
        return command;
    }

    static int javaRelease() throws IOException {
        return Integer.parseInt(
                Files.readString(Path.of(JAVA_HOME, "release")).replaceFirst("(?s).*JAVA_VERSION=\"([0-9]+).*", "$1"));
    }

    /** Starts one kind of {@link Trouble}, and waits until it has. */
    void cause(char trouble) throws IOException {
        process.getOutputStream().write(trouble);
        process.getOutputStream().flush();
        for (int next = output.read(); next != trouble; next = output.read()) {
            assertThat((char) next + output.readLine()).matches(AGENT_WARNING);
        }
    }

    Target target(Path sockets) throws IOException {
        return new Target(
                process.pid(), Jvm.verify(process.pid(), SocketFolder.currentUser()), SocketFolder.open(sockets));
    }

    /** A shell that reports SIGQUIT on its output, run through the given command if there is one. */
    static Child shell(String... through) throws IOException {
        List<String> command = new ArrayList<>(List.of(through));
        command.addAll(List.of("bash", "-c", "trap 'echo SIGQUIT' QUIT; echo ready; read line; exit 0"));
        return new Child(command);
    }

    String pid() {
        return Long.toString(process.pid());
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    void signal(String name) throws IOException {
        Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid()).start();
        assertThat(kill.onExit().join().exitValue()).isZero();
    }

    /** Ends its input, and checks that it ends well and has printed nothing: no thread dump, no stack trace. */
    void finishUndisturbed() throws IOException {
        process.getOutputStream().close();
        assertThat(output.lines()).allMatch(line -> line.matches(AGENT_WARNING));
        assertThat(process.onExit().join().exitValue()).isZero();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        new File("/tmp/.java_pid" + pid()).delete();
    }
}
