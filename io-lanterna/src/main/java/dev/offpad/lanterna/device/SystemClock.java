package dev.offpad.lanterna.device;

import java.util.function.LongSupplier;

/** {@code System::nanoTime}, as a class: a lambda would delay the first frame. */
public final class SystemClock implements LongSupplier {
    @Override
    public long getAsLong() {
        return System.nanoTime();
    }
}
