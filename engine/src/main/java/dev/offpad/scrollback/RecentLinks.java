package dev.offpad.scrollback;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.jspecify.annotations.Nullable;

/** The addresses that were read last, so that a line which is read again makes no new strings. */
final class RecentLinks {
    private final @Nullable String[] links = new String[64];
    private final int[] hashes = new int[links.length];
    private int oldest;

    String of(byte[] ascii, int start, int end) {
        int hash = 0;
        for (int index = start; index < end; index++) {
            hash = 31 * hash + ascii[index];
        }
        for (int slot = 0; slot < links.length; slot++) {
            String link = links[slot];
            if (hashes[slot] == hash && link != null && matches(link, ascii, start, end)) {
                return link;
            }
        }
        String link = new String(ascii, start, end - start, US_ASCII);
        links[oldest] = link;
        hashes[oldest] = hash;
        oldest = (oldest + 1) % links.length;
        return link;
    }

    private static boolean matches(String link, byte[] ascii, int start, int end) {
        boolean same = link.length() == end - start;
        for (int index = 0; same && index < link.length(); index++) {
            same = link.charAt(index) == ascii[start + index];
        }
        return same;
    }
}
