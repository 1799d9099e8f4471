/** Puts an offpad display on the user's terminal or on any Lanterna terminal, and a Lanterna screen on offpad. */
@SuppressWarnings("module") // io-jline is optional, and built after this.
module dev.offpad.lanterna {
    requires transitive com.googlecode.lanterna;
    requires transitive dev.offpad;
    requires jdk.unsupported;
    requires static java.desktop;
    requires static org.jspecify;

    exports dev.offpad.lanterna;
    exports dev.offpad.lanterna.device to
            dev.offpad.jline;

    uses dev.offpad.lanterna.device.Platform;
}
