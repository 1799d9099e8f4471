package dev.offpad.cli.tail.search;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** An RE2/J pattern that ignores case unless it has a capital. It is matched against a line's text without colours. */
public final class Query {
    /** RE2/J writes counted repeats out, so a short pattern can ask for gigabytes. */
    public static final int MAX_SIZE = 2000;

    private final String source;
    private final Finder finder;
    private final List<String> requiredTexts;
    private final boolean inverted;

    /** A range of a text. */
    public record Match(int start, int end) {
        public static final Match NONE = new Match(-1, -1);

        public boolean found() {
            return start >= 0;
        }
    }

    /** Prepares a text once for any number of searches in it. */
    private interface Finder {
        Matches in(String text);
    }

    private interface Matches {
        Match from(int index);
    }

    private Query(String source, Finder finder, List<String> requiredTexts, boolean inverted) {
        this.source = source;
        this.finder = finder;
        this.requiredTexts = requiredTexts;
        this.inverted = inverted;
    }

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the pattern is bad. */
    public static Query of(String pattern) {
        PatternShape shape = new PatternShape(pattern);
        String literal = shape.literal();
        boolean ignoreCase = !shape.hasCapitals();
        if (shape.size() > MAX_SIZE || pattern.length() > MAX_SIZE) {
            throw new IllegalArgumentException(
                    "bad pattern: over " + MAX_SIZE + " characters with its repeats written out");
        }
        Finder finder = literal == null ? regex(shape.compilable(), ignoreCase) : literal(literal, ignoreCase);
        return new Query(pattern, finder, shape.requiredTexts(), false);
    }

    /** As {@link #of}, but a leading {@code !} selects the lines that do not match. */
    public static Query filter(String pattern) {
        if (pattern.length() > 1 && pattern.startsWith("!")) {
            return new Query(pattern, of(pattern.substring(1)).finder, List.of(), true);
        }
        return of(pattern);
    }

    /** Selects the lines that a pattern does not match. Its source is that of the same {@link #filter}. */
    public static Query hiding(String pattern) {
        return new Query("!" + pattern, of(pattern).finder, List.of(), true);
    }

    /** The pattern that matches this text and nothing else. */
    public static String quote(String text) {
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            pattern.append("\\.+*?()|[]{}^$".indexOf(text.charAt(i)) >= 0 ? "\\" : "")
                    .append(text.charAt(i));
        }
        return pattern.toString();
    }

    public String source() {
        return source;
    }

    public boolean selects(String text) {
        return find(text, 0).found() != inverted;
    }

    public Match find(String text, int from) {
        return finder.in(text).from(from);
    }

    /** The characters that are part of a match. */
    public BitSet matchedIn(String text) {
        BitSet matched = new BitSet();
        Matches matches = finder.in(text);
        int from = 0;
        while (!inverted && from < text.length()) {
            Match match = matches.from(from);
            if (!match.found()) {
                break;
            }
            matched.set(match.start(), match.end());
            from = Math.max(match.end(), match.start() + 1);
        }
        return matched;
    }

    /**
     * The query that also matches a line if it matches any of the texts that are made from it. Such a match is empty.
     *
     * @param added the words that those texts may have although the line has not
     */
    public Query alsoIn(Function<String, List<String>> made, List<String> added) {
        Finder either = text -> index -> {
            Match own = find(text, index);
            return own.found()
                            || made.apply(text).stream()
                                    .noneMatch(other -> find(other, 0).found())
                    ? own
                    : new Match(index, index);
        };
        // Only a word is the same before and after decoding, unless it has an escape in it.
        List<String> words = new ArrayList<>(List.of("\\u00"));
        for (String required : requiredTexts) {
            words.add(longestWord(required, added));
        }
        return new Query(source, either, requiredTexts.isEmpty() || words.contains("") ? List.of() : words, inverted);
    }

    public boolean isInverted() {
        return inverted;
    }

    List<String> requiredTexts() {
        return requiredTexts;
    }

    /** Of ASCII letters and digits, with a letter, since a time is written anew. Empty if there is none. */
    private static String longestWord(String text, List<String> except) {
        String longest = "";
        for (String word : text.split("[^A-Za-z0-9]+", -1)) {
            boolean usable = !word.chars().allMatch(Character::isDigit)
                    && except.stream().noneMatch(other -> foldCase(other).contains(foldCase(word)));
            longest = usable && word.length() > longest.length() ? word : longest;
        }
        return longest;
    }

    private static Finder regex(String source, boolean ignoreCase) {
        Pattern pattern;
        try {
            pattern = Pattern.compile(source, ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("bad pattern: " + e.getDescription(), e);
        }
        return text -> {
            Matcher matcher = pattern.matcher(text);
            return index -> matcher.find(index) ? new Match(matcher.start(), matcher.end()) : Match.NONE;
        };
    }

    private static Finder literal(String literal, boolean ignoreCase) {
        String wanted = ignoreCase ? foldCase(literal) : literal;
        return text -> {
            String searched = ignoreCase ? foldCase(text) : text;
            return index -> {
                int start = searched.indexOf(wanted, index);
                return start < 0 ? Match.NONE : new Match(start, start + wanted.length());
            };
        };
    }

    /** Unlike {@code toLowerCase}, keeps every character at its index. */
    private static String foldCase(String text) {
        char[] folded = text.toCharArray();
        for (int i = 0; i < folded.length; i++) {
            char c = folded[i];
            if (c >= 'A' && c <= 'Z') {
                folded[i] = (char) (c - 'A' + 'a');
            } else if (c >= 0x80) {
                folded[i] = Character.toLowerCase(Character.toUpperCase(c));
            }
        }
        return new String(folded);
    }
}
