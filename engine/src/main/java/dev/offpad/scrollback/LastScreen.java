package dev.offpad.scrollback;

/** Finds where the last screenful of rows starts. While a log is followed, that costs only its new lines. */
final class LastScreen {
    private static final long UNKNOWN = -1;

    private final Transcript transcript;
    private final Layout layout;

    /** A whole screenful above the line {@link #end}, with only finished lines between. */
    private final Place start;

    private long end = UNKNOWN;

    LastScreen(Transcript transcript, Layout layout) {
        this.transcript = transcript;
        this.layout = layout;
        start = new Place(transcript, layout);
    }

    /** The layout or the number of rows has changed. */
    void forget() {
        end = UNKNOWN;
    }

    void moveToTop(Place top, int rows) {
        long finished = transcript.endOfFinished();
        if (finished < transcript.end()) {
            top.moveTo(transcript.end(), 0);
            top.up(rows);
            return;
        }
        if (end != UNKNOWN && start.line >= transcript.first() && finished - end < rows / 2) {
            start.down(heightOf(end, finished));
            end = finished;
        } else {
            start.moveTo(finished, 0);
            end = start.up(rows) == rows ? finished : UNKNOWN;
        }
        top.moveTo(start.line, start.row);
    }

    private int heightOf(long from, long to) {
        int height = 0;
        for (long line = from; line < to; line++) {
            height += layout.height(line);
        }
        return height;
    }
}
