package dev.offpad.bench.report;

import java.util.List;

/** A page in the making. Blocks are set apart by a blank line. */
final class Markdown {
    private final StringBuilder text = new StringBuilder();

    void heading(String title) {
        block("## " + title);
    }

    void block(String block) {
        text.append(text.isEmpty() ? "" : "\n").append(block.strip()).append('\n');
    }

    void list(List<String> items) {
        if (!items.isEmpty()) {
            block("- " + String.join("\n- ", items));
        }
    }

    void chart(String description, String file) {
        block("![" + description + "](" + file + ")");
    }

    /** Starts a table of figures: the first column is aligned left, and the others right. */
    void table(List<String> headers) {
        block(line(headers) + "| --- |" + " ---: |".repeat(headers.size() - 1));
    }

    void textTable(String... headers) {
        block(line(List.of(headers)) + "|" + " --- |".repeat(headers.length));
    }

    void row(String... cells) {
        row(List.of(cells));
    }

    void row(List<String> cells) {
        text.append(line(cells));
    }

    private static String line(List<String> cells) {
        return "| "
                + String.join(
                        " | ",
                        cells.stream().map(cell -> cell.replace("|", "\\|")).toList()) + " |\n";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
