package dev.offpad.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.tools.attach.VirtualMachine;
import dev.offpad.agent.link.SocketFolder;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A child JVM that runs {@link HostProgram}. {@code -Dhost.java.home=DIR} runs it on another JDK. */
final class Host implements AutoCloseable {
    static final Path AGENT_JAR = Path.of("target", "offpad-javaagent.jar").toAbsolutePath();
    static final String OWN_CLASSES = Path.of("target", "test-classes").toString();

    private final Path sockets;
    private final Path errors;
    private final Process process;
    private final BufferedReader output;

    private Host(Path scratch, List<String> options) throws IOException {
        sockets = socketsIn(scratch);
        errors = Files.createTempFile(scratch, "stderr", "");
        String javaHome = System.getProperty("host.java.home", System.getProperty("java.home"));
        List<String> command = new ArrayList<>(List.of(javaHome + "/bin/java", "-cp", OWN_CLASSES));
        command.addAll(options);
        command.add(HostProgram.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().keySet().removeIf(name -> name.endsWith("_OPTIONS"));
        process = builder.start();
        output = process.inputReader(UTF_8);
        assertThat(output.readLine()).as("%s", Files.readString(errors)).isEqualTo("ready");
    }

    static Path socketsIn(Path scratch) {
        return scratch.resolve("sockets");
    }

    static Host withoutAgent(Path scratch, String... options) throws IOException {
        return new Host(scratch, List.of(options));
    }

    static Host withAgent(Path scratch, String... options) throws IOException {
        List<String> all = new ArrayList<>(List.of(options));
        all.add("-javaagent:" + AGENT_JAR + "=" + socketsIn(scratch));
        return new Host(scratch, all);
    }

    void loadAgent() throws Exception {
        VirtualMachine machine = VirtualMachine.attach(Long.toString(pid()));
        machine.loadAgent(AGENT_JAR.toString(), sockets.toString());
        machine.detach();
    }

    long pid() {
        return process.pid();
    }

    Path socket() {
        return sockets.resolve(pid() + ".sock");
    }

    TestViewer connect() throws IOException {
        return new TestViewer(SocketFolder.open(sockets).connect(pid()).orElseThrow());
    }

    /** A viewer that has been shown its first frame. */
    TestViewer view(int rows, int cols) throws IOException {
        TestViewer viewer = connect();
        viewer.start(rows, cols);
        return viewer;
    }

    String ask(String command, String argument) {
        return ask(command + " " + URLEncoder.encode(argument, UTF_8));
    }

    String ask(String command) {
        try {
            tell(command);
            return answer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean hasAnswered() throws IOException {
        return output.ready();
    }

    String answer() throws IOException {
        String answer = output.readLine();
        assertThat(answer).as("%s", Files.readString(errors)).isNotNull();
        return answer;
    }

    void tell(String command) throws IOException {
        process.getOutputStream().write((command + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    int descriptors() {
        return new File("/proc/" + pid() + "/fd").list().length;
    }

    /** Which of the 32 standard signals it handles. */
    String caughtSignals() throws IOException {
        return field(Path.of("/proc/" + pid() + "/status"), "SigCgt").substring(8);
    }

    /** The system call that the agent's thread waits in and its arguments, the fourth being epoll's timeout. */
    List<String> agentSystemCall() {
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + pid() + "/task"))) {
            for (Path thread : threads.toList()) {
                if (field(thread.resolve("status"), "Name").equals("offpad-agent")) {
                    return List.of(Files.readString(thread.resolve("syscall")).split(" "));
                }
            }
        } catch (IOException ended) {
            // Some other thread ended during the search.
        }
        return List.of();
    }

    private static String field(Path status, String name) throws IOException {
        return Files.readAllLines(status).stream()
                .filter(line -> line.startsWith(name + ":\t"))
                .findAny()
                .orElseThrow()
                .substring(name.length() + 2);
    }

    /** Lets main return, and checks that the JVM then ends well, with nothing printed by the agent. */
    void finishQuietly() throws IOException {
        process.getOutputStream().close();
        assertThat(output.lines()).isEmpty();
        assertThat(process.onExit().join().exitValue()).isZero();
        // From Java 21, the JVM itself warns of any agent that is loaded dynamically.
        assertThat(Files.readAllLines(errors)).allMatch(line -> line.matches("WARNING: .*([aA]gent|serviceability).*"));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        new File("/tmp/.java_pid" + pid()).delete();
    }
}
