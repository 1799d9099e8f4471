package dev.offpad.testing;

import dev.offpad.testing.Dialect.Colors;
import dev.offpad.testing.Look.Effect;
import java.util.Arrays;
import java.util.PrimitiveIterator;

/** Applies the parameters of one Select Graphic Rendition. */
final class Sgr {
    private final PrimitiveIterator.OfInt parameters;
    private final Colors deepest;

    private Sgr(int[] parameters, Colors deepest) {
        this.parameters = Arrays.stream(parameters).iterator();
        this.deepest = deepest;
    }

    static Look apply(Look before, int[] parameters, Colors deepest) {
        Sgr sgr = new Sgr(parameters, deepest);
        Look look = before;
        while (sgr.parameters.hasNext()) {
            look = sgr.next(look);
        }
        return look;
    }

    /** Applies one field that styles the underline: {@code 4:N}, {@code 58:5:N} or {@code 58:2::R:G:B}. */
    static Look underline(Look before, String field, Colors deepest) {
        if (field.matches("4:[1-5]")) {
            return before.with(Effect.UNDERLINE).withShape(field.charAt(2) - '0');
        }
        Rejection.unless(field.matches("58:(5|2:(:\\d+){2}):\\d+"), "unknown SGR parameter " + field);
        int[] numbers = Arrays.stream(field.split(":+"))
                .skip(1)
                .mapToInt(Integer::parseInt)
                .toArray();
        // SGR 58 has no short form for the first 16 colours.
        boolean basic = deepest == Colors.PALETTE_16 && numbers[1] < 16;
        return before.withUnderlineColor(new Sgr(numbers, basic ? Colors.PALETTE_256 : deepest).extendedColor());
    }

    private Look next(Look look) {
        int code = parameters.nextInt();
        return switch (code) {
            case 0 -> Look.PLAIN.withLink(look.decoration().link());
            case 1 -> look.with(Effect.BOLD);
            case 2 -> look.with(Effect.DIM);
            case 3 -> look.with(Effect.ITALIC);
            case 4 -> look.with(Effect.UNDERLINE).withShape(1);
            case 5, 6 -> look.with(Effect.BLINK);
            case 7 -> look.with(Effect.REVERSE);
            case 8 -> look.with(Effect.INVISIBLE);
            case 9 -> look.with(Effect.STRIKETHROUGH);
            case 22 -> look.without(Effect.BOLD, Effect.DIM);
            case 23 -> look.without(Effect.ITALIC);
            case 24 -> look.without(Effect.UNDERLINE).withShape(1);
            case 25 -> look.without(Effect.BLINK);
            case 27 -> look.without(Effect.REVERSE);
            case 28 -> look.without(Effect.INVISIBLE);
            case 29 -> look.without(Effect.STRIKETHROUGH);
            default ->
                switch (code / 10) {
                    case 3, 9 -> look.withForeground(color(code));
                    case 4, 10 -> look.withBackground(color(code));
                    default -> throw new Rejection("unknown SGR parameter " + code);
                };
        };
    }

    private int color(int code) {
        boolean bright = code >= 90;
        int digit = code % 10;
        if (digit < 8) {
            require(Colors.PALETTE_16);
            return bright ? digit + 8 : digit;
        }
        Rejection.unless(!bright, "unknown SGR parameter " + code);
        return digit == 9 ? Look.DEFAULT : extendedColor();
    }

    private int extendedColor() {
        int space = nextByte();
        Rejection.unless(space == 2 || space == 5, "unknown colour space " + space);
        require(space == 5 ? Colors.PALETTE_256 : Colors.RGB);
        return space == 5 ? nextByte() : Look.rgb(nextByte() << 16 | nextByte() << 8 | nextByte());
    }

    private int nextByte() {
        Rejection.unless(parameters.hasNext(), "an incomplete colour");
        int value = parameters.nextInt();
        Rejection.unless(value <= 255, "a colour value above 255");
        return value;
    }

    private void require(Colors needed) {
        Rejection.unless(deepest.compareTo(needed) >= 0, "this terminal has no " + needed + " colours");
    }
}
