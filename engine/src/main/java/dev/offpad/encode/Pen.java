package dev.offpad.encode;

import dev.offpad.cell.BasicColors;
import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.cell.Colors;
import dev.offpad.cell.StyleBits;

/** The terminal's current attributes and colours, and the shortest SGR from them to any others. */
final class Pen {
    private static final int BOLD_OR_DIM = 0b11;
    private static final long RGB_FOREGROUND = Output.pack("38;2;");
    private static final long RGB_BACKGROUND = Output.pack("48;2;");
    private static final String ATTRIBUTE_ON = "12345789";
    private static final String ATTRIBUTE_OFF = "22345789";
    private static final long RESET = Output.pack("\033[m");
    private static final long[] FOREGROUNDS = parameters(30);
    private static final long[] BACKGROUNDS = parameters(40);
    private static final int RGB_PREFIX = "38;2;;;".length();

    private final Output out;
    private final CellTables tables;
    private final Decorations decorations;

    /** The cell style last asked for. The fields below say what the terminal made of it. */
    private long style;

    private int attributes;
    private int foreground;
    private int background;
    private boolean decorated;

    Pen(Output out, CellTables tables) {
        this.out = out;
        this.tables = tables;
        decorations = new Decorations(out);
    }

    long style() {
        return style;
    }

    void reset() {
        out.putPacked(RESET);
        sawReset();
        decorations.endAnyLink();
        decorated = false;
        style = Cell.BLANK;
    }

    /** A link that stayed open between frames would take in whatever else is written to the terminal. */
    void endLink() {
        if (decorations.isLinking()) {
            use(Cell.BLANK);
        }
    }

    /** Safe from any thread. */
    boolean everLinked() {
        return decorations.everLinked();
    }

    void use(long wanted) {
        if (wanted != style) {
            Repertoire can = out.can();
            long bits = tables.styleBits(wanted);
            int newAttributes = StyleBits.attributes(bits) & (can.italic() ? ~0 : ~Cell.ITALIC);
            int text = StyleBits.foreground(bits);
            int behind = StyleBits.background(bits);
            if (decorated) {
                dropUnderlineColorUnlessIn(wanted, bits);
            }
            if (can.colorBits() == 24) {
                change(newAttributes, text, behind);
            } else {
                int shownText = can.colorBits() == 4 ? BasicColors.ofText(text, behind) : degrade(text);
                change(newAttributes, shownText, degrade(behind));
            }
            if (decorated || tables.isDecorated(wanted)) {
                decorate(wanted, bits);
            }
            style = tables.space(wanted);
        }
    }

    /** Records that the colours of a pixel have been sent, after those of another. */
    void tookColorsOf(long pixel) {
        style = Cell.style(pixel);
        foreground = Colors.ofRgb(Cell.pixelForeground(pixel));
        background = Colors.ofRgb(Cell.pixelBackground(pixel));
    }

    void useForBlanks(long wanted) {
        use(Cell.upright(wanted));
    }

    /** Whether a space would now look like this empty cell. Some terminals show italics as reverse. */
    boolean showsEmpty(long cell) {
        return (attributes & (Cell.INKED | Cell.ITALIC)) == 0 && !decorated && background == backgroundOf(cell);
    }

    /** Whether erasing can leave this empty cell, with the right pen. */
    boolean canErase(long cell) {
        return out.can().backgroundErase() || backgroundOf(cell) == Colors.DEFAULT;
    }

    /** Terminals disagree on which attributes an erased cell takes, so none that would show may be on. */
    void prepareToExposeBlanks() {
        if (!showsEmpty(Cell.BLANK)) {
            use(Cell.BLANK);
        }
    }

    // After SGR 59, which is meant for this, xterm.js 6 takes underlines to be white.
    private void dropUnderlineColorUnlessIn(long wanted, long bits) {
        if (decorations.hasColor() && underlineColorOf(wanted, bits) == Colors.DEFAULT) {
            out.putPacked(RESET);
            sawReset();
        }
    }

    private void decorate(long wanted, long bits) {
        boolean underlined = (attributes & Cell.UNDERLINE) != 0;
        decorations.change(underlined, StyleBits.shape(bits), underlineColorOf(wanted, bits), tables.link(wanted));
        decorated = decorations.areOn();
    }

    private int underlineColorOf(long cell, long bits) {
        boolean shows =
                (StyleBits.attributes(bits) & Cell.UNDERLINE) != 0 && out.can().styledUnderlines();
        return shows ? degrade(tables.underlineColor(cell)) : Colors.DEFAULT;
    }

    private void sawReset() {
        attributes = 0;
        foreground = Colors.DEFAULT;
        background = Colors.DEFAULT;
        decorations.sawReset();
    }

    private int backgroundOf(long cell) {
        return degrade(tables.background(cell));
    }

    private int degrade(int color) {
        return switch (out.can().colorBits()) {
            case 24 -> color;
            case 8 -> Colors.toPalette(color);
            case 4 -> BasicColors.of(color);
            default -> Colors.DEFAULT;
        };
    }

    private void change(int newAttributes, int newForeground, int newBackground) {
        if (newAttributes == attributes && newForeground == foreground && newBackground == background) {
            return;
        }
        if ((newAttributes | newForeground | newBackground) == 0) {
            out.putPacked(RESET);
            sawReset();
            return;
        }
        out.beginCommand();
        if (isResetShorter(newAttributes, newForeground, newBackground)) {
            out.put('0');
            out.put(';');
            sawReset();
        }
        if (newAttributes != attributes) {
            changeAttributes(newAttributes);
        }
        if (newForeground != foreground) {
            putColor(newForeground, FOREGROUNDS, RGB_FOREGROUND);
        }
        if (newBackground != background) {
            putColor(newBackground, BACKGROUNDS, RGB_BACKGROUND);
        }
        out.bytes()[out.length() - 1] = 'm';
        attributes = newAttributes;
        foreground = newForeground;
        background = newBackground;
    }

    private boolean isResetShorter(int newAttributes, int newForeground, int newBackground) {
        int switchedOff = attributes & ~newAttributes;
        int undoing = 3 * Integer.bitCount(switchedOff)
                + (newForeground == Colors.DEFAULT && foreground != Colors.DEFAULT ? 3 : 0)
                + (newBackground == Colors.DEFAULT && background != Colors.DEFAULT ? 3 : 0);
        if (undoing == 0) {
            return false;
        }
        int redoing = 2 * Integer.bitCount(attributes & newAttributes)
                + (newForeground == foreground ? colorLength(foreground) : 0)
                + (newBackground == background ? colorLength(background) : 0);
        return 2 + redoing < undoing;
    }

    // SGR 22 switches off both bold and dim.
    private void changeAttributes(int wanted) {
        int current = attributes;
        for (int off = current & ~wanted; off != 0; off &= current) {
            int bit = Integer.lowestOneBit(off);
            out.put('2');
            out.put(ATTRIBUTE_OFF.charAt(Integer.numberOfTrailingZeros(bit)));
            out.put(';');
            current &= (bit & BOLD_OR_DIM) != 0 ? ~BOLD_OR_DIM : ~bit;
        }
        for (int on = wanted & ~current; on != 0; on &= on - 1) {
            out.put(ATTRIBUTE_ON.charAt(Integer.numberOfTrailingZeros(on)));
            out.put(';');
        }
    }

    private void putColor(int color, long[] palette, long rgbPrefix) {
        if (Colors.isRgb(color)) {
            out.putLevels(rgbPrefix, Colors.red(color), Colors.green(color), Colors.blue(color));
        } else {
            out.putParameter(palette[color]);
        }
    }

    /** The bytes that setting a colour takes after a reset, with its separator. */
    private static int colorLength(int color) {
        if (Colors.isRgb(color)) {
            int digits = Output.digits(Colors.red(color))
                    + Output.digits(Colors.green(color))
                    + Output.digits(Colors.blue(color));
            return RGB_PREFIX + digits + 1;
        }
        return color == Colors.DEFAULT ? 0 : Output.packedLength(FOREGROUNDS[color]) + 1;
    }

    private static long[] parameters(int base) {
        long[] parameters = new long[1 + Colors.PALETTE_SIZE];
        long indexed = Output.join(Output.decimal(base + 8), Output.pack(";5;"));
        parameters[Colors.DEFAULT] = Output.decimal(base + 9);
        for (int index = 0; index < Colors.PALETTE_SIZE; index++) {
            parameters[Colors.ofPalette(index)] = index < 16
                    ? Output.decimal(index < 8 ? base + index : base + 60 + index - 8)
                    : Output.join(indexed, Output.decimal(index));
        }
        return parameters;
    }
}
