package dev.offpad.bench.workload;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size of a workload's screen. Smaller ones have no room for the dialog; larger ones outgrow ncurses' pads. */
public record Size(int rows, int cols) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,4})x(\\d{1,4})");

    public Size {
        if (rows < 20 || rows > 200 || cols < 60 || cols > 600) {
            throw new IllegalArgumentException("the size must be from 20x60 to 200x600, not " + rows + "x" + cols);
        }
    }

    public static Size parse(String text) {
        Matcher size = FORM.matcher(text);
        if (!size.matches()) {
            throw new IllegalArgumentException("expected a size as ROWSxCOLS, found '" + text + "'");
        }
        return new Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }

    @Override
    public String toString() {
        return rows + "x" + cols;
    }
}
