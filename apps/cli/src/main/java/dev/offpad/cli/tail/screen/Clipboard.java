package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Quantities;
import java.util.ArrayList;
import java.util.List;

/** Where copied text goes. */
interface Clipboard {
    /**
     * Returns false if the terminal has no clipboard.
     *
     * @throws IllegalArgumentException if the text is too long
     */
    boolean put(String text);

    /** Copies texts as lines, with their controls as they are shown, and returns what to tell the user. */
    default String copy(List<String> texts) {
        List<String> lines = new ArrayList<>();
        for (String line : String.join("\n", texts).split("\n", -1)) {
            lines.add(Harmless.text(line));
        }
        try {
            if (!put(String.join("\n", lines))) {
                return "this terminal has no clipboard; s saves to a file";
            }
            return "copied " + (lines.size() == 1 ? "1 line" : Quantities.count(lines.size()) + " lines");
        } catch (IllegalArgumentException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
