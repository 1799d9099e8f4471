package dev.offpad.agent.sample;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Explains CPU that no Java thread accounts for. The collector's and the compiler's threads are hidden from Java, so
 * their times come from Linux's {@code /proc}, which is read only while there is something to explain.
 */
final class UnlistedLoad {
    private static final double WORTH_EXPLAINING = 0.05;
    private static final File TASKS = new File("/proc/self/task");
    // The serial collector runs on the VM thread.
    private static final Pattern COLLECTOR =
            Pattern.compile("GC Thread|G1 |VM Thread|[XZ](Worker|Driver|Director)|Shenandoah");
    private static final Pattern COMPILER = Pattern.compile("(C1|C2|JVMCI).*Compi");
    private static final double TICKS_PER_SECOND = 100;
    private static final int USER_TIME_FIELD = 11; // counted from the one after the name

    private enum Kind {
        GC,
        JIT,
        OTHER
    }

    private record Task(Kind kind, long ticks) {}

    /** By thread ID, as of the last sample; empty if that had nothing to explain. */
    private Map<String, Task> tasks = Map.of();

    /** Splits the load of the last {@code seconds}. It takes two samples in a row to name its parts. */
    List<Sample.Share> explain(double load, double seconds) {
        Map<String, Task> before = tasks;
        tasks = Map.of();
        if (seconds > 0 && load < WORTH_EXPLAINING) {
            return List.of();
        }
        tasks = readTasks(before);
        if (seconds == 0) {
            return List.of();
        }
        if (before.isEmpty()) {
            return List.of(new Sample.Share("unlisted", load));
        }
        double collector = ticksSince(before, Kind.GC) / TICKS_PER_SECOND / seconds;
        double compiler = ticksSince(before, Kind.JIT) / TICKS_PER_SECOND / seconds;
        List<Sample.Share> shares = new ArrayList<>(List.of(
                new Sample.Share("GC", collector),
                new Sample.Share("JIT", compiler),
                new Sample.Share("other", Math.max(0, load - collector - compiler))));
        shares.sort(Comparator.comparingDouble(share -> -share.load()));
        return shares;
    }

    private double ticksSince(Map<String, Task> before, Kind kind) {
        double ticks = 0;
        for (Map.Entry<String, Task> task : tasks.entrySet()) {
            if (task.getValue().kind() == kind) {
                Task earlier = before.get(task.getKey());
                ticks += (double) Math.max(0, task.getValue().ticks() - (earlier == null ? 0 : earlier.ticks()));
            }
        }
        return ticks;
    }

    private static Map<String, Task> readTasks(Map<String, Task> before) {
        Map<String, Task> read = new HashMap<>();
        String[] ids = TASKS.list();
        for (String id : ids == null ? new String[0] : ids) {
            Task known = before.get(id);
            try {
                read.put(id, known != null && known.kind() == Kind.OTHER ? known : readTask(id));
            } catch (IOException ignored) {
                // It has just ended.
            }
        }
        return read;
    }

    private static Task readTask(String id) throws IOException {
        String stat;
        try (InputStream in = new FileInputStream(new File(TASKS, id + "/stat"))) {
            stat = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
        }
        String name = stat.substring(stat.indexOf('(') + 1);
        boolean collects = COLLECTOR.matcher(name).lookingAt();
        if (!collects && !COMPILER.matcher(name).lookingAt()) {
            return new Task(Kind.OTHER, 0);
        }
        String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", USER_TIME_FIELD + 3);
        long ticks = Long.parseLong(fields[USER_TIME_FIELD]) + Long.parseLong(fields[USER_TIME_FIELD + 1]);
        return new Task(collects ? Kind.GC : Kind.JIT, ticks);
    }
}
