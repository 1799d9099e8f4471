package dev.offpad.cli.tail.search;

/** Matches a line that is too long to hold, piece by piece. A match of up to {@value #OVERLAP} characters is found. */
public final class PieceMatcher {
    static final int OVERLAP = 4096;

    private final Query query;
    private String carried = "";
    private boolean atLineStart = true;
    private boolean found;

    public PieceMatcher(Query query) {
        this.query = query;
    }

    public void add(String piece, boolean last) {
        if (found) {
            return;
        }
        String text = carried + piece;
        // Starting at 1 keeps ^ from matching at a seam. A match that touches a seam may owe that to $, so it waits.
        Query.Match match = query.find(text, atLineStart ? 0 : 1);
        int kept = Math.max(0, text.length() - OVERLAP - 1);
        found = match.found() && (last || match.end() < text.length() || (kept > 0 && match.start() <= kept));
        carried = text.substring(kept);
        atLineStart &= kept == 0;
    }

    /** True once further pieces cannot change the answer. */
    public boolean isDecided() {
        return found;
    }

    public boolean selects() {
        return found != query.isInverted();
    }
}
