package dev.offpad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.PlainSurface.Spot;
import dev.offpad.match.Matcher;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** After any appending, moving and resizing, a strict terminal shows what a plain list of lines gives. */
class ScrollbackAgainstPlainModelTest {
    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void withTextCutAnywhere(@ForAll long seed) throws IOException {
        new Run(new Random(seed)).play(120);
    }

    private static final class Run {
        private static final List<String> WORDS =
                List.of(" ", " ", "   ", "\t", "\n", "\n", "a", "ok", "org.example.Job");
        private static final List<String> CLUSTERS = List.of("日", "한", "🚀", "🇩🇪", "👍🏽", "é", "e\u0301", " \u0301");
        private static final Map<String, String> HARMLESS = Map.of("\007", "^G", "\033[2J", "^[[2J", "\rx", "^Mx");
        private static final List<String> CONTROLS =
                HARMLESS.keySet().stream().sorted().toList();

        private final Random random;
        private final Rehearsal rehearsal;
        private final Scrollback real;
        private final PlainScrollback plain;
        private Rect area;
        private Style logStyle = Style.PLAIN;

        Run(Random random) {
            this.random = random;
            rehearsal = new Rehearsal(
                    random.nextInt(1, 9), random.nextInt(1, 30), Terminals.CAPABLE, Matcher.Factory.STANDARD);
            int maxLines = random.nextInt(1, 40);
            real = rehearsal.display.newScrollback(maxLines);
            plain = new PlainScrollback(maxLines);
            area = rehearsal.display.area();
        }

        void play(int steps) throws IOException {
            show();
            for (int step = 0; step < steps; step++) {
                switch (random.nextInt(6)) {
                    case 0 -> appendStyled();
                    case 1, 2 -> appendColoured();
                    case 3 -> move();
                    default -> show();
                }
            }
            rehearsal.close();
        }

        private void appendStyled() {
            Style style = Style.of(Color.rgb(random.nextInt(1 << 24)), Color.BLUE, pick(List.of(Attribute.values())));
            style = random.nextInt(3) == 0
                    ? style.withLink("https://example.org/" + "a".repeat(random.nextInt(150)))
                    : style;
            style = random.nextInt(3) == 0 ? style.withUnderline(pick(List.of(Underline.values()))) : style;
            style = random.nextInt(3) == 0 ? style.withUnderlineColor(Color.rgb(random.nextInt(1 << 24))) : style;
            String text = word(style) + word(style);
            int cut = random.nextInt(text.length() + 1);
            // Half a surrogate pair waits for the other, and takes its style.
            real.append(text.substring(0, cut), style);
            real.append(text.substring(cut), style);
        }

        private void appendColoured() throws IOException {
            StringBuilder text = new StringBuilder();
            for (int count = random.nextInt(12); count > 0; count--) {
                text.append(
                        switch (random.nextInt(12)) {
                            case 0, 1 -> colour();
                            case 2 -> expect(pick(CONTROLS), logStyle);
                            default -> word(logStyle);
                        });
            }
            byte[] bytes = text.toString().getBytes(UTF_8);
            if (random.nextBoolean()) {
                int cut = random.nextInt(bytes.length + 1);
                real.outputStream().write(bytes, 0, cut);
                real.outputStream().write(bytes, cut, bytes.length - cut);
            } else {
                int cut = random.nextInt(text.length() + 1);
                real.append(text.substring(0, cut));
                real.append(text.substring(cut));
            }
        }

        private String colour() {
            int index = random.nextInt(256);
            if (random.nextInt(4) == 0) {
                logStyle = logStyle.withUnderline(Underline.CURLY).withUnderlineColor(Color.palette(index));
                return "\033[4:3;58;5;" + index + "m";
            }
            boolean resets = random.nextBoolean();
            logStyle = resets
                    ? Style.PLAIN
                    : logStyle.withBackground(Color.palette(index)).with(Attribute.BOLD);
            return resets ? "\033[m\033[K" : "\033[1;48;5;" + index + "m";
        }

        private String word(Style style) {
            if (random.nextInt(5) > 0) {
                String word = expect(pick(WORDS), style);
                return word.equals("\n") && random.nextBoolean() ? "\r\n" : word;
            }
            String cluster = pick(CLUSTERS);
            plain.append(new Spot(cluster, Text.width(cluster), style));
            return cluster;
        }

        private String expect(String ascii, Style style) {
            HARMLESS.getOrDefault(ascii, ascii)
                    .chars()
                    .forEach(character -> plain.append(new Spot(Character.toString(character), 1, style)));
            return ascii;
        }

        private void move() {
            int distance = random.nextInt(-9, 10);
            switch (random.nextInt(9)) {
                case 0 -> {
                    plain.setWrapping(!plain.wrapping);
                    real.setWrapping(plain.wrapping);
                }
                case 1, 2 -> {
                    real.pan(distance);
                    plain.pan(distance);
                }
                case 3 -> {
                    plain.following = !plain.following;
                    real.setFollowing(plain.following);
                }
                case 4 -> {
                    int line = random.nextInt((int) real.endLine() + 1) - 1;
                    real.scrollTo(line);
                    plain.scrollTo(line);
                }
                case 5 -> {
                    Rect screen = rehearsal.display.area();
                    int top = random.nextInt(screen.rows());
                    int left = random.nextInt(screen.cols()) * random.nextInt(2);
                    area = new Rect(top, left, screen.rows() - top, screen.cols() - left);
                }
                default -> {
                    real.scroll(distance);
                    plain.scroll(distance);
                }
            }
            show();
        }

        private void show() {
            plain.rows = area.rows();
            plain.cols = area.cols();
            real.stage(area);
            rehearsal.expect(area, plain.stage());
            rehearsal.update();
            assertThat(List.of(real.firstLine(), real.topLine(), real.isFollowing()))
                    .isEqualTo(List.of((long) plain.firstLine(), (long) plain.topLine(), plain.following));
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
