/** Puts an offpad display on the user's terminal or on any Lanterna terminal, and a Lanterna screen on offpad. */
module dev.offpad.lanterna {
    requires transitive com.googlecode.lanterna;
    requires transitive dev.offpad;
    requires jdk.unsupported;
    requires static java.desktop;
    requires static org.jspecify;

    exports dev.offpad.lanterna;
}
