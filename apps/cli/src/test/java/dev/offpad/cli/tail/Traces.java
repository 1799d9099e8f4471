package dev.offpad.cli.tail;

import java.util.List;
import org.junit.jupiter.params.provider.Arguments;

/** Logs whose entries have several lines. */
public final class Traces {
    public static final String JAVA = """
            2026-03-01 12:00:01 ERROR request failed
            java.lang.IllegalStateException: ERROR in pool
            \tat shop.Cart.total(Cart.java:12)
            Caused by: java.io.IOException: closed
            and the rest of that message
            \tat shop.Store.read(Store.java:40)
            \t... 3 more
            """;
    public static final String PYTHON = """
            ERROR:root:job failed
            Traceback (most recent call last):
              File "job.py", line 3, in run
            KeyError: 'id'

            During handling of the above exception, another exception occurred:

            Traceback (most recent call last):
              File "job.py", line 5, in retry
            socket.timeout: error: timed out
            """;
    public static final String UNCAUGHT = """
            Exception in thread "main" java.lang.Error
            \tat shop.Main.main(Main.java:3)
            """;
    public static final String ALL = "2026-03-01 12:00:00 INFO ready\n" + JAVA + "2026-03-01 12:00:02 INFO served\n"
            + UNCAUGHT + "plain output\n" + PYTHON + "done\n";

    private Traces() {}

    /** A log, a pattern, and the entries that it selects. */
    public static List<Arguments> searches() {
        return List.of(
                Arguments.of(ALL, "^2026.*ERROR", JAVA),
                Arguments.of(ALL, "Store", JAVA),
                Arguments.of(ALL.replace("\n", "\r\n"), "3 more", JAVA),
                Arguments.of(ALL, "ERROR", JAVA + PYTHON),
                Arguments.of(ALL, "timed out", PYTHON),
                Arguments.of(ALL, "Main.java", UNCAUGHT),
                Arguments.of(ALL, "served|plain|done", "2026-03-01 12:00:02 INFO served\nplain output\ndone\n"));
    }
}
