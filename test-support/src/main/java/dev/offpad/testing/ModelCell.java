package dev.offpad.testing;

/** What one cell shows. A wide character has width 2, and the cell after it has width 0 and no text. */
public record ModelCell(String text, int width, Look look) {
    /** A cell that terminals show differently, such as what is left of a wide character. It equals no real cell. */
    public static final ModelCell BROKEN = new ModelCell("⌧", -1, Look.PLAIN);

    public static final ModelCell BLANK = new ModelCell(" ", 1, Look.PLAIN);

    public boolean isBroken() {
        return width < 0;
    }

    /** This cell without what cannot be seen: a plain space shows nothing but its background colour. */
    public ModelCell visible() {
        boolean showsOnlyBackground = text.equals(" ") && !look.marksBlanks();
        return showsOnlyBackground ? new ModelCell(" ", 1, Look.of(Look.DEFAULT, look.background())) : this;
    }
}
