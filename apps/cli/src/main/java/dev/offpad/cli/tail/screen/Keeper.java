package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Failures;
import dev.offpad.cli.tail.view.Item;
import dev.offpad.cli.tail.view.ShownLine;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps what was found: on the clipboard, or in a file. */
final class Keeper {
    private static final Duration TIME_TO_COPY = Duration.ofMillis(40);

    private final Clipboard clipboard;
    private final Consumer<Question> ask;
    private @Nullable Saving saving;

    Keeper(Clipboard clipboard, Consumer<Question> ask) {
        this.clipboard = clipboard;
        this.ask = ask;
    }

    void copySelection(Pane pane) {
        Selection selection = pane.selection();
        if (selection != null) {
            pane.say(clipboard.copy(selection.lines()));
        }
    }

    void copyEntry(Pane pane) {
        Item item = pane.currentItem();
        if (item == null) {
            pane.say("nothing to copy");
            return;
        }
        try {
            List<String> lines = new ArrayList<>();
            for (ShownLine line : pane.view().entryOf(item, Budget.of(TIME_TO_COPY))) {
                lines.add(line.text());
            }
            pane.say(clipboard.copy(lines));
        } catch (OutOfTime e) {
            pane.say("this entry is too long to copy; s saves to a file");
        } catch (IOException e) {
            pane.fail(e);
        }
    }

    void askToSave(Pane pane) {
        if (saving == null) {
            ask.accept(new Question.Plain(
                    "save to: ", "a file for all that the filters show", name -> save(pane, name, false)));
        }
    }

    boolean isSaving() {
        return saving != null;
    }

    void cancelSaving(Pane pane) {
        if (saving != null) {
            pane.say(saving.cancel());
            saving = null;
        }
    }

    /** Saves some more, and tells a pane how far it has come. */
    void work(Pane pane, Budget budget) {
        if (saving != null) {
            try {
                pane.say(saving.work(budget));
                saving = null;
            } catch (OutOfTime e) {
                pane.say(Objects.requireNonNull(saving).progress());
            }
        }
    }

    private void save(Pane pane, String name, boolean replace) {
        Path file = name.startsWith("~/") ? Path.of(System.getProperty("user.home"), name.substring(2)) : Path.of(name);
        try {
            saving = new Saving(pane, file, replace);
        } catch (FileAlreadyExistsException e) {
            if (Files.isRegularFile(file)) {
                ask.accept(new Question.Plain(name + " exists; replace it? ", "y and Enter replace it", answer -> {
                    if (answer.equalsIgnoreCase("y") || answer.equalsIgnoreCase("yes")) {
                        save(pane, name, true);
                    }
                }));
            } else {
                pane.say("not saved: " + name + " exists and is not a plain file");
            }
        } catch (IOException e) {
            pane.say("not saved: " + Failures.cause(e));
        }
    }
}
