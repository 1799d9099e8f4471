package dev.offpad.lanterna.tty;

import dev.offpad.lanterna.spi.Device;

/** The signals of a {@link Device}. Not every Java runtime has the real ones. */
interface SignalSource {
    void borrow(Device.Signal signal, Device.Handler handler);

    void giveBack(Device.Signal signal);
}
