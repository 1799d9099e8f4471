package dev.offpad.cli.demo;

import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.Command;
import dev.offpad.cli.command.MisuseException;
import dev.offpad.cli.command.Option;
import dev.offpad.cli.command.Syntax;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Runs the demo on the terminal, or without one if there is none. */
public final class DemoCommand implements Command {
    private static final long FRAMES_WITHOUT_TERMINAL = 5_000;

    /** The scene moves 60 times a second, so only the key that speeds it up comes near this. */
    private static final int MOST_FRAMES_PER_SECOND = 1000;

    private static final Option<Long> FRAMES = Option.number(
            "N", "Stop after N frames. Default without a terminal: " + FRAMES_WITHOUT_TERMINAL + ".", "--frames");
    private static final Syntax SYNTAX = new Syntax(
            "demo",
            List.of(
                    "Show what the engine can do, and what each frame costs.",
                    "Without a terminal, print the last screen and the figures instead."),
            Syntax.Operands.NONE,
            List.of(FRAMES),
            List.of(
                    "",
                    "Keys: space pauses; the arrows move over the pad; f lifts the limit of 60",
                    "frames a second; w hides the window; q quits."));

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public int run(Arguments given) throws IOException, MisuseException {
        Long frames = given.get(FRAMES);
        if (frames != null && frames < 1) {
            throw new MisuseException("--frames must be at least 1, not " + frames);
        }
        LanternaDisplay terminal;
        try {
            terminal = LanternaDisplay.open(Options.fullScreen().paced(MOST_FRAMES_PER_SECOND));
        } catch (IOException noTerminal) {
            String report = Offscreen.run(Objects.requireNonNullElse(frames, FRAMES_WITHOUT_TERMINAL));
            // As bytes, because the platform's charset may not hold the screen's characters.
            System.out.writeBytes(report.getBytes(StandardCharsets.UTF_8));
            System.out.flush();
            return SUCCEEDED;
        }
        try (terminal) {
            new Show(terminal).run(Objects.requireNonNullElse(frames, Long.MAX_VALUE));
        }
        return SUCCEEDED;
    }
}
