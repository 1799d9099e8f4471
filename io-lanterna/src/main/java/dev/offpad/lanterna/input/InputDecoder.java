package dev.offpad.lanterna.input;

import dev.offpad.lanterna.Event;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits a terminal's input into keys, mouse reports and answers to queries, however the reads cut it. A sequence that
 * it does not know is dropped whole, so that no part of one passes for typing.
 *
 * <p>Lanterna's decoder cannot serve: it reads neither SGR mouse reports nor answers, and its shortest wait for the
 * rest of a sequence is a quarter of a second.
 */
public final class InputDecoder {
    private static final int ESC = 0x1b;
    private static final int DEL = 0x7f;
    private static final int REPLACEMENT = 0xfffd;
    private static final int MAX_PARAMETER = 99_999;
    private static final int LEGACY_MOUSE_OFFSET = 32;

    /** Takes what the decoder finds. */
    public interface Listener {
        void event(Event event);

        /** The answer to DECRQM. */
        void modeReport(int mode, int setting);

        /** The answer to DA1. */
        void deviceAttributes();
    }

    private enum State {
        GROUND,
        UTF8,
        ESCAPE,
        SS3,
        CSI,
        CONSOLE_KEY,
        LEGACY_MOUSE
    }

    private final Listener listener;
    private State state = State.GROUND;

    private final int[] parameters = new int[3];
    private int parameterIndex;
    private int prefix;
    private boolean bare;

    private boolean alt;
    private int codePoint;
    private int smallestCodePoint;
    private int missingBytes;

    InputDecoder(Listener listener) {
        this.listener = listener;
    }

    /** Takes the next byte, from 0 to 255. */
    void accept(int b) {
        switch (state) {
            case GROUND -> begin(b, false);
            case UTF8 -> continueCharacter(b);
            case ESCAPE -> afterEscape(b);
            case SS3, CSI -> continueSequence(b);
            case CONSOLE_KEY -> finish(Sequences.consoleKey(b));
            case LEGACY_MOUSE -> continueLegacyMouse(b);
        }
    }

    /**
     * Whether the bytes so far are a key (Esc, Alt-[ or Alt-O) and also the start of a sequence. Only time can tell.
     */
    boolean isAmbiguous() {
        return state == State.ESCAPE || (bare && (state == State.CSI || state == State.SS3));
    }

    /** Nothing followed the ambiguous bytes, so they were a key. */
    void settle() {
        if (state == State.ESCAPE) {
            finish(Sequences.character(ESC, false));
        } else if (isAmbiguous()) {
            finish(Sequences.character(state == State.CSI ? '[' : 'O', true));
        }
    }

    private void begin(int b, boolean withAlt) {
        alt = withAlt;
        if (b == ESC) {
            state = State.ESCAPE;
        } else if (b <= DEL) {
            finish(Sequences.character(b, alt));
        } else if (b >= 0xc2 && b <= 0xdf) {
            beginCharacter(b & 0x1f, 1, 0x80);
        } else if (b >= 0xe0 && b <= 0xef) {
            beginCharacter(b & 0x0f, 2, 0x800);
        } else if (b >= 0xf0 && b <= 0xf4) {
            beginCharacter(b & 0x07, 3, 0x10000);
        } else {
            finish(Sequences.character(REPLACEMENT, alt));
        }
    }

    private void beginCharacter(int bits, int missing, int smallest) {
        state = State.UTF8;
        codePoint = bits;
        missingBytes = missing;
        smallestCodePoint = smallest;
    }

    private void continueCharacter(int b) {
        if ((b & 0xc0) != 0x80) {
            finish(Sequences.character(REPLACEMENT, alt));
            accept(b);
            return;
        }
        codePoint = codePoint << 6 | (b & 0x3f);
        if (--missingBytes == 0) {
            boolean valid = codePoint >= smallestCodePoint
                    && Character.isValidCodePoint(codePoint)
                    && Character.getType(codePoint) != Character.SURROGATE;
            finish(Sequences.character(valid ? codePoint : REPLACEMENT, alt));
        }
    }

    private void afterEscape(int b) {
        if (b == '[' || b == 'O') {
            state = b == '[' ? State.CSI : State.SS3;
            Arrays.fill(parameters, 0);
            parameterIndex = 0;
            prefix = 0;
            bare = true;
        } else if (b == ESC) {
            listener.event(Sequences.character(ESC, false));
        } else {
            begin(b, true);
        }
    }

    private void continueSequence(int b) {
        if (b < ' ' || b >= DEL) {
            settle();
            begin(b, false);
            return;
        }
        boolean first = bare && state == State.CSI;
        bare = false;
        if (b >= '0' && b <= '9') {
            addDigit(b - '0');
        } else if (b == ';') {
            parameterIndex = Math.min(parameterIndex + 1, parameters.length);
        } else if (b >= '<' && b <= '?') {
            prefix = b;
        } else if (first && b == '[') {
            state = State.CONSOLE_KEY;
        } else if (first && b == 'M') {
            state = State.LEGACY_MOUSE;
        } else if (b >= '@' || isShiftedRxvtKey(b)) {
            endSequence(b);
        }
    }

    /** Anywhere else, {@code $} is an intermediate byte. */
    private boolean isShiftedRxvtKey(int b) {
        return b == '$' && prefix == 0 && parameterIndex == 0;
    }

    private void addDigit(int digit) {
        if (parameterIndex < parameters.length) {
            parameters[parameterIndex] = Math.min(MAX_PARAMETER, parameters[parameterIndex] * 10 + digit);
        }
    }

    private void endSequence(int last) {
        state = State.GROUND;
        if (prefix == 0) {
            finish(Sequences.key(parameters[0], parameters[1], last));
        } else if (prefix == '<' && (last == 'M' || last == 'm')) {
            finish(Sequences.mouse(parameters[0], parameters[1], parameters[2], last == 'm'));
        } else if (prefix == '?' && last == 'y') {
            listener.modeReport(parameters[0], parameters[1]);
        } else if (prefix == '?' && last == 'c') {
            listener.deviceAttributes();
        }
    }

    /** A terminal without SGR reports sends three raw bytes instead. */
    private void continueLegacyMouse(int b) {
        parameters[parameterIndex++] = Math.max(0, b - LEGACY_MOUSE_OFFSET);
        if (parameterIndex == parameters.length) {
            finish(Sequences.mouse(parameters[0], parameters[1], parameters[2], false));
        }
    }

    private void finish(@Nullable Event event) {
        state = State.GROUND;
        if (event != null) {
            listener.event(event);
        }
    }
}
