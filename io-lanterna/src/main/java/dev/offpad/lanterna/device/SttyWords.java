package dev.offpad.lanterna.device;

import java.util.ArrayList;
import java.util.List;

/**
 * Spells a tty's modes as words, for an stty that does not take them in the form that {@code stty -g} prints. On Linux
 * that form is {@code iflag:oflag:cflag:lflag} and then the control characters, all in hexadecimal.
 */
final class SttyWords {
    /** For each of the first four fields, the names of its bits from the lowest on. A dot has no name. */
    private static final List<String> FLAGS = List.of(
            "ignbrk brkint ignpar parmrk inpck istrip inlcr igncr icrnl iuclc ixon ixany ixoff imaxbel iutf8",
            "opost olcuc onlcr ocrnl onocr onlret ofill ofdel",
            ".",
            "isig icanon xcase echo echoe echok echonl noflsh tostop echoctl echoprt echoke flusho . . iexten");

    private static final List<String> CHARACTERS = List.of(
            "intr quit erase kill eof time min swtch start stop susp eol rprnt discard werase lnext eol2".split(" "));

    private static final int FIELDS = FLAGS.size() + CHARACTERS.size();

    private SttyWords() {}

    /** The words that turn one set of modes into another. Modes in any other form can only be given whole. */
    static String between(String current, String wanted) {
        String form = "\\p{XDigit}{1,8}(:\\p{XDigit}{1,8}){" + (FIELDS - 1) + ",}";
        if (!current.matches(form) || !wanted.matches(form)) {
            return wanted;
        }
        String[] from = current.split(":", -1);
        String[] to = wanted.split(":", -1);
        List<String> words = new ArrayList<>();
        for (int field = 0; field < FIELDS; field++) {
            int value = Integer.parseUnsignedInt(to[field], 16);
            int changed = value ^ Integer.parseUnsignedInt(from[field], 16);
            if (field < FLAGS.size()) {
                addFlags(words, FLAGS.get(field).split(" ", -1), changed, value);
            } else if (changed != 0) {
                words.add(character(CHARACTERS.get(field - FLAGS.size()), value));
            }
        }
        return String.join(" ", words);
    }

    private static void addFlags(List<String> words, String[] names, int changed, int value) {
        for (int bit = 0; bit < names.length; bit++) {
            if ((changed >> bit & 1) != 0 && !names[bit].equals(".")) {
                words.add(((value >> bit & 1) == 0 ? "-" : "") + names[bit]);
            }
        }
    }

    private static String character(String name, int value) {
        boolean isCount = name.equals("min") || name.equals("time");
        return name + " "
                + (isCount ? Integer.toString(value) : value == 0 ? "undef" : "0x" + Integer.toHexString(value));
    }
}
