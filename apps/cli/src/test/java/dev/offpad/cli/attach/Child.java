package dev.offpad.cli.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A process for a test to attach to. {@code -Dhost.java.home=DIR} runs the JVMs on another JDK. */
final class Child implements AutoCloseable {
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
        String javaHome = System.getProperty("host.java.home", System.getProperty("java.home"));
        List<String> command = new ArrayList<>(List.of(javaHome + "/bin/java"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", Path.of("target", "test-classes").toString(), Shop.class.getName()));
        return new Child(command);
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
        // From Java 21, the JVM itself warns of any agent that is loaded dynamically.
        assertThat(output.lines()).allMatch(line -> line.matches("WARNING: .*([aA]gent|serviceability).*"));
        assertThat(process.onExit().join().exitValue()).isZero();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        new File("/tmp/.java_pid" + pid()).delete();
    }
}
