package dev.offpad.bench.measure;

import dev.offpad.bench.jmh.FrameProfiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The C program that draws screens with OpenTUI's native core, which comes from npm. */
final class OpenTui {
    static final String VERSION = "0.9.18";

    private final String program;
    private final Path sceneFile;

    private OpenTui(Path folder) {
        program = folder.resolve("opentui-replay").toString();
        sceneFile = folder.resolve("opentui.scene");
    }

    /** Throws if there is no npm or C compiler, or no such package for this system. */
    static OpenTui compile(Path folder) throws IOException, InterruptedException {
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm64" : "x64";
        String name = "@opentui/core-linux-" + processor + "@" + VERSION;
        String archive = Commands.output("npm", "pack", "--silent", "--pack-destination", folder.toString(), name);
        Commands.output("tar", "-xzf", folder.resolve(archive.strip()).toString(), "-C", folder.toString());
        Path library = folder.resolve("package");
        OpenTui openTui = new OpenTui(folder);
        Commands.output(
                "cc",
                "-O2",
                "-o",
                openTui.program,
                Commands.extract("opentui-replay.c", folder).toString(),
                "-I" + library,
                "-L" + library,
                "-lopentui",
                "-Wl,-rpath," + library);
        return openTui;
    }

    /** Also leaves the bytes of one pass in {@code recording}. */
    Map<String, Samples> measure(SceneFile scene, Path recording, double seconds)
            throws IOException, InterruptedException {
        scene.write(sceneFile);
        double bytes =
                Double.parseDouble(Commands.output(program, "record", sceneFile.toString(), recording.toString()));
        String passes = Commands.output(program, "time", sceneFile.toString(), Double.toString(seconds));
        return Map.of(
                FrameProfiler.TIME,
                Samples.ofPasses(passes, scene.frames()),
                FrameProfiler.BYTES,
                new Samples(List.of(bytes / scene.frames())));
    }
}
