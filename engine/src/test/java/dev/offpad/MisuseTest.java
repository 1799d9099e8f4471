package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MisuseTest extends OnTerminal {
    private final Window window = withLines(display.newWindow(4, 10, 1, 1), "kept");
    private final Window child = window.derive(2, 2, 1, 1);
    private final Pad pad = display.newPad(4, 10);

    @ParameterizedTest
    @ValueSource(
            ints = {Integer.MIN_VALUE, Integer.MIN_VALUE + 1, -1, 70_000, Integer.MAX_VALUE - 1, Integer.MAX_VALUE})
    void sizesAndPlacesOutOfRangeAreRefusedAndChangeNothing(int bad) {
        List<ThrowingCallable> calls = List.of(
                () -> display.newPad(1, bad),
                () -> display.newWindow(bad, 1, 0, 0),
                () -> display.newWindow(1, bad, 0, 0),
                () -> display.newWindow(1, 1, bad, 0),
                () -> display.newWindow(1, 1, 0, bad),
                () -> display.resize(bad, 1),
                () -> display.resize(1, bad),
                () -> pad.subpad(bad, 1, 1, 1),
                () -> pad.subpad(1, bad, 1, 1),
                () -> pad.subpad(1, 1, bad, 1),
                () -> pad.subpad(1, 1, 1, bad),
                () -> window.derive(bad, bad, 2, 2),
                () -> window.subwindow(1, 1, bad, 1),
                () -> window.subwindow(1, 1, 1, bad),
                () -> window.moveTo(bad, 0),
                () -> window.moveTo(0, bad),
                () -> child.moveInParent(bad, 0),
                () -> child.moveInParent(0, bad),
                () -> child.resize(bad, 1),
                () -> window.resize(1, bad),
                () -> window.moveCursor(bad, 0),
                () -> window.print(0, bad, "x"),
                () -> window.print(bad, 0, "x", RED),
                () -> window.print("text", 0, bad),
                () -> window.printUtf8(new byte[4], bad, 0),
                () -> window.printUtf8(new byte[4], 1, bad),
                () -> window.horizontalLine(bad, 0, 1),
                () -> window.restyle(0, bad, 1, RED),
                () -> window.setScrollRegion(0, bad),
                () -> window.touchLines(bad, 1),
                () -> window.isLineTouched(bad),
                () -> window.textAt(0, bad),
                () -> Color.palette(bad),
                () -> Color.rgb(0, bad, 0));

        assertThat(calls)
                .allSatisfy(call -> assertThatIllegalArgumentException()
                        .isThrownBy(call)
                        .withMessageContaining(Integer.toString(bad)));
        window.print("!");
        window.refresh();
        assertThat(screen()).containsExactly("", " kept!");
        assertThat(window.styleAt(0, 4)).isEqualTo(Style.PLAIN);
    }

    @Test
    void otherMisuseNamesItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> display.newPad(-1, 1))
                .withMessageContaining("rows");
        assertThatIllegalArgumentException().isThrownBy(() -> new Rect(2, 0, Integer.MAX_VALUE, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> window.insertLines(-1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> window.fill(display.area(), '\033'))
                .withMessage("U+001B takes no cell of its own");
        assertThatIllegalStateException().isThrownBy(() -> window.scroll(1)).withMessageContaining("setScrolling");
        assertThatIllegalStateException().isThrownBy(() -> window.moveInParent(0, 0));
    }

    @Test
    void aNullTextLeavesTheLastClusterOpen() {
        window.print("🇩");

        assertThatThrownBy(() -> window.insert(null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> window.print(1, 0, null, RED)).isInstanceOf(NullPointerException.class);

        window.print("🇪");
        assertThat(window.textAt(0, 4)).isEqualTo("🇩🇪");
    }

    @Test
    void everyCallOnAClosedSurfaceThrows() {
        Map<Class<?>, Object> samples = Map.of(
                int.class,
                1,
                long.class,
                1L,
                char.class,
                'x',
                boolean.class,
                true,
                byte[].class,
                new byte[1],
                CharSequence.class,
                "x",
                Style.class,
                RED,
                Rect.class,
                display.area(),
                OutputStream.class,
                OutputStream.nullOutputStream());
        pad.close();
        display.close();

        for (Surface surface : List.of(pad, window)) {
            for (Method method : surface.getClass().getMethods()) {
                if (method.getDeclaringClass() != Object.class
                        && !method.getName().equals("close")) {
                    Object[] arguments = Arrays.stream(method.getParameterTypes())
                            .map(samples::get)
                            .toArray();

                    assertThatThrownBy(() -> method.invoke(surface, arguments), method.toString())
                            .cause()
                            .isInstanceOf(IllegalStateException.class)
                            .hasMessageEndingWith("is closed");
                }
            }
        }
        assertThatIllegalStateException().isThrownBy(display::update).withMessage("the display is closed");
    }

    /** Any exception may come of this. What must not is a crash of the JVM, which would fail the whole run. */
    @Test
    void threadsThatRaceOnOneDisplayCannotCrashTheJvm() throws InterruptedException {
        Display shared = Display.on(OutputStream.nullOutputStream(), 6, 20, Terminals.CAPABLE);
        Pad[] current = {shared.newPad(5000, 20)};
        AtomicInteger finished = new AtomicInteger();
        List<Thread> threads = IntStream.range(0, 3)
                .mapToObj(seed -> new Thread(() -> {
                    Random random = new Random(seed);
                    for (int round = 0; round < 20_000; round++) {
                        race(shared, current, random);
                    }
                    finished.incrementAndGet();
                }))
                .toList();

        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }

        assertThat(finished).hasValue(3);
    }

    private static void race(Display shared, Pad[] current, Random random) {
        Pad pad = current[0];
        try {
            if (random.nextInt(50) == 0) {
                current[0] = shared.newPad(5000, random.nextInt(20, 400));
                pad.close();
            }
            pad.print(random.nextInt(5000), 0, "some text");
            pad.text(random.nextInt(5000));
        } catch (RuntimeException expected) {
            // The display belongs to one thread.
        }
    }
}
