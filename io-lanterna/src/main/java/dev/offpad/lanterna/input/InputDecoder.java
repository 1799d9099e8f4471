package dev.offpad.lanterna.input;

import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import org.jspecify.annotations.Nullable;

/**
 * Splits a terminal's input into keys, mouse reports, pastes and answers to queries, however the reads cut it. A
 * sequence that it does not know is dropped whole, so that no part of one passes for typing.
 *
 * <p>Lanterna's decoder cannot serve: it reads neither SGR mouse reports nor answers, and its shortest wait for the
 * rest of a sequence is a quarter of a second.
 */
public final class InputDecoder {
    private static final int ESC = 0x1b;
    private static final int DEL = 0x7f;
    private static final int REPLACEMENT = 0xfffd;
    private static final int BEL = 7;
    private static final int PASTE_OPENING = 200;
    private static final int LEGACY_MOUSE_OFFSET = 32;

    /** Takes what the decoder finds. */
    public interface Listener {
        void event(Event event);

        /** The answer to DECRQM. */
        void modeReport(int mode, int setting);

        /** The answer to DA1. */
        void deviceAttributes();

        /**
         * What may be the cursor's position, counted from 1. In the first row it may as well be F3 with modifiers.
         *
         * @return whether a position was due, so that this is no key
         */
        default boolean cursorReport(int row, int col) {
            return false;
        }

        /** Whether a report of the cursor is due, or another answer. In a paste, one that is not due is text. */
        default boolean awaitsAnswer(boolean ofCursor) {
            return false;
        }

        /** The answer to XTVERSION. */
        default void terminalName(String name) {}

        /** The answer to the kitty keyboard protocol's query. */
        default void keyboardFlags(int flags) {}
    }

    /** What has begun, and must be {@linkplain #settle settled} if the rest does not come. */
    enum Pending {
        NOTHING,
        /** The Esc key, or the start of anything. */
        ESCAPE,
        /** Alt-[ or Alt-O, or the start of a sequence. */
        SEQUENCE,
        /** Keys, or the start of a reply. */
        STRING,
        REPLY,
        PASTE
    }

    private enum State {
        GROUND,
        UTF8,
        ESCAPE,
        SS3,
        CSI,
        CONSOLE_KEY,
        LEGACY_MOUSE,
        STRING,
        STRING_ESCAPE
    }

    private final Listener listener;
    private final InputOptions options;
    private final Parameters parameters = new Parameters();
    private final ControlString string = new ControlString();
    private final int[] legacyMouse = new int[3];
    private State state = State.GROUND;
    private @Nullable PastedText paste;

    private int prefix;
    private boolean bare;

    /** An ESC came before the current one: it is Alt if a key's sequence follows, and otherwise the Esc key. */
    private boolean extraEscape;

    private boolean alt;
    private int codePoint;
    private int smallestCodePoint;
    private int missingBytes;

    InputDecoder(Listener listener, InputOptions options) {
        this.listener = listener;
        this.options = options;
    }

    /** Takes the next byte, from 0 to 255. */
    void accept(int b) {
        if (paste != null) {
            continuePaste(paste, b);
            return;
        }
        switch (state) {
            case GROUND -> begin(b, false);
            case UTF8 -> continueCharacter(b);
            case ESCAPE -> afterEscape(b);
            case SS3, CSI -> continueSequence(b);
            case CONSOLE_KEY -> finishKey(Sequences.consoleKey(b));
            case LEGACY_MOUSE -> continueLegacyMouse(b);
            case STRING -> continueString(b);
            case STRING_ESCAPE -> afterEscapeInString(b);
        }
    }

    Pending pending() {
        if (paste != null) {
            return paste.hasNews() ? Pending.PASTE : Pending.NOTHING;
        }
        return switch (state) {
            case ESCAPE -> Pending.ESCAPE;
            case SS3, CSI -> bare ? Pending.SEQUENCE : Pending.NOTHING;
            case STRING, STRING_ESCAPE -> string.isSurelyReply() ? Pending.REPLY : Pending.STRING;
            default -> Pending.NOTHING;
        };
    }

    boolean isInString() {
        return state == State.STRING || state == State.STRING_ESCAPE;
    }

    /** Nothing more is coming for now: what may be keys is keys, a reply is dropped, and a paste is given in part. */
    void settle() {
        if (paste != null) {
            pausePaste(paste);
        } else if (isInString()) {
            boolean endsInEscape = state == State.STRING_ESCAPE;
            abandonString();
            if (endsInEscape) {
                finish(Sequences.character(ESC, false));
            }
        } else if (state == State.ESCAPE) {
            finish(Sequences.character(ESC, false));
        } else if (pending() == Pending.SEQUENCE) {
            finish(Sequences.character(state == State.CSI ? '[' : 'O', true));
        }
    }

    /** The rest of what has begun will never come. */
    void end() {
        settle();
        paste = null;
        finish(null);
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
            parameters.clear();
            prefix = 0;
            bare = true;
            return;
        }
        finish(null);
        if (b == ESC) {
            state = State.ESCAPE;
            extraEscape = true;
        } else if (ControlString.isIntroducer(b)) {
            state = State.STRING;
            string.begin(b);
        } else if (b == '\t' && options.escapeTabIsShiftTab()) {
            finish(Modifiers.SHIFT.with(KeyCode.TAB));
        } else {
            begin(b, true);
        }
    }

    private void continueSequence(int b) {
        if (b < ' ' || b >= DEL) {
            settle();
            finish(null);
            begin(b, false);
            return;
        }
        boolean first = bare && state == State.CSI;
        bare = false;
        if (b >= '0' && b <= ';') {
            parameters.accept(b);
        } else if (b >= '<' && b <= '?') {
            prefix = b;
        } else if (first && b == '[') {
            state = State.CONSOLE_KEY;
        } else if (first && b == 'M' && !options.isSt()) {
            state = State.LEGACY_MOUSE;
            missingBytes = legacyMouse.length;
        } else if (b >= '@' || isShiftedRxvtKey(b)) {
            endSequence(b, first);
        }
    }

    /** Anywhere else, {@code $} is an intermediate byte. */
    private boolean isShiftedRxvtKey(int b) {
        return b == '$' && prefix == 0 && parameters.count() == 1;
    }

    private void endSequence(int last, boolean alone) {
        int first = parameters.get(0);
        if (prefix != 0) {
            endPrivateSequence(last);
        } else if (state == State.SS3) {
            finishKey(Sequences.ss3Key(parameters, last));
        } else if (last == 'R' && parameters.count() == 2 && listener.cursorReport(first, parameters.get(1))) {
            finish(null);
        } else if (alone && (last == 'I' || last == 'O')) {
            finish(options.focus() ? new Event.Focus(last == 'I') : null);
        } else if (last == '~' && first == PASTE_OPENING && options.pastes()) {
            finish(null);
            paste = new PastedText();
        } else {
            Event.Key ofSt = options.isSt() ? Sequences.stKey(parameters, last) : null;
            finishKey(ofSt == null ? Sequences.key(parameters, last) : ofSt);
        }
    }

    private void endPrivateSequence(int last) {
        finish(null);
        if (prefix == '<' && (last == 'M' || last == 'm')) {
            finish(Sequences.mouse(parameters.get(0), parameters.get(1), parameters.get(2), last == 'm'));
        } else if (prefix == '?' && last == 'y') {
            listener.modeReport(parameters.get(0), parameters.get(1));
        } else if (prefix == '?' && last == 'c') {
            listener.deviceAttributes();
        } else if (prefix == '?' && last == 'u') {
            listener.keyboardFlags(parameters.get(0));
        }
    }

    /** A terminal without SGR reports sends three raw bytes instead. */
    private void continueLegacyMouse(int b) {
        legacyMouse[legacyMouse.length - missingBytes] = Math.max(0, b - LEGACY_MOUSE_OFFSET);
        if (--missingBytes == 0) {
            finish(Sequences.mouse(legacyMouse[0], legacyMouse[1], legacyMouse[2], false));
        }
    }

    /** No reply holds a control character, so Enter or Ctrl-C gets through at once. */
    private void continueString(int b) {
        if (b == ESC) {
            state = State.STRING_ESCAPE;
        } else if (b == BEL) {
            endString();
        } else if (b < ' ' || b == DEL) {
            abandonString();
            accept(b);
        } else {
            string.add(b);
        }
    }

    private void afterEscapeInString(int b) {
        if (b == '\\') {
            endString();
        } else {
            abandonString();
            accept(ESC);
            accept(b);
        }
    }

    private void endString() {
        finish(null);
        String name = string.terminalName();
        if (name != null) {
            listener.terminalName(name);
        }
    }

    private void abandonString() {
        finish(null);
        if (!string.isSurelyReply()) {
            byte[] typed = string.bytes();
            begin(typed[0], true);
            for (int i = 1; i < typed.length; i++) {
                accept(Byte.toUnsignedInt(typed[i]));
            }
        }
    }

    private void continuePaste(PastedText text, int b) {
        String sequence = text.accept(b);
        if (sequence.equals(PastedText.CLOSING)) {
            text.remove(sequence);
            paste = null;
            finish(text.takePart(true));
        } else if (!sequence.isEmpty() && isDueAnswer(sequence)) {
            text.remove(sequence);
            paste = null;
            sequence.chars().forEach(this::accept);
            paste = text;
        }
    }

    private boolean isDueAnswer(String sequence) {
        boolean ofCursor = sequence.endsWith("R");
        return listener.awaitsAnswer(ofCursor)
                && (ofCursor ? Replies.CURSOR : Replies.FENCED)
                        .matcher(sequence)
                        .matches();
    }

    /** What follows is still pasted, so none of it may act as a key. */
    private void pausePaste(PastedText text) {
        int wayOut = text.takeWayOut();
        finish(text.takePart(false));
        if (wayOut >= 0) {
            paste = null;
            finish(Sequences.character(wayOut, false));
        }
    }

    private void finishKey(Event.@Nullable Key key) {
        if (key != null && extraEscape && !key.alt()) {
            extraEscape = false;
            finish(new Event.Key(key.code(), key.codePoint(), key.ctrl(), true, key.shift()));
        } else {
            finish(key);
        }
    }

    private void finish(@Nullable Event event) {
        state = State.GROUND;
        if (extraEscape) {
            extraEscape = false;
            listener.event(Sequences.character(ESC, false));
        }
        if (event != null) {
            listener.event(event);
        }
    }
}
