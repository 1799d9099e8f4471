/** Opens the terminal where there is no stty, as on Windows, and puts an offpad display on any JLine terminal. */
module dev.offpad.jline {
    requires transitive dev.offpad.lanterna;
    requires transitive org.jline.terminal;
    requires org.jline.nativ;
    requires static org.jspecify;

    exports dev.offpad.jline;

    provides dev.offpad.lanterna.device.Platform with
            dev.offpad.jline.device.NativePlatform;
}
