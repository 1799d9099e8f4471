package dev.offpad.cli.tail.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern's source says before RE2/J compiles it: whether it is plain text, whether it has capitals, what text
 * any match must contain, and how large its repeats make it. It errs towards knowing less, and leaves bad syntax to
 * RE2/J.
 */
final class PatternShape {
    private static final int FIRST_UNFOLDABLE = 0x1c80;
    private static final int LAST_UNFOLDABLE = 0x1c88;

    private final String pattern;
    private final StringBuilder literal = new StringBuilder();
    private final StringBuilder compilable = new StringBuilder();
    private final List<String> required = new ArrayList<>();
    private final StringBuilder run = new StringBuilder();
    private final Deque<Long> enclosingSizes = new ArrayDeque<>();
    private String longestRun = "";
    private boolean onlyLiterals = true;
    private boolean capitals;
    private boolean unfoldable;
    private long size;
    private long lastAtomSize;
    private int at;

    PatternShape(String pattern) {
        this.pattern = pattern;
        while (at < pattern.length()) {
            int start = at;
            unfoldable = false;
            read(pattern.charAt(at++));
            String token = pattern.substring(start, Math.min(at, pattern.length()));
            compilable.append(unfoldable ? "(?-i:" + token + ")" : token);
        }
        endAlternative();
    }

    /**
     * The pattern to give RE2/J. That loops for ever when it folds the case of nine old Cyrillic letters, which any
     * wide range includes, so whatever covers them is matched by case.
     */
    String compilable() {
        return compilable.toString();
    }

    /** The text that the pattern stands for, if it uses no operator. */
    @Nullable
    String literal() {
        return onlyLiterals ? literal.toString() : null;
    }

    /** True if a capital stands for itself, unlike those in {@code \S} or {@code \p{Greek}}. */
    boolean hasCapitals() {
        return capitals;
    }

    /** Printable ASCII texts, one of which is in every match, in some case; none if that is not known. */
    List<String> requiredTexts() {
        return required.contains("") ? List.of() : required;
    }

    /** The number of atoms once counted repeats are written out. */
    long size() {
        return size;
    }

    private void read(char c) {
        switch (c) {
            case '\\' -> readEscape();
            case '[' -> readClass();
            case '(' -> openGroup();
            case ')' -> closeGroup();
            case '{' -> readRepeat();
            case '*', '?' -> makeLastOptional();
            case '+' -> operator();
            case '|' -> {
                operator();
                if (enclosingSizes.isEmpty()) {
                    endAlternative();
                }
            }
            case '.', '^', '$' -> otherAtom();
            default -> literalAtom(c);
        }
    }

    private void readEscape() {
        char c = at < pattern.length() ? pattern.charAt(at++) : 'z';
        if (c == 'Q') {
            int end = pattern.indexOf("\\E", at);
            pattern.substring(at, end < 0 ? pattern.length() : end).chars().forEach(each -> literalAtom((char) each));
            if (end == at) {
                noAtom();
            }
            at = end < 0 ? pattern.length() : end + 2;
        } else if (c < 0x80 && !Character.isLetterOrDigit(c)) {
            literalAtom(c);
        } else {
            int codePoint = readArgumentOf(c);
            cover(codePoint, codePoint);
            otherAtom();
        }
    }

    /** Returns the code point of <code>\x{...}</code>, and 0 for any other escape. */
    private int readArgumentOf(char escape) {
        int codePoint = 0;
        if ("pPx".indexOf(escape) >= 0 && pattern.startsWith("{", at)) {
            int start = at + 1;
            skipPast("}");
            for (int i = start; escape == 'x' && i < at - 1; i++) {
                codePoint = codePoint * 16 + Character.digit(pattern.charAt(i), 16);
            }
        } else if (escape == 'p' || escape == 'P') {
            at++;
        } else if (escape == 'x') {
            at += 2;
        } else if (Character.isDigit(escape)) {
            skipDigits();
        }
        return codePoint;
    }

    private void readClass() {
        at += pattern.startsWith("^", at) ? 1 : 0;
        boolean first = true;
        while (at < pattern.length() && (first || pattern.charAt(at) != ']')) {
            int low = readClassMember();
            boolean range = pattern.startsWith("-", at) && at + 1 < pattern.length() && pattern.charAt(at + 1) != ']';
            at += range ? 1 : 0;
            cover(low, range ? readClassMember() : low);
            first = false;
        }
        at++;
        otherAtom();
    }

    private int readClassMember() {
        char c = pattern.charAt(at++);
        if (c == '\\' && at < pattern.length()) {
            return readArgumentOf(pattern.charAt(at++));
        }
        if (c == '[' && pattern.startsWith(":", at) && pattern.indexOf(":]", at) >= 0) {
            skipPast(":]");
        }
        capitals |= Character.isUpperCase(c);
        return c;
    }

    private void cover(int low, int high) {
        unfoldable |= low <= LAST_UNFOLDABLE && high >= FIRST_UNFOLDABLE;
    }

    private void openGroup() {
        if (pattern.startsWith("?", at)) {
            while (at < pattern.length() && ":>)".indexOf(pattern.charAt(at)) < 0) {
                at++;
            }
            if (pattern.startsWith(")", at++)) {
                operator();
                noAtom();
                return;
            }
        }
        operator();
        enclosingSizes.push(size);
        size = 0;
    }

    private void closeGroup() {
        operator();
        lastAtomSize = size + 1;
        size = lastAtomSize + (enclosingSizes.isEmpty() ? 0 : enclosingSizes.pop());
    }

    private void readRepeat() {
        int start = at;
        long most = skipDigits();
        if (at > start && pattern.startsWith(",", at)) {
            at++;
            most = Math.max(most, skipDigits());
        }
        if (at == start || !pattern.startsWith("}", at)) {
            at = start;
            literalAtom('{');
            return;
        }
        at++;
        makeLastOptional();
        long repeated = Math.min(Integer.MAX_VALUE, lastAtomSize * Math.max(1, most));
        size = Math.min(Integer.MAX_VALUE, size - lastAtomSize + repeated);
        lastAtomSize = repeated;
    }

    private void literalAtom(char c) {
        literal.append(c);
        cover(c, c);
        capitals |= Character.isUpperCase(c);
        if (c >= ' ' && c <= '~' && enclosingSizes.isEmpty()) {
            run.append(c);
        } else {
            endRun();
        }
        countAtom();
    }

    private void otherAtom() {
        operator();
        countAtom();
    }

    /** A repeat after flags or an empty quotation applies to whatever came before them. */
    private void noAtom() {
        if (size > 0) {
            required.add("");
        }
    }

    private void countAtom() {
        size++;
        lastAtomSize = 1;
    }

    private void makeLastOptional() {
        run.setLength(Math.max(0, run.length() - 1));
        operator();
    }

    private void operator() {
        onlyLiterals = false;
        endRun();
    }

    private void endRun() {
        longestRun = run.length() > longestRun.length() ? run.toString() : longestRun;
        run.setLength(0);
    }

    private void endAlternative() {
        endRun();
        required.add(longestRun);
        longestRun = "";
    }

    private void skipPast(String closing) {
        int end = pattern.indexOf(closing, at);
        at = end < 0 ? pattern.length() : end + closing.length();
    }

    private long skipDigits() {
        long value = 0;
        while (at < pattern.length() && pattern.charAt(at) >= '0' && pattern.charAt(at) <= '9') {
            value = Math.min(Integer.MAX_VALUE, value * 10 + pattern.charAt(at++) - '0');
        }
        return value;
    }
}
