package dev.offpad.bench.report;

import com.googlecode.lanterna.screen.TerminalScreen;
import com.sun.management.OperatingSystemMXBean;
import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.measure.Plan;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jline.utils.Display;
import org.openjdk.jmh.util.Version;

/** How a run was made, and on what. */
public record Conditions(Plan plan, String command, Duration length, List<String> nativePeers) {
    void describe(Markdown page) throws IOException {
        Inputs inputs = plan.inputs();
        String log = inputs.log().equals(Logs.GENERATED)
                ? "a generated log"
                : "`" + Path.of(inputs.log()).getFileName() + "`";
        page.textTable("condition", "value");
        page.row("command", "`" + command + "`");
        page.row(
                "run",
                LocalDate.now(ZoneOffset.UTC) + ", " + length.toMinutes() + " min " + length.toSecondsPart() + " s");
        page.row("machine", machine());
        page.row("system", properties("os.name", "os.version", "os.arch"));
        page.row(
                "JDK",
                properties("java.vm.name", "java.runtime.version") + ", default collector, `" + Contender.MIN_HEAP
                        + "`");
        page.row(
                "libraries",
                "JMH " + Version.getPlainVersion() + ", " + jar(TerminalScreen.class) + ", " + jar(Display.class)
                        + nativePeers.stream().map(peer -> ", " + peer).collect(Collectors.joining()));
        page.row("input", log + ", seed " + inputs.seed() + ", " + inputs.size() + " screen, xterm-256color");
    }

    private static String properties(String... names) {
        return String.join(" ", Stream.of(names).map(System::getProperty).toList());
    }

    private static String jar(Class<?> member) {
        String path = member.getProtectionDomain().getCodeSource().getLocation().getPath();
        return path.replaceAll(".*/|\\.jar$", "").replaceFirst("-(?=\\d)", " ");
    }

    private static String machine() throws IOException {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        return processor() + system.getAvailableProcessors() + " cores, "
                + Numbers.whole(system.getTotalMemorySize() / (double) (1 << 30)) + " GiB";
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        if (!Files.isReadable(info)) {
            return "";
        }
        return Files.readAllLines(info).stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip() + ", ")
                .findFirst()
                .orElse("");
    }
}
