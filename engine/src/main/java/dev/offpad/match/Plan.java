package dev.offpad.match;

import dev.offpad.stage.Frame;

/** The scrolls of one frame, listed from the bottom of the screen upwards for each span of columns. */
public final class Plan {
    /** Further scrolls are left out, and their rows are painted. */
    private static final int MOST_SCROLLS = 128;

    private final Frame frame;
    private final LineMover mover;
    private final Scroll[] scrolls = new Scroll[MOST_SCROLLS];
    private int count;

    /** An area, how far up it moves, the bytes that this saves, and those that the moved lines still take. */
    private static final class Scroll {
        int top;
        int bottom;
        int left;
        int right;
        int up;
        int saving;
        int mending;
        boolean chosen;
        boolean sent;

        boolean continues(Scroll below) {
            return left == below.left && right == below.right && bottom > below.top;
        }

        boolean overlaps(int otherTop, int otherBottom, Scroll columns) {
            return top < otherBottom && otherTop < bottom && left < columns.right && columns.left < right;
        }
    }

    /** Paints a row that no scroll will move again. */
    public interface RowPainter {
        void paintRow(int row);
    }

    public Plan(Frame frame, LineMover mover) {
        this.frame = frame;
        this.mover = mover;
        for (int index = 0; index < MOST_SCROLLS; index++) {
            scrolls[index] = new Scroll();
        }
    }

    public void clear() {
        count = 0;
    }

    /** Whether a scroll that is still to be sent takes in a row. */
    public boolean covers(int row) {
        boolean covers = false;
        for (int index = 0; index < count; index++) {
            covers |= !scrolls[index].sent && row >= scrolls[index].top && row < scrolls[index].bottom;
        }
        return covers;
    }

    /** Adds a scroll of an area by fewer rows than it has, and has those rows looked at afterwards. */
    public void add(int top, int bottom, int left, int right, int up) {
        frame.markDirty(top, bottom);
        append(top, bottom, left, right, up);
    }

    /** Adds a scroll of whole lines, after which only the rows that are dirty already can be wrong. */
    void addExact(int top, int bottom, int up) {
        append(top, bottom, 0, frame.cols(), up);
    }

    /** Adds a scroll that may overlap those of other spans, until {@link #dropOverlaps}. */
    void offer(int top, int bottom, int left, int right, int up, int saving, int mending) {
        if (count < MOST_SCROLLS && mover.canScroll(top, bottom, left, right)) {
            add(top, bottom, left, right, up);
            scrolls[count - 1].saving = saving;
            scrolls[count - 1].mending = mending;
        }
    }

    /**
     * Lets each scroll in turn take the place of those that it overlaps, if it saves more than they do together. After
     * that, those that lost earlier try again, as their rivals may have gone.
     */
    void dropOverlaps() {
        for (int first = 0; first < count; ) {
            int end = endOfChain(first);
            first = !scrolls[first].chosen && displacesOthers(first, end) ? 0 : end;
        }
        removeLosers();
    }

    /** The bytes that the offered scrolls are expected to save. */
    int saving() {
        int saving = 0;
        for (int index = 0; index < count; index++) {
            saving += scrolls[index].saving;
        }
        return saving;
    }

    /** Has later frames try its scroll first, if that is the only one, of whole lines, and does most of the work. */
    void propose(ExactScroll guess) {
        Scroll only = scrolls[0];
        if (count == 1 && only.right - only.left == frame.cols() && only.mending < only.saving) {
            guess.set(only.top, only.bottom, only.up);
        }
    }

    /**
     * Sends the scrolls and empties the plan. Those that move up go from the top, then the others from the bottom, so
     * that none blanks a later one's lines.
     */
    public void carryOut(RowPainter painter) {
        int first = count == 1 ? 0 : inTheRegionThatIsSet();
        if (first >= 0) {
            send(scrolls[first], painter);
        }
        for (int turn = 0; turn < 2 * count && count > 1; turn++) {
            boolean upwards = turn < count;
            int index = upwards ? count - 1 - turn : turn - count;
            if (index != first && upwards == scrolls[index].up > 0) {
                send(scrolls[index], painter);
            }
        }
        clear();
    }

    /** A scroll that saves setting its region if it goes first, and whose turn does not matter; or -1. */
    private int inTheRegionThatIsSet() {
        for (int index = 0; index < count; index++) {
            if (mover.isRegionSet(scrolls[index].top, scrolls[index].bottom) && standsAlone(scrolls[index])) {
                return index;
            }
        }
        return -1;
    }

    private boolean standsAlone(Scroll scroll) {
        boolean alone = true;
        for (int index = 0; index < count; index++) {
            alone &= scrolls[index] == scroll || !scrolls[index].overlaps(scroll.top, scroll.bottom, scroll);
        }
        return alone;
    }

    private void send(Scroll scroll, RowPainter painter) {
        scroll.sent = true;
        if (!mover.canScroll(scroll.top, scroll.bottom, scroll.left, scroll.right)) {
            return;
        }
        mover.scroll(scroll.top, scroll.bottom, scroll.left, scroll.right, scroll.up);
        // A scroll of whole lines mostly leaves the cursor on those that it exposed, and the next would take it away.
        int exposed = scroll.up > 0 ? scroll.bottom - scroll.up : scroll.top;
        int rows = count > 1 && scroll.right - scroll.left == frame.cols() ? Math.abs(scroll.up) : 0;
        for (int row = exposed; row < exposed + rows && !covers(row); row++) {
            painter.paintRow(row);
        }
    }

    private void append(int top, int bottom, int left, int right, int up) {
        if (count < MOST_SCROLLS) {
            Scroll scroll = scrolls[count++];
            scroll.top = top;
            scroll.bottom = bottom;
            scroll.left = left;
            scroll.right = right;
            scroll.up = up;
            scroll.chosen = false;
            scroll.sent = false;
        }
    }

    /** Scrolls of one span that share rows were priced together, and so compete together. */
    private int endOfChain(int first) {
        int end = first + 1;
        while (end < count && scrolls[end].continues(scrolls[end - 1])) {
            end++;
        }
        return end;
    }

    private boolean displacesOthers(int first, int end) {
        int top = scrolls[end - 1].top;
        int bottom = scrolls[first].bottom;
        int saving = 0;
        int rivals = 0;
        for (int index = 0; index < count; index++) {
            Scroll scroll = scrolls[index];
            saving += index >= first && index < end ? scroll.saving : 0;
            rivals += scroll.chosen && scroll.overlaps(top, bottom, scrolls[first]) ? scroll.saving : 0;
        }
        for (int index = 0; index < count && saving > rivals; index++) {
            Scroll scroll = scrolls[index];
            boolean stays = scroll.chosen && !scroll.overlaps(top, bottom, scrolls[first]);
            scroll.chosen = stays || (index >= first && index < end);
        }
        return saving > rivals && rivals > 0;
    }

    private void removeLosers() {
        int kept = 0;
        for (int index = 0; index < count; index++) {
            Scroll scroll = scrolls[index];
            if (scroll.chosen) {
                scrolls[index] = scrolls[kept];
                scrolls[kept++] = scroll;
            }
        }
        count = kept;
    }
}
