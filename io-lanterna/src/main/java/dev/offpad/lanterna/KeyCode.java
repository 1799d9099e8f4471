package dev.offpad.lanterna;

/** Which key an {@link Event.Key} reports. */
public enum KeyCode {
    /** A key that types text, which {@link Event.Key#codePoint()} gives. */
    CHARACTER,
    ENTER,
    ESCAPE,
    TAB,
    BACKSPACE,
    UP,
    DOWN,
    LEFT,
    RIGHT,
    HOME,
    END,
    PAGE_UP,
    PAGE_DOWN,
    INSERT,
    DELETE,
    F1,
    F2,
    F3,
    F4,
    F5,
    F6,
    F7,
    F8,
    F9,
    F10,
    F11,
    F12
}
