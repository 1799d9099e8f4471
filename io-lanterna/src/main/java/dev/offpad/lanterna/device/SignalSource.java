package dev.offpad.lanterna.device;

import java.util.Optional;

/** The signals of a {@link Device}. Not every Java runtime has the real ones. */
public interface SignalSource {
    /** The real ones, if this runtime has them. */
    static Optional<SignalSource> real() {
        boolean present = ModuleLayer.boot().findModule("jdk.unsupported").isPresent();
        return present ? Optional.of(new Signals()) : Optional.empty();
    }

    void borrow(Device.Signal signal, Device.Handler handler);

    void giveBack(Device.Signal signal);
}
