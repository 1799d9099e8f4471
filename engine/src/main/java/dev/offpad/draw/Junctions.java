package dev.offpad.draw;

/**
 * The box-drawing characters by their arms. Each of the four arms has a weight of two bits, which is 0 if it is
 * missing. {@link #UP} and the others mask those bits.
 */
public final class Junctions {
    public static final int LIGHT = 1;
    public static final int HEAVY = 2;
    public static final int DOUBLE = 3;

    static final int UP = 0b11_00_00_00;
    static final int DOWN = 0b00_11_00_00;
    static final int LEFT = 0b00_00_11_00;
    static final int RIGHT = 0b00_00_00_11;

    /** Times a weight, it is that weight in all four arms. */
    private static final int EVERY_ARM = 0b01_01_01_01;

    /** A row for each pair of up and down, and a column for each of left and right. Unicode lacks the spaces. */
    private static final String BY_ARMS = " ╶╺ ╴─╼ ╸╾━    ═"
            + "╷┌┍╒┐┬┮ ┑┭┯ ╕  ╤"
            + "╻┎┏ ┒┰┲ ┓┱┳     "
            + " ╓ ╔╖╥      ╗  ╦"
            + "╵└┕╘┘┴┶ ┙┵┷ ╛  ╧"
            + "│├┝╞┤┼┾ ┥┽┿ ╡  ╪"
            + "╽┟┢ ┧╁╆ ┪╅╈     "
            + "                "
            + "╹┖┗ ┚┸┺ ┛┹┻     "
            + "╿┞┡ ┦╀╄ ┩╃╇     "
            + "┃┠┣ ┨╂╊ ┫╉╋     "
            + "                "
            + " ╙ ╚╜╨      ╝  ╩"
            + "                "
            + "                "
            + "║╟ ╠╢╫      ╣  ╬";

    private static final String SQUARE = "┌┐└┘";
    private static final String ROUND = "╭╮╰╯";

    private Junctions() {}

    /** The character that has these arms in this weight, and the other arms of the one that is there. */
    static char join(int present, int arms, int weight, boolean rounded) {
        int own = weight * EVERY_ARM;
        int joined = (armsOf(present) & ~arms) | (own & arms);
        int all = maskOf(joined);
        if (Integer.bitCount(all) == 2) {
            // The loose end of a line fills its cell.
            joined = own & axesOf(all);
        } else if (BY_ARMS.charAt(joined) == ' ') {
            // Double lines meet only light ones, and only at right angles. Elsewhere the old arms change their weight.
            int straightened = (joined & ~axesOf(arms)) | (own & all & axesOf(arms));
            joined = BY_ARMS.charAt(straightened) == ' ' ? own & all : straightened;
        }
        char square = BY_ARMS.charAt(joined);
        int corner = rounded ? SQUARE.indexOf(square) : -1;
        return corner < 0 ? square : ROUND.charAt(corner);
    }

    private static int armsOf(int codePoint) {
        if (codePoint < '─' || codePoint > '╿') {
            return 0;
        }
        int corner = ROUND.indexOf(codePoint);
        return Math.max(0, BY_ARMS.indexOf(corner < 0 ? codePoint : SQUARE.charAt(corner)));
    }

    private static int maskOf(int weights) {
        return ((weights | weights >> 1) & EVERY_ARM) * RIGHT;
    }

    private static int axesOf(int arms) {
        return ((arms & (UP | DOWN)) == 0 ? 0 : UP | DOWN) | ((arms & (LEFT | RIGHT)) == 0 ? 0 : LEFT | RIGHT);
    }
}
