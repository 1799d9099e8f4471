/** Curses' pads and windows, with cells off the heap and no garbage per frame. */
module dev.offpad {
    requires org.agrona;
    requires static org.jspecify;

    exports dev.offpad;
}
