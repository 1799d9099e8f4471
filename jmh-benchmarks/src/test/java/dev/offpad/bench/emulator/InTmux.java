package dev.offpad.bench.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Capabilities;
import dev.offpad.bench.measure.Sight;
import dev.offpad.testing.Tmux;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * tmux, or an emulator that runs in it and is read through it. Inside, a script reports its environment and then
 * copies a named pipe to the terminal. Around it is what a user of a 24-bit xterm has.
 */
final class InTmux implements Emulator {
    private static final String AROUND =
            "env -u TMUX -u TMUX_PANE -u TERM_PROGRAM TERM=xterm-256color COLORTERM=truecolor ";
    private static final String INSIDE = """
            cd "$(dirname "$0")"
            until [ "$(stty size)" = '%d %d' ]; do sleep 0.1; done
            stty raw -echo
            mkfifo pipe
            env >environment.part && mv environment.part environment
            exec cat pipe
            """.formatted(SIZE.rows(), SIZE.cols());

    private final Tmux tmux;
    private final Map<String, String> environment = new HashMap<>();
    private final OutputStream pipe;

    /** {@code command} runs {@code sh inside} in the emulator, and ends with it. */
    private InTmux(Path folder, String command) throws IOException {
        Files.writeString(folder.resolve("inside"), INSIDE);
        tmux = Tmux.shell(SIZE.rows(), SIZE.cols());
        try {
            tmux.run("cd " + Tmux.quote(folder.toString()) + "\n" + command);
            Path reported = folder.resolve("environment");
            Tmux.await("the emulator to start", tmux::rows, rows -> Files.exists(reported));
            new String(Files.readAllBytes(reported), UTF_8)
                    .lines()
                    .map(line -> line.split("=", 2))
                    .filter(parts -> parts.length == 2)
                    .forEach(parts -> environment.put(parts[0], parts[1]));
            pipe = new FileOutputStream(folder.resolve("pipe").toFile());
        } catch (IOException | AssertionError e) {
            tmux.close();
            throw e;
        }
    }

    /** Under the name that tmux gives itself unless it is told otherwise. */
    static InTmux itself(Path folder) throws IOException {
        return new InTmux(folder, "TERM=tmux-256color COLORTERM=truecolor sh inside");
    }

    static InTmux gnuScreen(Path folder) throws IOException {
        Tmux.assumeInstalled("screen");
        return new InTmux(
                folder,
                "mkdir -m 700 sockets\n" + AROUND
                        + "SCREENDIR=\"$PWD/sockets\" screen -m -q -U -c /dev/null -T screen-256color sh inside");
    }

    /** The server listens on the loopback address alone, and gives up if its client is gone for two minutes. */
    static InTmux mosh(Path folder) throws IOException {
        Tmux.assumeInstalled("mosh-server");
        return new InTmux(folder, """
                set -- $(%1$s MOSH_SERVER_NETWORK_TMOUT=120 mosh-server new -i 127.0.0.1 -c 256 -- sh "$PWD/inside" |
                    tr -d '\\r' | grep '^MOSH CONNECT')
                %1$s MOSH_KEY="$4" mosh-client 127.0.0.1 "$3"
                """.formatted(AROUND));
    }

    /** One pane without a frame or bars. All of its files lie in the folder, and it ends with its client. */
    static InTmux zellij(Path folder) throws IOException {
        Tmux.assumeInstalled("zellij");
        Files.writeString(folder.resolve("config.kdl"), """
                pane_frames false
                show_startup_tips false
                show_release_notes false
                session_serialization false
                on_force_close "quit"
                """);
        Files.writeString(folder.resolve("layout.kdl"), """
                layout {
                    pane command="sh" borderless=true close_on_exit=true { args "%s"; }
                }
                """.formatted(folder.resolve("inside")));
        String files = "HOME=\"$PWD\" TMPDIR=\"$PWD\" ZELLIJ_SOCKET_DIR=\"$PWD\" ";
        return new InTmux(folder, AROUND + files + "zellij --config config.kdl --layout ./layout.kdl");
    }

    @Override
    public Capabilities capabilities() {
        return Emulator.capabilitiesIn(environment);
    }

    /** Under that name, both GNU screen and tmux show italics as reverse. */
    @Override
    public boolean hasItalics() {
        return !environment.getOrDefault("TERM", "").startsWith("screen");
    }

    @Override
    public void play(byte[] output) throws IOException {
        pipe.write(output);
    }

    /** Nothing tells when the last byte has come through both emulators, so only a wrong screen takes long. */
    @Override
    public Optional<String> judge(Function<Sight, Optional<String>> check) {
        Supplier<Optional<String>> look =
                () -> check.apply(Sight.parse(tmux.command("capture-pane", "-p", "-e", "-N")));
        try {
            return Tmux.await("the right screen", look, Optional::isEmpty);
        } catch (AssertionError stillWrong) {
            return look.get();
        }
    }

    @Override
    public void close() throws IOException {
        try (tmux) {
            pipe.close();
            Tmux.await("the emulator to end", () -> tmux.format("#{pane_current_command}"), "sh"::equals);
        }
    }
}
