package dev.offpad.cell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** The form in which a link's address is kept and sent: printable ASCII without spaces, which cannot end an OSC 8. */
public final class Addresses {
    /** In place of an address: there is no link. */
    public static final String NONE = "";

    /** VTE takes 2,083 characters, and kitty 2,048 with the link's id. */
    public static final int LONGEST = 2000;

    private Addresses() {}

    public static boolean isEncoded(String address) {
        for (int index = 0; index < address.length(); index++) {
            if (!isKept(address.charAt(index))) {
                return false;
            }
        }
        return address.length() <= LONGEST;
    }

    /** Percent-encodes spaces and all beyond ASCII. An address that needs none of that is returned itself. */
    public static String encode(String address) {
        if (isEncoded(address)) {
            return address;
        }
        StringBuilder encoded = new StringBuilder();
        int index = 0;
        while (index < address.length() && encoded.length() <= LONGEST) {
            int codePoint = address.codePointAt(index);
            if (Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE) {
                throw new IllegalArgumentException(
                        String.format("a link's address cannot hold U+%04X, as it does at index %d", codePoint, index));
            }
            append(encoded, codePoint);
            index += Character.charCount(codePoint);
        }
        if (encoded.length() > LONGEST) {
            throw new IllegalArgumentException(
                    "a link's address may have at most " + LONGEST + " characters once it is percent-encoded");
        }
        return encoded.toString();
    }

    private static void append(StringBuilder encoded, int codePoint) {
        if (isKept(codePoint)) {
            encoded.append((char) codePoint);
        } else {
            byte[] utf8 = Character.toString(codePoint).getBytes(UTF_8);
            HexFormat.of().withPrefix("%").withUpperCase().formatHex(encoded, utf8);
        }
    }

    private static boolean isKept(int codePoint) {
        return codePoint > ' ' && codePoint <= '~';
    }
}
