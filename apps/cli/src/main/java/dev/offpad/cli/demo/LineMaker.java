package dev.offpad.cli.demo;

import dev.offpad.Style;
import dev.offpad.Surface;
import java.util.List;
import java.util.SplittableRandom;

/** Makes up the log of a web shop, the same each time, and draws it straight into a surface. */
final class LineMaker {
    /** Where a line's level begins. */
    static final int LEVEL_COL = 14;

    /** Where a line's latency begins, after its level and service. */
    static final int LATENCY_COL = 29;

    private static final int MESSAGE_COL = 43;
    private static final int FIELDS_COL = 82;
    private static final int BAR_COLS = 5;
    private static final int SLOWEST_MILLIS = 999;
    private static final int MILLIS_PER_DAY = 86_400_000;
    private static final String EIGHTHS = " ▏▎▍▌▋▊▉█";

    /** In a message, # stands for a number. */
    private record Entry(String level, Style style, String service, int typicalMillis, String message) {}

    private static final List<Entry> ROUTINE = List.of(
            info("gateway", 40, "GET /api/orders/# ok"),
            info("gateway", 25, "GET /api/products?page=# ok"),
            info("gateway", 90, "POST /api/cart/#/items created"),
            info("auth", 15, "session # renewed"),
            info("search", 120, "indexed # documents"),
            info("search", 70, "query «crème brûlée»: # hits"),
            info("orders", 60, "注文 # を受け付けました"),
            info("stock", 30, "库存已更新，剩余 # 件"),
            info("billing", 150, "결제 # 승인 완료"),
            info("mailer", 110, "Письмо # отправлено"),
            info("deploy", 200, "🚀 build # is live"),
            info("shipping", 80, "📦 parcel # left the depot"),
            new Entry("DEBUG", Theme.FAINT, "cache", 3, "hit for product:#"),
            new Entry("DEBUG", Theme.FAINT, "cache", 6, "evicted # entries"),
            new Entry("DEBUG", Theme.FAINT, "queue", 9, "committed offset #"),
            new Entry("WARN", Theme.AMBER, "database", 520, "🐢 slow query read # rows"));

    private static final List<Entry> FAILURES = List.of(
            failure("billing", "charge # timed out"),
            failure("database", "deadlock in transaction #"),
            failure("gateway", "🔥 upstream # refused to connect"),
            failure("stock", "在庫 # の確保に失敗しました"));

    private static final List<String> REGIONS = List.of("eu-west", "eu-north", "us-east", "ap-south");

    private final SplittableRandom random = new SplittableRandom(1);
    private long clock = 9 * 3_600_000L;

    /** Draws one line into a blank row. */
    void draw(Surface surface, int row, boolean fails) {
        Entry entry = pick(fails ? FAILURES : ROUTINE);
        clock = (clock + random.nextInt(16)) % MILLIS_PER_DAY;
        drawClock(surface, row);
        surface.print(row, LEVEL_COL, entry.level(), entry.style());
        surface.print(row, LEVEL_COL + 6, entry.service(), Theme.BLUE);
        drawLatency(surface, row, (int) Math.min(SLOWEST_MILLIS, entry.typicalMillis() * random.nextDouble(0.4, 1.8)));
        drawMessage(surface, row, entry);
        surface.print(row, FIELDS_COL, "trace=", Theme.BORDER);
        surface.setStyle(Theme.BORDER);
        printDigits(surface, random.nextLong(1L << 48), 16, 12, '0');
        surface.print(" region=");
        surface.print(pick(REGIONS));
    }

    private void drawClock(Surface surface, int row) {
        surface.moveCursor(row, 1);
        surface.setStyle(Theme.FAINT);
        printDigits(surface, clock / 3_600_000, 10, 2, '0');
        surface.print(":");
        printDigits(surface, clock / 60_000 % 60, 10, 2, '0');
        surface.print(":");
        printDigits(surface, clock / 1000 % 60, 10, 2, '0');
        surface.print(".");
        printDigits(surface, clock % 1000, 10, 3, '0');
    }

    private static void drawLatency(Surface surface, int row, int millis) {
        surface.moveCursor(row, LATENCY_COL);
        surface.setStyle(heat(millis));
        printDigits(surface, millis, 10, 3, ' ');
        surface.print(" ms ");
        int eighths = 1 + (int) (Math.sqrt((double) millis / SLOWEST_MILLIS) * (BAR_COLS * 8 - 1));
        for (int left = eighths; left > 0; left -= 8) {
            surface.printCodePoint(EIGHTHS.charAt(Math.min(8, left)));
        }
    }

    private void drawMessage(Surface surface, int row, Entry entry) {
        String message = entry.message();
        int mark = message.indexOf('#');
        Style style = entry.style().equals(Theme.GREEN) ? Style.PLAIN : entry.style();
        surface.moveCursor(row, MESSAGE_COL);
        surface.setStyle(style);
        surface.print(message, 0, mark);
        surface.setStyle(Theme.PURPLE);
        surface.printNumber(random.nextLong(10, 10_000));
        surface.setStyle(style);
        surface.print(message, mark + 1, message.length());
    }

    private static void printDigits(Surface surface, long value, int radix, int width, char padding) {
        if (width > 1) {
            if (value >= radix) {
                printDigits(surface, value / radix, radix, width - 1, padding);
            } else {
                for (int i = 1; i < width; i++) {
                    surface.printCodePoint(padding);
                }
            }
        }
        surface.printCodePoint(Character.forDigit((int) (value % radix), radix));
    }

    private static Style heat(int millis) {
        if (millis < 150) {
            return Theme.GREEN;
        }
        return millis < 600 ? Theme.AMBER : Theme.RED;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Entry info(String service, int typicalMillis, String message) {
        return new Entry("INFO", Theme.GREEN, service, typicalMillis, message);
    }

    private static Entry failure(String service, String message) {
        return new Entry("ERROR", Theme.RED, service, SLOWEST_MILLIS, message);
    }
}
