package dev.offpad.cli.attach;

import dev.offpad.agent.link.HostMessage;
import dev.offpad.agent.link.ViewerMessage;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;

/** Writes a report: the agent's, or where that cannot be had, the JVM's counters and the output of {@code jstack}. */
final class Evidence {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\n\t]]");

    private final Target target;
    private final Writer out;

    private Evidence(Target target, Writer out) {
        this.target = target;
        this.out = out;
    }

    /** Throws, after writing what there is, if no stacks could be had. */
    static void write(Target target, boolean asksAgent, Writer out) throws IOException {
        Evidence evidence = new Evidence(target, out);
        try {
            String text;
            try {
                text = asksAgent ? evidence.askAgent() : evidence.lookFromOutside(target.likelyCause());
            } catch (NoReport e) {
                text = evidence.lookFromOutside(String.valueOf(e.getMessage()));
            }
            evidence.print(text);
        } finally {
            out.flush();
        }
    }

    /** Writes a new file in the current folder, and returns its path. */
    static Path save(Target target, boolean asksAgent) throws IOException {
        String time = LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss"));
        Path file = Path.of("offpad-" + target.pid() + "-" + time + ".txt");
        try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW)) {
            write(target, asksAgent, out);
        } catch (FileSystemException e) {
            throw new IOException(file.toAbsolutePath() + " cannot be created", e);
        } catch (IOException e) {
            throw new IOException(file + " is incomplete: " + e.getMessage(), e);
        }
        return file;
    }

    private String askAgent() throws NoReport {
        long deadline = System.nanoTime() + Target.PATIENCE_NANOS;
        try {
            SocketChannel channel = new Errand<>(target::connect, () -> {}).await(Target.PATIENCE_NANOS);
            if (channel == null) {
                throw target.silence();
            }
            try (Connection agent = Connection.over(channel, () -> {})) {
                return receiveReport(agent, deadline);
            }
        } catch (IOException e) {
            throw new NoReport(e);
        }
    }

    private String receiveReport(Connection agent, long firstDeadline) throws IOException {
        StringBuilder text = new StringBuilder();
        agent.send(new ViewerMessage.Hello());
        long deadline = firstDeadline;
        while (true) {
            HostMessage message = agent.await(deadline - System.nanoTime());
            if (message == null) {
                throw agent.hasEnded() ? new IOException("its agent hung up") : target.silence();
            } else if (message.kind() == HostMessage.Kind.REPORT) {
                if (message.body().length == 0) {
                    return text.toString();
                }
                text.append(message.text());
                deadline = System.nanoTime() + Target.PATIENCE_NANOS;
            } else if (Connection.offersAllKeys(message)) {
                agent.send(new ViewerMessage.Report());
            } else if (message.kind() != HostMessage.Kind.WELCOME) {
                throw new IOException("it holds the agent of an earlier release");
            }
        }
    }

    /** Prints the figures at once, and returns the stacks. */
    private String lookFromOutside(String reason) throws IOException {
        Jvm jvm = target.jvm();
        if (jvm == null) {
            throw new IOException(reason);
        }
        print(target.pid() + " " + jvm.name() + ", at " + Instant.now().truncatedTo(ChronoUnit.SECONDS)
                + "\nThis report was made from outside the JVM, because " + reason + ".\n\n");
        Counters counters = target.counters().orElse(null);
        if (counters != null) {
            print(String.join("\n", counters.figures(null)) + "\n\n");
        }
        out.flush();
        jvm.requireAttachable(AgentJar.find());
        return runJstack();
    }

    private String runJstack() throws IOException {
        Path jstack = Path.of(System.getProperty("java.home"), "bin", "jstack");
        if (!Files.isExecutable(jstack)) {
            throw new IOException("its stacks can be had only with a full JDK, and " + jstack + " is missing");
        }
        Process process = new ProcessBuilder(jstack.toString(), Long.toString(target.pid()))
                .redirectErrorStream(true)
                .start();
        try {
            byte[] output = new Errand<>(process.getInputStream()::readAllBytes, () -> {}).await(Target.PATIENCE_NANOS);
            if (output == null) {
                throw target.silence();
            }
            String text = new String(output, StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(
                        "jstack failed: " + printable(text.lines().findFirst().orElse("")));
            }
            return text;
        } finally {
            process.destroy();
        }
    }

    private void print(String text) throws IOException {
        out.write(printable(text));
    }

    private static String printable(String text) {
        return CONTROLS.matcher(text).replaceAll("?");
    }

    private static final class NoReport extends Exception {
        private static final long serialVersionUID = 1;

        NoReport(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }
}
