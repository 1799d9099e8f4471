package dev.offpad.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Attribute;
import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Rect;
import dev.offpad.Scrollback;
import dev.offpad.Style;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/** A service that prints to {@code System.out}, shown in a scrollback. */
public final class Monitor {
    private static final Style BAR = Style.PLAIN.with(Attribute.REVERSE);
    private static final Duration FRAME = Duration.ofMillis(33);
    private static final String KEYS = "q quit  ↑↓ PgUp PgDn Home End  w wrap  ←→ pan ";

    private final Display display;
    private final Scrollback log;
    private final Pad status;

    private Monitor(Display display) {
        this.display = display;
        display.setCursorVisible(false);
        log = display.newScrollback(1_000_000);
        status = display.newPad(1, Display.MAX_SCREEN_SIZE);
        status.setBackground(BAR);
    }

    public static void main(String[] arguments) throws IOException {
        PrintStream console = System.out;
        try (LanternaDisplay terminal = LanternaDisplay.open()) {
            Monitor monitor = new Monitor(terminal.display());
            // This is all that the service needs: it goes on printing as it always did.
            System.setOut(new PrintStream(monitor.log.outputStream(), true, UTF_8));
            Service service = new Service(System.out);
            try {
                do {
                    monitor.draw();
                } while (monitor.handle(terminal.poll(FRAME)));
            } finally {
                service.stop();
                System.setOut(console);
            }
        }
    }

    private void draw() {
        int cols = display.cols();
        log.stage(new Rect(1, 0, display.rows() - 1, cols));

        String place = log.isFollowing() ? "following" : String.format(Locale.ROOT, "held at %,d", log.topLine() + 1);
        String summary = String.format(Locale.ROOT, " %,d lines · %s", log.endLine(), place);
        status.erase();
        int taken = status.printClipped(0, 0, cols, summary, BAR.with(Attribute.BOLD));
        if (taken + 2 + KEYS.length() <= cols) {
            status.print(0, cols - KEYS.length(), KEYS);
        }
        status.stage(0, 0, new Rect(0, 0, 1, cols));
        display.update();
    }

    /** Returns whether to go on. */
    private boolean handle(Event event) {
        if (!(event instanceof Event.Key key)) {
            return !(event instanceof Event.HangUp);
        }
        int page = Math.max(1, display.rows() - 2);
        switch (key.code()) {
            case UP -> log.scroll(-1);
            case DOWN -> log.scroll(1);
            case PAGE_UP -> log.scroll(-page);
            case PAGE_DOWN -> log.scroll(page);
            case HOME -> log.scrollTo(0);
            case END -> log.setFollowing(true);
            case LEFT -> log.pan(-8);
            case RIGHT -> log.pan(8);
            default -> {}
        }
        if (key.is('w')) {
            log.setWrapping(!log.isWrapping());
        }
        return !key.is('q');
    }

    /** Stands for any program that logs from several threads, and knows nothing of offpad. */
    private static final class Service {
        private static final List<String> WORKERS = List.of("orders", "billing", "search", "mailer");
        private static final List<String> MESSAGES = List.of(
                "\033[32mINFO \033[m GET /api/orders/\033[1m%d\033[m ok",
                "\033[32mINFO \033[m 注文 \033[1m%d\033[m を受け付けました",
                "\033[32mINFO \033[m 📦 parcel \033[1m%d\033[m left the depot",
                "\033[2mDEBUG cache hit for product:%d\033[m",
                "\033[33mWARN \033[m a slow query read \033[1m%d\033[m rows: select name, price, stock from products"
                        + " where category = ? and price between ? and ? order by popularity desc",
                "\033[31mERROR charge %d timed out\n\tat shop.Billing.charge(Billing.java:88)\033[m");

        private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(WORKERS.size());

        @SuppressWarnings("FutureReturnValueIgnored") // The workers run until they are stopped.
        Service(PrintStream out) {
            for (int index = 0; index < WORKERS.size(); index++) {
                String worker = WORKERS.get(index);
                threads.scheduleAtFixedRate(() -> work(out, worker), 0, 170 + 90L * index, TimeUnit.MILLISECONDS);
            }
        }

        void stop() {
            threads.shutdownNow();
        }

        /** A line is printed in pieces, and still never mixes with another thread's. */
        private static void work(PrintStream out, String worker) {
            ThreadLocalRandom random = ThreadLocalRandom.current();
            LocalTime now = LocalTime.now(ZoneId.systemDefault());
            out.printf(Locale.ROOT, "\033[2m%tT.%<tL\033[m \033[36m%-8s\033[m", now, worker);
            // The smaller of two draws, so that trouble is rare.
            int kind = Math.min(random.nextInt(MESSAGES.size()), random.nextInt(MESSAGES.size()));
            out.printf(Locale.ROOT, MESSAGES.get(kind), random.nextInt(10_000));
            out.println();
        }
    }
}
