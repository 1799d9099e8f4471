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

    private Look next(Look look) {
        int code = parameters.nextInt();
        return switch (code) {
            case 0 -> Look.PLAIN;
            case 1 -> look.with(Effect.BOLD);
            case 2 -> look.with(Effect.DIM);
            case 3 -> look.with(Effect.ITALIC);
            case 4 -> look.with(Effect.UNDERLINE);
            case 5, 6 -> look.with(Effect.BLINK);
            case 7 -> look.with(Effect.REVERSE);
            case 8 -> look.with(Effect.INVISIBLE);
            case 9 -> look.with(Effect.STRIKETHROUGH);
            case 22 -> look.without(Effect.BOLD, Effect.DIM);
            case 23 -> look.without(Effect.ITALIC);
            case 24 -> look.without(Effect.UNDERLINE);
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
