package dev.offpad.cli.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Attribute;
import dev.offpad.Capabilities;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Window;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MirrorTest {
    private static final Rect AREA = new Rect(0, 0, 7, 23);
    private static final Capabilities CAPABILITIES = Mirror.screenFor(AREA).capabilities();
    private static final List<String> WORDS = List.of(
            "worker-1", "a", "      ", " ", "▁▂█", "界界", "e\u0301", "👩‍💻", "❤️", "क्ष्मी", "\033[2J", "─".repeat(30));
    private static final List<Style> STYLES = List.of(
            Style.PLAIN,
            Style.PLAIN.with(Attribute.BOLD),
            Style.PLAIN.withForeground(Color.palette(75)).with(Attribute.REVERSE),
            Style.PLAIN.withForeground(Color.rgb(0x1f8f47)),
            Style.of(Color.palette(253), Color.palette(237), Attribute.BOLD));

    @Test
    void anyFrameGivesTheCellsThatTheAgentDrew() {
        Random random = new Random(22);
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        try (Display agent = displayOn(frame);
                Display viewer = displayOn(OutputStream.nullOutputStream())) {
            Window window = agent.newWindow(AREA);
            Mirror mirror = new Mirror(viewer);
            for (int i = 0; i < 2000; i++) {
                scribble(window, random);
                if (random.nextInt(50) == 0) {
                    agent.repaint();
                }
                window.refresh();

                mirror.play(frame.toByteArray());
                mirror.stage(AREA);

                assertThat(looksOf(viewer))
                        .as("after %s", frame.toString(UTF_8).replace('\033', '␛'))
                        .isEqualTo(looksOf(agent));
                frame.reset();
            }
        }
    }

    @Test
    void nothingThatAHostSendsReachesTheTerminalAsACommand() {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        try (Display viewer = displayOn(terminal)) {
            Mirror mirror = new Mirror(viewer);

            mirror.play("\033]0;title\007\033[99999999999;9999Hx\033[9999D\033[9999A\b\033[?1049l".getBytes(UTF_8));
            mirror.stage(AREA);
            viewer.update();

            assertThat(terminal.toString(UTF_8)).contains("]0;title").doesNotContain("\033]", "\007", "1049");
        }
    }

    private static Display displayOn(OutputStream out) {
        return Display.on(out, AREA.rows(), AREA.cols(), CAPABILITIES);
    }

    private static void scribble(Window window, Random random) {
        for (int strokes = random.nextInt(6); strokes >= 0; strokes--) {
            int row = random.nextInt(AREA.rows());
            int col = random.nextInt(AREA.cols());
            if (random.nextInt(5) == 0) {
                window.moveCursor(row, col);
                window.clearToEndOfLine();
            } else {
                String word = WORDS.get(random.nextInt(WORDS.size()));
                window.printClipped(row, col, AREA.cols() - col, word, STYLES.get(random.nextInt(STYLES.size())));
            }
        }
    }

    /** Of a blank, only the background shows. */
    private static String looksOf(Display display) {
        StringBuilder looks = new StringBuilder();
        for (int row = 0; row < AREA.rows(); row++) {
            for (int col = 0; col < AREA.cols(); col++) {
                String text = display.textAt(row, col);
                Style style = display.styleAt(row, col);
                boolean blank = text.equals(" ") && !style.has(Attribute.REVERSE);
                looks.append(text)
                        .append(blank && style.background().equals(Color.DEFAULT) ? 0 : STYLES.indexOf(style));
            }
            looks.append('\n');
        }
        return looks.toString();
    }
}
