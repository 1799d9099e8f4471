package dev.offpad.lanterna.input;

import java.util.regex.Pattern;

/** What a terminal's replies look like. In a class of their own, these are compiled only when first needed. */
final class Replies {
    /** How the OSC, DCS and APC replies of xterm, kitty and their kin go on after their ESC. */
    static final Pattern START_OF_STRING = Pattern.compile("]\\d+;|P[>!]\\||P\\d*[$+!][a-z~{]|_G[a-zA-Z]=");

    static final Pattern CURSOR = Pattern.compile("\\e\\[\\d+;\\d+R");

    /** The answers to DA1, DECRQM, XTVERSION and the kitty keyboard protocol's query. */
    static final Pattern FENCED = Pattern.compile("\\e\\[\\?[\\d;]*(c|u|\\$y)|\\eP>\\|[ -~]*\\e\\\\");

    private Replies() {}
}
