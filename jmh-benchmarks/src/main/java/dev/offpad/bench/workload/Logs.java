package dev.offpad.bench.workload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The lines that workloads show. They are printable ASCII, so that a character is a column for every contender. */
public final class Logs {
    public static final String GENERATED = "generated";

    private static final int GENERATED_LINES = 2000;
    private static final int MAX_BYTES_READ = 4 << 20;
    private static final int TAB_STOP = 8;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss,SSS", Locale.ROOT);
    private static final List<String> THREADS =
            List.of("main", "http-nio-8080-exec-%", "kafka-consumer-%", "scheduler-%", "ForkJoinPool-1-worker-%");

    /** A digit goes in place of each %, a larger number in place of each #, and an identifier in place of each $. */
    private static final List<String> MESSAGES = List.of(
            "INFO com.example.shop.web.AccessLog: GET /api/v2/orders/# 200 # bytes in %% ms trace=$",
            "INFO com.example.shop.web.AccessLog: POST /api/v2/carts/#/items 201 %%% bytes in %% ms trace=$",
            "INFO com.example.shop.orders.OrderService: Order # moved from RESERVED to PAID for customer #",
            "INFO com.example.shop.events.OffsetCommitter: Committed offset # for partition orders-% in group billing",
            "DEBUG com.example.shop.db.ConnectionPool: Pool stats (total=20, active=%, idle=1%, waiting=0)",
            "INFO com.example.shop.search.IndexWriter: Flushed segment _$ with # documents to"
                    + " /var/lib/shop/index/products/shard-%/segments in %%% ms, # deletes pending",
            "INFO com.example.shop.cache.Evictor: Evicted # entries",
            "WARN com.example.shop.payments.GatewayClient: Slow reply from 10.4.%%.1%%:8443 after %%%% ms;"
                    + " retrying with attempt % of 10",
            "INFO com.example.shop.stock.ReservationJob: Released # expired reservations in warehouse %",
            "ERROR com.example.shop.mail.Dispatcher: Could not deliver message $:"
                    + " java.net.SocketTimeoutException: Read timed out");

    private Logs() {}

    /** The start of the named file, or a generated log. */
    public static List<String> load(String name, long seed) {
        return name.equals(GENERATED) ? generate(new Random(seed)) : read(name);
    }

    /** A service's log: messages come in short runs of one kind from one thread, as they do in real ones. */
    private static List<String> generate(Random random) {
        List<String> lines = new ArrayList<>();
        LocalDateTime time = LocalDateTime.of(2024, 3, 14, 9, 26, 53);
        while (lines.size() < GENERATED_LINES) {
            String thread = fill(THREADS.get(random.nextInt(THREADS.size())), random);
            String message = MESSAGES.get(random.nextInt(MESSAGES.size()));
            int afterLevel = message.indexOf(' ');
            for (int run = 1 + random.nextInt(3); run > 0; run--) {
                time = time.plus(random.nextInt(400), ChronoUnit.MILLIS);
                lines.add(TIME.format(time) + " " + message.substring(0, afterLevel) + " [" + thread + "]"
                        + fill(message.substring(afterLevel), random));
            }
        }
        return lines;
    }

    private static String fill(String template, Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            switch (template.charAt(i)) {
                case '%' -> text.append(1 + random.nextInt(9));
                case '#' -> text.append(random.nextInt(1_000_000));
                case '$' -> text.append(HexFormat.of().toHexDigits(random.nextLong()));
                default -> text.append(template.charAt(i));
            }
        }
        return text.toString();
    }

    private static List<String> read(String path) {
        try (InputStream in = new FileInputStream(path)) {
            List<String> lines = new String(in.readNBytes(MAX_BYTES_READ), ISO_8859_1)
                    .lines()
                    .map(Logs::printable)
                    .toList();
            if (lines.stream().allMatch(String::isBlank)) {
                throw new IllegalArgumentException("the log " + path + " holds no text");
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the log " + e.getMessage(), e);
        }
    }

    private static String printable(String line) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '\t') {
                text.append(" ".repeat(TAB_STOP - text.length() % TAB_STOP));
            } else if (c >= ' ' && c <= '~') {
                text.append(c);
            }
        }
        return text.toString();
    }
}
