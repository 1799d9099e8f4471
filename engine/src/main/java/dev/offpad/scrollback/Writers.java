package dev.offpad.scrollback;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;

/**
 * The threads that are in the middle of a line or of a colour, and their drafts. Nothing tells when a thread ends, so
 * they are looked at whenever their number has doubled. A call thus costs the same however many threads come and go.
 */
final class Writers {
    private static final int MOST = 1024;
    private static final int MOST_SPARES = 16;

    private final Consumer<Draft> onLineEnd;
    private final Deque<Draft> spares = new ArrayDeque<>();
    private final IdentityHashMap<Thread, Draft> drafts = new IdentityHashMap<>();

    /** The keys of the drafts, oldest first. */
    private final List<Thread> threads = new ArrayList<>();

    private int sweepAt = MOST_SPARES;

    /** While too many threads are alive, so many more make room without a search for one that has ended. */
    private int searchesToSkip;

    Writers(Consumer<Draft> onLineEnd) {
        this.onLineEnd = onLineEnd;
    }

    /** The calling thread's, to be put away after the call. */
    Draft ownDraft() {
        Draft draft = threads.isEmpty() ? null : drafts.get(Thread.currentThread());
        if (draft != null) {
            return draft;
        }
        return spares.isEmpty() ? new Draft(onLineEnd) : spares.pop();
    }

    void putAway(Draft draft) {
        if (draft.isIdle()) {
            if (draft.hasWriter) {
                drafts.remove(threads.remove(threads.lastIndexOf(Thread.currentThread())));
            }
            retire(draft);
        } else if (!draft.hasWriter) {
            makeRoom();
            draft.hasWriter = true;
            threads.add(Thread.currentThread());
            drafts.put(Thread.currentThread(), draft);
        }
    }

    void finishAbandoned() {
        int index = 0;
        while (index < threads.size()) {
            if (threads.get(index).isAlive()) {
                index++;
            } else {
                finish(index);
            }
        }
    }

    void clear() {
        threads.clear();
        drafts.clear();
    }

    private void makeRoom() {
        if (threads.size() >= sweepAt) {
            finishAbandoned();
            sweepAt = Math.max(MOST_SPARES, 2 * threads.size());
        } else if (threads.size() < sweepAt / 4) {
            sweepAt = Math.max(MOST_SPARES, sweepAt / 2);
        }
        if (threads.size() == MOST) {
            finish(searchesToSkip-- > 0 ? 0 : newestEndedOrOldest());
        } else {
            searchesToSkip = 0;
        }
    }

    private int newestEndedOrOldest() {
        for (int index = threads.size() - 1; index >= 0; index--) {
            if (!threads.get(index).isAlive()) {
                searchesToSkip = 0;
                return index;
            }
        }
        searchesToSkip = MOST / 16;
        return 0;
    }

    private void finish(int index) {
        Draft draft = drafts.remove(threads.remove(index));
        if (draft != null) {
            draft.finish();
            retire(draft);
        }
    }

    private void retire(Draft draft) {
        draft.hasWriter = false;
        if (spares.size() < MOST_SPARES) {
            spares.push(draft);
        }
    }
}
