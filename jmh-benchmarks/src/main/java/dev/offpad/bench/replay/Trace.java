package dev.offpad.bench.replay;

import dev.offpad.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A program of curses calls, packed so that playing it costs little. A call is addressed by its position, and the
 * first is always {@code screen}.
 *
 * <pre>
 * code:  | op | argument ... | op | argument ... |      a text or a style is an index into its table
 * </pre>
 */
public final class Trace {
    private static final Op[] OPS = Op.values();

    final int[] code;
    final String[] texts;
    final Style[] styles;
    private final int start;

    private Trace(Builder builder) {
        code = Arrays.copyOf(builder.code, builder.size);
        texts = builder.texts.values.toArray(new String[0]);
        styles = builder.styles.values.toArray(new Style[0]);
        start = builder.start;
    }

    public int rows() {
        return code[1];
    }

    public int cols() {
        return code[2];
    }

    /** The position of {@code start}, which ends the set-up, or 0 if there is none. */
    public int start() {
        return start;
    }

    /** The position after the last call. */
    public int end() {
        return code.length;
    }

    @SuppressWarnings("EnumOrdinal") // The ordinals never leave the process.
    static int codeOf(Op op) {
        return op.ordinal();
    }

    @SuppressWarnings("EnumOrdinal")
    public Op op(int position) {
        return OPS[code[position]];
    }

    public int next(int position) {
        return position + op(position).length;
    }

    /** The position after each call from {@code start} on that updates the terminal. */
    public int[] frameEnds() {
        int[] ends = new int[code.length];
        int count = 0;
        for (int position = start; position < end(); position = next(position)) {
            if (op(position).endsFrame()) {
                ends[count++] = next(position);
            }
        }
        return Arrays.copyOf(ends, count);
    }

    /** Collects calls in order. */
    public static final class Builder {
        private final Table<String> texts = new Table<>();
        private final Table<Style> styles = new Table<>();
        private int[] code = new int[1024];
        private int size;
        private int start;

        public void add(Op op, int... arguments) {
            if (arguments.length != op.arguments.length()) {
                throw new IllegalArgumentException(op.cursesName() + " takes " + op.arguments.length() + " arguments");
            }
            if (size == 0 && op != Op.SCREEN) {
                throw new IllegalArgumentException("a trace begins with screen, not " + op.cursesName());
            }
            if (op == Op.START) {
                start = size;
            }
            if (size + op.length > code.length) {
                code = Arrays.copyOf(code, code.length * 2);
            }
            code[size] = codeOf(op);
            System.arraycopy(arguments, 0, code, size + 1, arguments.length);
            size += op.length;
        }

        /** The argument that stands for this text. */
        public int text(String text) {
            return texts.indexOf(text);
        }

        /** The argument that stands for this style. */
        public int style(Style style) {
            return styles.indexOf(style);
        }

        /** The position that the next call will have. */
        public int position() {
            return size;
        }

        public Trace build() {
            if (size == 0) {
                throw new IllegalArgumentException("the trace holds no calls");
            }
            return new Trace(this);
        }
    }

    private static final class Table<T> {
        private final List<T> values = new ArrayList<>();
        private final Map<T, Integer> indexes = new HashMap<>();

        int indexOf(T value) {
            Integer known = indexes.putIfAbsent(value, values.size());
            if (known != null) {
                return known;
            }
            values.add(value);
            return values.size() - 1;
        }
    }
}
