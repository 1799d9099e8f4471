/** Curses' pads and windows, with cells off the heap and no garbage per frame. */
@SuppressWarnings("module") // io-lanterna is built after this.
module dev.offpad {
    requires org.agrona;
    requires static java.management;
    requires static org.jspecify;

    exports dev.offpad;
    exports dev.offpad.driver to
            dev.offpad.lanterna;
}
