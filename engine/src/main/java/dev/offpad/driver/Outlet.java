package dev.offpad.driver;

/** A stream whose owner has a say in how frames are presented. A display looks for this on the stream that it gets. */
public interface Outlet {
    Presenter presenter();
}
