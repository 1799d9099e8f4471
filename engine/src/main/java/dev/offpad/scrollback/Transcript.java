package dev.offpad.scrollback;

import java.util.ArrayList;
import java.util.List;

/**
 * All that a scrollback shows: the finished lines, and after them the lines that threads are still writing. Those are
 * numbered on from the finished ones, so their numbers change until they are finished too. Any number of pagers may
 * show one transcript. Every call needs the lock of its {@link #pool}.
 */
public final class Transcript {
    private final ChunkPool pool;
    private final LineStore store;
    private final Writers writers = new Writers(this::keep);
    private final LineBytes stored = new LineBytes();
    private final List<Bookmark> bookmarks = new ArrayList<>();

    /** The drafts that have text, in the order in which they show. */
    private final List<Draft> shown = new ArrayList<>();

    private long changes = 1;

    public Transcript(ChunkPool pool, int maxLines, long maxBytes) {
        this.pool = pool;
        store = new LineStore(pool, maxLines, maxBytes);
    }

    public ChunkPool pool() {
        return pool;
    }

    public void write(byte[] utf8, int start, int end) {
        Draft draft = writers.ownDraft();
        draft.write(utf8, start, end);
        putAway(draft);
    }

    public void write(byte value) {
        Draft draft = writers.ownDraft();
        draft.write(value);
        putAway(draft);
    }

    public void write(CharSequence text, int start, int end, boolean endsLine) {
        Draft draft = writers.ownDraft();
        try {
            draft.write(text, start, end);
            if (endsLine) {
                draft.write((byte) '\n');
            }
        } finally {
            putAway(draft);
        }
    }

    public void writeInStyle(CharSequence text, int start, int end, long style, int underlineColor, String link) {
        Draft draft = writers.ownDraft();
        try {
            draft.write(text, start, end, style, underlineColor, link);
        } finally {
            putAway(draft);
        }
    }

    /** Ends what the calling thread has begun. */
    public void finishOwnLine() {
        Draft draft = writers.ownDraft();
        draft.finish();
        putAway(draft);
    }

    /** Ends the lines of threads that have ended, which would otherwise stay at the bottom for ever. */
    public void finishAbandonedLines() {
        writers.finishAbandoned();
    }

    public long first() {
        return store.first();
    }

    public long endOfFinished() {
        return store.end();
    }

    long end() {
        return store.end() + shown.size();
    }

    /** A number that grows whenever anything here may have changed. The pool drops lines without a call to this. */
    long version() {
        return changes + store.first();
    }

    /** Together with its number, this tells a line's text: it is 0 for a finished line, which never changes. */
    long versionOf(long line) {
        return line < store.end() ? 0 : changes;
    }

    /** Keeps a reader's bookmarks on their lines, even once those are dropped. */
    void track(List<Bookmark> readers) {
        bookmarks.addAll(readers);
    }

    /** The lines go with their last reader. */
    void release(List<Bookmark> readers) {
        bookmarks.removeAll(readers);
        if (bookmarks.isEmpty()) {
            writers.clear();
            shown.clear();
            store.close();
        }
    }

    void read(long line, LineText target) {
        copy(line, stored);
        target.decode(stored);
    }

    void copy(long line, LineBytes target) {
        if (line < store.end()) {
            store.read(line, target);
        } else {
            target.copyWholeCharacters(shown.get((int) (line - store.end())).line);
        }
    }

    private void putAway(Draft draft) {
        changes++;
        if (draft.line.length > 0 && !draft.isShown) {
            draft.isShown = true;
            shown.add(draft);
        }
        writers.putAway(draft);
    }

    private void keep(Draft draft) {
        changes++;
        if (!shown.isEmpty()) {
            overtake(draft);
        }
        store.add(draft.line);
    }

    /** A line that is finished goes before all that are not. */
    private void overtake(Draft draft) {
        int passed = draft.isShown ? shown.lastIndexOf(draft) : shown.size();
        for (int index = 0; index < bookmarks.size(); index++) {
            Bookmark bookmark = bookmarks.get(index);
            long marked = bookmark.line - store.end();
            if (draft.isShown && marked == passed) {
                bookmark.line = store.end();
            } else if (marked >= 0 && marked < passed) {
                bookmark.line++;
            }
        }
        if (draft.isShown) {
            draft.isShown = false;
            shown.remove(passed);
        }
    }
}
