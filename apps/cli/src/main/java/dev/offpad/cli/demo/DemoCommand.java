package dev.offpad.cli.demo;

import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the demo on the terminal, or without one if there is none. */
@Command(
        name = "demo",
        mixinStandardHelpOptions = true,
        description = {
            "Show what the engine can do, and what each frame costs.",
            "Without a terminal, print the last screen and the figures instead."
        },
        footer = {
            "",
            "Keys: space pauses; the arrows move over the pad; f lifts the limit of 60",
            "frames a second; w hides the window; q quits."
        })
public final class DemoCommand implements Callable<Integer> {
    private static final long FRAMES_WITHOUT_TERMINAL = 5_000;

    /** The scene moves 60 times a second, so only the key that speeds it up comes near this. */
    private static final int MOST_FRAMES_PER_SECOND = 1000;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "Stop after N frames. Default without a terminal: " + FRAMES_WITHOUT_TERMINAL + ".")
    private @Nullable Long frames;

    @Override
    public Integer call() throws IOException {
        if (frames != null && frames < 1) {
            throw new ParameterException(spec.commandLine(), "--frames must be at least 1, not " + frames);
        }
        LanternaDisplay terminal;
        try {
            terminal = LanternaDisplay.open(Options.fullScreen().paced(MOST_FRAMES_PER_SECOND));
        } catch (IOException noTerminal) {
            String report = Offscreen.run(Objects.requireNonNullElse(frames, FRAMES_WITHOUT_TERMINAL));
            // As bytes, because the platform's charset may not hold the screen's characters.
            System.out.writeBytes(report.getBytes(StandardCharsets.UTF_8));
            System.out.flush();
            return ExitCode.OK;
        }
        try (terminal) {
            new Show(terminal).run(Objects.requireNonNullElse(frames, Long.MAX_VALUE));
        }
        return ExitCode.OK;
    }
}
