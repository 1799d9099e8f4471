package dev.offpad.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Scrollback;
import dev.offpad.Scrollback.Position;
import dev.offpad.Style;
import dev.offpad.Underline;
import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A service's {@code System.out} in a scrollback, with a search, links, and a mouse that selects and copies. */
public final class Monitor {
    private static final Style BAR = Style.PLAIN.with(Attribute.REVERSE);
    private static final Style SUMMARY = BAR.with(Attribute.BOLD);
    private static final Style MATCH = Style.of(Color.BLACK, Color.YELLOW);
    private static final Style LINK = Style.PLAIN.withForeground(Color.BLUE).withUnderline(Underline.DOTTED);
    private static final Duration FRAME = Duration.ofMillis(33);
    private static final String KEYS = "q quit  / search  n N  ↑↓ End  w wrap  ←→ pan ";

    private final LanternaDisplay terminal;
    private final Display display;
    private final Scrollback log;
    private final Window bar;
    private final StringBuilder status = new StringBuilder();
    private final StringBuilder query = new StringBuilder();
    private final Matcher addresses = Pattern.compile("https://[!-~]{1,500}").matcher("");
    private final Matcher matches = Pattern.compile("").matcher("");
    private Rect logArea;
    private Position match = new Position(0, 0);
    private Position pressed = match;
    private boolean typing;
    private String notice = "";

    private Monitor(LanternaDisplay terminal) {
        this.terminal = terminal;
        terminal.setMouseReporting(true);
        display = terminal.display();
        display.setCursorVisible(false);
        log = display.newScrollback(1_000_000);
        log.setHighlighter(this::highlight);
        bar = display.newWindow(display.area());
        bar.setBackground(BAR);
        logArea = layOut();
    }

    public static void main(String[] arguments) throws IOException {
        PrintStream console = System.out;
        try (LanternaDisplay terminal = LanternaDisplay.open()) {
            Monitor monitor = new Monitor(terminal);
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

    private Rect layOut() {
        List<Rect> panes = display.area().splitRows(1, Rect.share(1));
        bar.place(panes.get(0));
        return panes.get(1);
    }

    private void draw() {
        log.stage(logArea);
        status.setLength(0);
        if (typing) {
            status.append(" /").append(query).append('▏');
        } else if (log.isFollowing()) {
            status.append(' ').append(log.endLine()).append(" lines · following");
        } else {
            status.append(' ').append(log.endLine()).append(" lines · held at ").append(log.topLine() + 1);
        }
        bar.erase();
        if (bar.printClipped(0, 0, bar.cols(), status.append(notice), SUMMARY) + 2 + KEYS.length() <= bar.cols()) {
            bar.print(0, bar.cols() - KEYS.length(), KEYS);
        }
        bar.refresh();
    }

    private void highlight(long line, CharSequence text, Scrollback.Marks marks) {
        for (addresses.reset(text); addresses.find(); ) {
            marks.add(addresses.start(), addresses.end(), LINK.withLink(addresses.group()));
        }
        for (matches.reset(text); !query.isEmpty() && matches.find(); ) {
            marks.add(matches.start(), matches.end(), MATCH);
        }
    }

    /** Returns whether to go on. */
    private boolean handle(Event event) {
        if (event instanceof Event.Resize) {
            logArea = layOut();
        } else if (event instanceof Event.Mouse mouse) {
            point(mouse);
        } else if (event instanceof Event.Key key) {
            notice = "";
            if (!typing) {
                command(key);
                return !key.is('q');
            }
            type(key);
        }
        return !(event instanceof Event.HangUp);
    }

    private void command(Event.Key key) {
        switch (key.code()) {
            case UP -> log.scroll(-1);
            case DOWN -> log.scroll(1);
            case PAGE_UP -> log.scroll(-logArea.rows());
            case PAGE_DOWN -> log.scroll(logArea.rows());
            case HOME -> log.scrollTo(0);
            case END -> log.setFollowing(true);
            case LEFT -> log.pan(-8);
            case RIGHT -> log.pan(8);
            default -> {}
        }
        if (key.is('w')) {
            log.setWrapping(!log.isWrapping());
        } else if (key.is('n')) {
            find(match, true);
        } else if (key.is('N')) {
            find(new Position(match.line(), match.offset() + 1), false);
        } else if (key.is('/')) {
            typing = true;
            setQuery(0, "");
        }
    }

    private void type(Event.Key key) {
        typing = key.code() != KeyCode.ENTER && key.code() != KeyCode.ESCAPE;
        switch (key.code()) {
            case CHARACTER -> setQuery(query.length(), Character.toString(key.codePoint()));
            case BACKSPACE -> setQuery(query.isEmpty() ? 0 : query.offsetByCodePoints(query.length(), -1), "");
            case ESCAPE -> setQuery(0, "");
            case ENTER -> find(new Position(log.endLine(), 0), true);
            default -> {}
        }
    }

    private void setQuery(int kept, String added) {
        query.replace(kept, query.length(), added);
        matches.usePattern(Pattern.compile(query.toString(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE));
        log.setHighlighter(this::highlight);
    }

    /** A search starts at the newest line, so its next match is an older one. */
    private void find(Position from, boolean backwards) {
        Optional<Position> found = query.isEmpty() ? Optional.empty() : log.find(matches.pattern(), from, backwards);
        found.ifPresent(log::scrollTo);
        match = found.orElse(match);
        log.select(match, new Position(match.line(), match.offset() + (found.isEmpty() ? 0 : query.length())));
        notice = found.isEmpty() ? " · no match" : "";
    }

    private void point(Event.Mouse mouse) {
        switch (mouse.action()) {
            case PRESS -> {
                pressed = log.positionAt(mouse.row(), mouse.col());
                log.select(pressed, pressed);
                notice = "";
            }
            case DRAG -> {
                log.setFollowing(false);
                // No drag can pass the last column, so there it takes the row to its end.
                log.select(pressed, log.positionAt(mouse.row(), mouse.col() + (mouse.col() + 1) / display.cols()));
            }
            case RELEASE -> copy(log.selectedText());
            case WHEEL_UP -> log.scroll(-3);
            case WHEEL_DOWN -> log.scroll(3);
            default -> {}
        }
    }

    private void copy(String text) {
        if (text.getBytes(UTF_8).length > LanternaDisplay.MAX_CLIPBOARD_BYTES) {
            notice = " · too much to copy";
        } else if (!text.isEmpty()) {
            notice = terminal.copyToClipboard(text) ? " · copied" : " · this terminal has no clipboard";
        }
    }

    /** Stands for any program that logs from several threads, and knows nothing of offpad. */
    private static final class Service {
        private static final List<String> WORKERS = List.of("orders", "billing", "search", "mailer");
        private static final List<String> MESSAGES = List.of(
                "\033[32mINFO \033[m GET /api/orders/\033[1m%d\033[m ok",
                "\033[32mINFO \033[m 注文 \033[1m%d\033[m を受け付けました",
                "\033[32mINFO \033[m 📦 a parcel left the depot: https://example.com/parcels/%d",
                "\033[2mDEBUG cache hit for product:%d\033[m",
                "\033[33mWARN \033[m a slow query read \033[1m%d\033[m rows: select name, price, stock from products"
                        + " where category = ? and price between ? and ? order by popularity desc",
                "\033[31mERROR charge %d \033[4:3mtimed out\033[24m\n\tat shop.Billing.charge(Billing.java:88)\033[m");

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
