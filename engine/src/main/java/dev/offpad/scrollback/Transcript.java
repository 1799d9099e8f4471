package dev.offpad.scrollback;

import dev.offpad.memory.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * All that a scrollback shows: the finished lines, and after them the lines that threads are still writing. Those are
 * numbered on from the finished ones, so their numbers change until they are finished too.
 */
public final class Transcript {
    /** The most threads that can be in the middle of a line, or of a colour. */
    public static final int MOST_WRITERS = 1024;

    private static final int MOST_SPARES = 16;

    private final LineStore store;
    private final Consumer<Draft> onLineEnd = this::keep;
    private final LineBytes stored = new LineBytes();
    private final Deque<Draft> spares = new ArrayDeque<>();

    // The drafts that are not idle, oldest first, and at the same indexes their threads.
    private final List<Draft> open = new ArrayList<>();
    private final List<Thread> writers = new ArrayList<>();

    /** The open drafts that have text, in the order in which they show. */
    private final List<Draft> shown = new ArrayList<>();

    private long version = 1;
    private long bookmark;

    public Transcript(Budget budget, int maxLines, long maxBytes) {
        store = new LineStore(budget, maxLines, maxBytes);
    }

    public void write(byte[] utf8, int start, int end) {
        Draft draft = ownDraft();
        draft.write(utf8, start, end);
        putAway(draft);
    }

    public void write(byte value) {
        Draft draft = ownDraft();
        draft.write(value);
        putAway(draft);
    }

    public void write(CharSequence text, int start, int end, boolean endsLine) {
        Draft draft = ownDraft();
        try {
            draft.write(text, start, end);
            if (endsLine) {
                draft.write((byte) '\n');
            }
        } finally {
            putAway(draft);
        }
    }

    public void writeInStyle(CharSequence text, int start, int end, long style) {
        Draft draft = ownDraft();
        try {
            draft.write(text, start, end, style);
        } finally {
            putAway(draft);
        }
    }

    /** Ends what the calling thread has begun. */
    public void finishOwnLine() {
        int index = writers.indexOf(Thread.currentThread());
        if (index >= 0) {
            finish(index);
        }
    }

    /** Ends the lines of threads that have ended, which would otherwise stay at the bottom for ever. */
    public void finishAbandonedLines() {
        int index = 0;
        while (index < writers.size()) {
            if (writers.get(index).isAlive()) {
                index++;
            } else {
                finish(index);
            }
        }
    }

    public long first() {
        return store.first();
    }

    public long endOfFinished() {
        return store.end();
    }

    /** Drops the oldest lines to give so many chunks back to the budget, and returns whether there were any. */
    public boolean shed(int chunks) {
        version++;
        return store.shed(chunks);
    }

    public void clear() {
        open.clear();
        writers.clear();
        shown.clear();
        shed(Integer.MAX_VALUE);
    }

    long end() {
        return store.end() + shown.size();
    }

    /** A number that changes whenever anything here may have. */
    long version() {
        return version;
    }

    /** Together with its number, this tells a line's text: it is 0 for a finished line, which never changes. */
    long versionOf(long line) {
        return line < store.end() ? 0 : version;
    }

    /** A line's number, which follows an unfinished line as others overtake it. The line may have been dropped. */
    long bookmark() {
        return bookmark;
    }

    void setBookmark(long line) {
        bookmark = line;
    }

    void read(long line, LineText target) {
        if (line < store.end()) {
            store.read(line, stored);
            target.decode(stored, stored.length);
        } else {
            LineBytes unfinished = shown.get((int) (line - store.end())).line;
            target.decode(unfinished, unfinished.wholeLength());
        }
    }

    private Draft ownDraft() {
        int index = writers.indexOf(Thread.currentThread());
        if (index >= 0) {
            return open.get(index);
        }
        return spares.isEmpty() ? new Draft(onLineEnd) : spares.pop();
    }

    private void putAway(Draft draft) {
        version++;
        int index = open.indexOf(draft);
        if (draft.isIdle()) {
            retire(draft, index);
            return;
        }
        if (draft.line.length > 0 && !shown.contains(draft)) {
            shown.add(draft);
        }
        if (index < 0) {
            makeRoomForWriter();
            open.add(draft);
            writers.add(Thread.currentThread());
        }
    }

    private void makeRoomForWriter() {
        if (open.size() == MOST_WRITERS) {
            finishAbandonedLines();
        }
        if (open.size() == MOST_WRITERS) {
            finish(0);
        }
    }

    private void finish(int index) {
        version++;
        open.get(index).finish();
        retire(open.get(index), index);
    }

    private void retire(Draft draft, int index) {
        if (index >= 0) {
            open.remove(index);
            writers.remove(index);
        }
        if (spares.size() < MOST_SPARES) {
            spares.push(draft);
        }
    }

    private void keep(Draft draft) {
        int index = shown.indexOf(draft);
        long marked = bookmark - store.end();
        if (index >= 0 && marked == index) {
            bookmark = store.end();
        } else if (marked >= 0 && marked < (index < 0 ? shown.size() : index)) {
            bookmark++;
        }
        if (index >= 0) {
            shown.remove(index);
        }
        store.add(draft.line);
    }
}
