package dev.offpad.testing;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts bytes into code points and control sequences, wherever the writes end. */
final class SequenceParser {
    private static final char ESCAPE = 0x1B;
    private static final Pattern PARAMETERS = Pattern.compile("\\??\\d{0,5}(;\\d{0,5}){0,29}");
    private static final Pattern LINK = Pattern.compile("\033]8;(?:id=\\w+)?;([!-~]*)\033\\\\");
    private static final int[] SMALLEST_BY_LENGTH = {0, 0, 0x80, 0x800, 0x10000};

    private final Emulator emulator;
    private final StringBuilder sequence = new StringBuilder();
    private int codePoint;
    private int length;
    private int missingBytes;

    SequenceParser(Emulator emulator) {
        this.emulator = emulator;
    }

    void accept(int octet) {
        if (missingBytes > 0) {
            continueCodePoint(octet);
        } else if (octet == ESCAPE || !sequence.isEmpty()) {
            continueSequence((char) octet);
        } else if (octet < 0x80) {
            emulator.character(octet);
        } else {
            length = Integer.numberOfLeadingZeros(~octet << 24);
            Rejection.unless(length >= 2 && length <= 4, "invalid UTF-8");
            codePoint = octet & (0x7F >> length);
            missingBytes = length - 1;
        }
    }

    boolean isBetweenSequences() {
        return missingBytes == 0 && sequence.isEmpty();
    }

    void reset() {
        missingBytes = 0;
        sequence.setLength(0);
    }

    private void continueCodePoint(int octet) {
        Rejection.unless((octet & 0xC0) == 0x80, "invalid UTF-8");
        codePoint = codePoint << 6 | (octet & 0x3F);
        missingBytes--;
        if (missingBytes == 0) {
            Rejection.unless(
                    codePoint >= SMALLEST_BY_LENGTH[length] && codePoint <= Character.MAX_CODE_POINT, "invalid UTF-8");
            emulator.character(codePoint);
        }
    }

    private void continueSequence(char next) {
        sequence.append(next);
        if (sequence.length() >= 2 && sequence.charAt(1) == ']') {
            continueLink();
        } else if (sequence.length() == 2 && next != '[') {
            Rejection.unless(next == 'M', "unknown sequence");
            reset();
            emulator.reverseIndex();
        } else if (sequence.length() > 2 && next != '$' && (next < '0' || next > '?')) {
            String parameters = sequence.substring(2, sequence.length() - 1);
            reset();
            dispatch(next, parameters);
        }
    }

    private void continueLink() {
        if (sequence.length() > 2 && sequence.charAt(sequence.length() - 2) == ESCAPE) {
            Matcher link = LINK.matcher(sequence.toString());
            reset();
            Rejection.unless(link.matches(), "an OSC that is no link");
            emulator.link(link.group(1));
        }
    }

    private void dispatch(char command, String parameters) {
        if (command == 'm' && parameters.contains(":")) {
            Arrays.stream(parameters.split(";", -1)).forEach(emulator::styleUnderline);
            return;
        }
        if (command == 'p' && parameters.matches("\\?\\d{1,5}\\$")) {
            emulator.queryMode();
            return;
        }
        Rejection.unless(PARAMETERS.matcher(parameters).matches(), "malformed parameters");
        if (parameters.startsWith("?")) {
            Rejection.unless(command == 'h' || command == 'l', "unknown sequence");
            for (int mode : numbers(parameters.substring(1))) {
                emulator.setMode(mode, command == 'h');
            }
        } else {
            emulator.sequence(command, numbers(parameters));
        }
    }

    private static int[] numbers(String parameters) {
        return Arrays.stream(parameters.split(";", -1))
                .mapToInt(digits -> digits.isEmpty() ? 0 : Integer.parseInt(digits))
                .toArray();
    }
}
