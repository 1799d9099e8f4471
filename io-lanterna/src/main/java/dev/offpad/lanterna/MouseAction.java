package dev.offpad.lanterna;

/** What the mouse did in an {@link Event.Mouse}. */
public enum MouseAction {
    PRESS,
    RELEASE,
    /** Moved to another cell with a button held. */
    DRAG,
    WHEEL_UP,
    WHEEL_DOWN,
    WHEEL_LEFT,
    WHEEL_RIGHT
}
