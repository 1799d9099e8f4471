package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Failures;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Export;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** Saves what a pane's filters show. A file that is there already is replaced only once the new one is whole. */
final class Saving {
    private final Path target;
    private final Path written;
    private final Writer out;
    private final Export export;

    /**
     * Creates the file.
     *
     * @throws FileAlreadyExistsException if it exists and is not to be replaced
     */
    Saving(Pane pane, Path file, boolean replace) throws IOException {
        target = replace ? file.toRealPath() : file;
        written = replace ? Files.createTempFile(target.getParent(), ".offpad", ".part") : Files.createFile(file);
        out = Files.newBufferedWriter(written, StandardCharsets.UTF_8);
        List<String> prefixes = new ArrayList<>();
        for (Source source : pane.sources()) {
            prefixes.add(pane.showsSources() ? Harmless.label(source.name()) + ":" : "");
        }
        export = new Export(pane.view(), prefixes, out);
    }

    String progress() {
        return "saving " + export.percent() + "% (Esc cancels)";
    }

    /** Returns what to tell the user, once it is over. */
    String work(Budget budget) throws OutOfTime {
        try {
            export.work(budget);
            out.close();
            if (!written.equals(target)) {
                Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
            }
            return "saved " + Quantities.count(export.lines()) + (export.lines() == 1 ? " line to " : " lines to ")
                    + target.getFileName();
        } catch (IOException e) {
            return cancel() + ": " + Failures.cause(e);
        }
    }

    /** Removes the unfinished file, and returns what to tell the user. */
    String cancel() {
        try (out) {
            Files.deleteIfExists(written);
        } catch (IOException e) {
            return Files.exists(written) ? "not saved, and " + written + " is left" : "not saved";
        }
        return "not saved";
    }
}
