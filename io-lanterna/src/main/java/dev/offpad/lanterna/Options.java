package dev.offpad.lanterna;

import dev.offpad.Display;
import dev.offpad.lanterna.input.InputOptions;
import dev.offpad.lanterna.state.Settings;
import dev.offpad.lanterna.state.Settings.Switch;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;

/**
 * How {@link LanternaDisplay#open(Options)} sets up the terminal. Options are immutable: each method returns new ones.
 *
 * <pre>{@code
 * LanternaDisplay.open(Options.fullScreen().paced(60).withPaste())
 * }</pre>
 *
 * <p>A number out of its range is an {@link IllegalArgumentException}.
 */
public final class Options {
    private static final int INLINE_FRAMES_PER_SECOND = 60;
    private static final int MAX_FRAMES_PER_SECOND = 1000;
    private static final Duration MAX_ESCAPE_DELAY = Duration.ofSeconds(10);

    private final Settings settings;

    private Options(int inlineRows, int framesPerSecond, long escapeNanos, Set<Switch> switches) {
        settings = new Settings(inlineRows, framesPerSecond, escapeNanos, switches);
    }

    /** The whole of the alternate screen, and nothing else: what {@link LanternaDisplay#open()} uses. */
    public static Options fullScreen() {
        return new Options(0, 0, InputOptions.DEFAULT_ESCAPE_NANOS, Set.of());
    }

    /**
     * A display of a few rows at the cursor, under the lines that {@link LanternaDisplay#printAbove} adds to the
     * terminal's history. It is always {@link #paced}, at 60 frames a second unless you choose another rate.
     *
     * @param rows from 1 to {@link Display#MAX_SCREEN_SIZE}; the display has fewer while the terminal has
     */
    public static Options inline(int rows) {
        return new Options(checkRows(rows), INLINE_FRAMES_PER_SECOND, InputOptions.DEFAULT_ESCAPE_NANOS, Set.of());
    }

    /**
     * Lets the program update as often as it likes, without ever waiting for the terminal. Another thread sends the
     * newest frame, no more often than this and no faster than the terminal shows frames; those in between are skipped.
     *
     * @param framesPerSecond from 1 to 1,000
     */
    public Options paced(int framesPerSecond) {
        checkRange("the frames a second", framesPerSecond, MAX_FRAMES_PER_SECOND);
        return new Options(settings.inlineRows(), framesPerSecond, settings.escapeNanos(), settings.switches());
    }

    /** Makes pasted text one {@link Event.Paste}, instead of keys. */
    public Options withPaste() {
        return with(Switch.PASTE);
    }

    /** Asks for an {@link Event.Focus} when the terminal's window gains or loses the focus. */
    public Options withFocus() {
        return with(Switch.FOCUS);
    }

    /**
     * Uses the kitty keyboard protocol if the terminal confirms it. Shift-Enter then differs from Enter, and Ctrl-I
     * from Tab, and Esc needs no delay.
     */
    public Options withKittyKeyboard() {
        return with(Switch.KITTY_KEYBOARD);
    }

    /** Makes Ctrl-C a key like any other. It then no longer ends the program, even one that is stuck. */
    public Options withCtrlCAsKey() {
        return with(Switch.CTRL_C_AS_KEY);
    }

    /**
     * Sets how long Esc waits to see whether it starts a sequence: {@code ESCDELAY}. It is 100 ms at first.
     *
     * @param delay from zero to 10 seconds
     */
    public Options withEscapeDelay(Duration delay) {
        if (delay.isNegative() || delay.compareTo(MAX_ESCAPE_DELAY) > 0) {
            throw new IllegalArgumentException("the Esc delay must be from zero to 10 seconds, not " + delay);
        }
        return new Options(settings.inlineRows(), settings.framesPerSecond(), delay.toNanos(), settings.switches());
    }

    /**
     * Replaces {@code System.out} and {@code System.err} while the display is open, so that their lines go where those
     * of {@link LanternaDisplay#printAbove} do, with their colours. A stream that is redirected is left alone.
     */
    public Options withCapturedOutput() {
        return with(Switch.CAPTURED_OUTPUT);
    }

    /** Opens the terminal even if standard output is a file or a pipe, as in {@code choice=$(picker)}. */
    public Options allowingRedirectedOutput() {
        return with(Switch.REDIRECTED_OUTPUT);
    }

    /** Erases an inline display at the end, instead of leaving its last picture. A full screen always goes. */
    public Options erasedOnClose() {
        return with(Switch.ERASE_ON_CLOSE);
    }

    Settings settings() {
        return settings;
    }

    static int checkRows(int rows) {
        checkRange("an inline display's rows", rows, Display.MAX_SCREEN_SIZE);
        return rows;
    }

    private static void checkRange(String what, int value, int most) {
        if (value < 1 || value > most) {
            throw new IllegalArgumentException(what + " must be from 1 to " + most + ", not " + value);
        }
    }

    private Options with(Switch option) {
        Set<Switch> more = EnumSet.of(option);
        more.addAll(settings.switches());
        return new Options(settings.inlineRows(), settings.framesPerSecond(), settings.escapeNanos(), more);
    }
}
