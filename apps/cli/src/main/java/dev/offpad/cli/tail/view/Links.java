package dev.offpad.cli.tail.view;

import dev.offpad.Style;
import dev.offpad.cli.tail.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes links of the {@code http} and {@code https} addresses in a line. Each leads to just what it shows. */
final class Links {
    private static final String ENDS_A_SENTENCE = ".,:;!?'";
    private static final String OPENING = "([";
    private static final String CLOSING = ")]";

    private Links() {}

    /** The runs with the links laid over them. An address that reaches the end of a cut text is not whole. */
    static List<Line.Run> over(List<Line.Run> runs, String text, boolean cut) {
        TreeMap<Integer, Style> styles = new TreeMap<>(Map.of(0, Style.PLAIN));
        for (Line.Run run : runs) {
            styles.put(run.start(), run.style());
        }
        for (int start = text.indexOf("http"); start >= 0; ) {
            int end = endOfAddress(text, start);
            if (end > start
                    && encodedLength(text, start, end) <= Style.MAX_LINK_LENGTH
                    && !(cut && end == text.length())) {
                String address = text.substring(start, end);
                styles.put(end, styles.floorEntry(end).getValue());
                styles.put(start, styles.floorEntry(start).getValue());
                styles.subMap(start, end).replaceAll((index, style) -> style.withLink(address));
            }
            start = text.indexOf("http", Math.max(end, start + 1));
        }
        List<Line.Run> linked = new ArrayList<>();
        styles.forEach((start, style) -> linked.add(new Line.Run(start, style)));
        return linked;
    }

    /** The start if there is no address. */
    private static int endOfAddress(String text, int start) {
        int host = start + (text.startsWith("https://", start) ? "https://" : "http://").length();
        if (!text.startsWith("://", host - "://".length())
                || (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1)))) {
            return start;
        }
        int end = host;
        int open = 0;
        for (; end < text.length() && isOfAddress(text.charAt(end)); end++) {
            open += OPENING.indexOf(text.charAt(end)) >= 0 ? 1 : CLOSING.indexOf(text.charAt(end)) >= 0 ? -1 : 0;
            if (open < 0) {
                break;
            }
        }
        while (end > host && ENDS_A_SENTENCE.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end == host ? start : end;
    }

    /** At most: a character beyond ASCII is up to three bytes, each written as {@code %XX}. */
    private static int encodedLength(String text, int start, int end) {
        int length = 0;
        for (int i = start; i < end; i++) {
            length += text.charAt(i) < 0x80 ? 1 : "%XX%XX%XX".length();
        }
        return length;
    }

    private static boolean isOfAddress(char c) {
        return c < 0x7f ? c > ' ' && "\"<>\\^`{|}".indexOf(c) < 0 : Character.isLetterOrDigit(c);
    }
}
