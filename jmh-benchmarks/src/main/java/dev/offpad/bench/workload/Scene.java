package dev.offpad.bench.workload;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import dev.offpad.bench.replay.Op;
import dev.offpad.bench.replay.Replay;
import dev.offpad.bench.replay.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What workloads are written with: a screen with a status line, a log to show and a seeded source of chance. */
final class Scene {
    static final int VIEW = 1;
    static final int STATUS = 2;
    static final Style ALERT = Style.of(Color.palette(1), Color.DEFAULT, Attribute.BOLD);

    private static final Pattern LEVELS =
            Pattern.compile("\\b(?:(ERROR|FATAL|error|[Ff]ail\\w*)|(WARN\\w*|[Ww]arn\\w*)|(INFO|notice))\\b");
    private static final Style TIMESTAMP = colored(244);
    private static final int TIMESTAMP_LENGTH = 15;
    private static final int STATUS_WIDTH = 40;

    final int rows;
    final int cols;
    final int frames;
    final Random random;

    private final Trace.Builder trace = new Trace.Builder();
    private final List<Integer> frameStarts = new ArrayList<>();
    private List<String> log;
    private boolean margins;

    Scene(Inputs inputs) {
        rows = inputs.size().rows();
        cols = inputs.size().cols();
        frames = inputs.frames();
        random = new Random(inputs.seed());
        log = Logs.load(inputs.log(), inputs.seed());
        call(Op.SCREEN, rows, cols);
        call(Op.CURS_SET, 0);
        window(STATUS, 1, cols, rows - 1, 0);
        style(STATUS, Style.PLAIN.with(Attribute.REVERSE));
    }

    static Style colored(int paletteIndex) {
        return Style.of(Color.palette(paletteIndex), Color.DEFAULT);
    }

    static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    Scene withMargins() {
        margins = true;
        return this;
    }

    Scene withLog(List<String> lines) {
        log = lines;
        return this;
    }

    String line(int index) {
        return log.get(index % log.size());
    }

    /** A number from {@code least} to {@code most}, both included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    int oneOf(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Different numbers from {@code from} up to but without {@code to}. */
    List<Integer> sample(int count, int from, int to) {
        List<Integer> all = new ArrayList<>(IntStream.range(from, to).boxed().toList());
        Collections.shuffle(all, random);
        return all.subList(0, count);
    }

    void call(Op op, int... arguments) {
        trace.add(op, arguments);
    }

    void pad(int pad, int height, int width) {
        call(Op.NEWPAD, pad, height, width);
        call(Op.LEAVEOK, pad, 1);
    }

    void window(int window, int height, int width, int top, int left) {
        call(Op.NEWWIN, window, height, width, top, left);
        call(Op.LEAVEOK, window, 1);
    }

    void style(int surface, Style style) {
        call(Op.STYLE, surface, trace.style(style));
    }

    void print(int surface, int row, int col, String text) {
        call(Op.MVWADDSTR, surface, row, col, trace.text(text));
    }

    void print(int surface, String text) {
        call(Op.WADDSTR, surface, trace.text(text));
    }

    void span(int surface, Style style, String text) {
        if (!text.isEmpty()) {
            style(surface, style);
            print(surface, text);
        }
    }

    /** One line of the log with a dim timestamp and a coloured level, cut short of {@code width} characters. */
    void logLine(int pad, int row, int index, int width) {
        logLine(pad, row, 0, index, width);
    }

    void logLine(int pad, int row, int col, int index, int width) {
        String line = prefix(line(index), width - 1);
        String timestamp = prefix(line, TIMESTAMP_LENGTH);
        String rest = line.substring(timestamp.length());
        style(pad, TIMESTAMP);
        print(pad, row, col, timestamp);
        Matcher level = LEVELS.matcher(rest);
        if (level.find()) {
            span(pad, Style.PLAIN, rest.substring(0, level.start()));
            span(pad, level.start(1) >= 0 ? ALERT : colored(level.start(2) >= 0 ? 3 : 2), level.group());
            span(pad, Style.PLAIN, rest.substring(level.end()));
        } else {
            span(pad, Style.PLAIN, rest);
        }
    }

    /** The last characters of a line of the log. */
    static String suffix(String line, int length) {
        return line.substring(Math.max(0, line.length() - length));
    }

    private static String prefix(String text, int codePoints) {
        return text.codePointCount(0, text.length()) <= codePoints
                ? text
                : text.substring(0, text.offsetByCodePoints(0, codePoints));
    }

    void filledPad(int height, int width) {
        pad(VIEW, height, width);
        for (int row = 0; row < height; row++) {
            logLine(VIEW, row, row, width);
        }
    }

    /** Stages the pad above the status line. */
    void stageView(int top, int left) {
        call(Op.PNOUTREFRESH, VIEW, top, left, 0, 0, rows - 2, cols - 1);
    }

    void show(int top, int left, String status) {
        stageView(top, left);
        finish(status);
    }

    /** Writes the status line and sends the frame. */
    void finish(String status) {
        print(STATUS, 0, 0, padded(status, STATUS_WIDTH));
        call(Op.WNOUTREFRESH, STATUS);
        call(Op.DOUPDATE);
        endFrame();
    }

    /** The first frame to end is the set-up. */
    void endFrame() {
        if (frameStarts.isEmpty()) {
            call(Op.START);
        }
        frameStarts.add(trace.position());
    }

    Script script() {
        int[] starts = frameStarts.stream().mapToInt(Integer::intValue).toArray();
        return new Script(trace.build(), starts, Replay.xterm(margins));
    }
}
