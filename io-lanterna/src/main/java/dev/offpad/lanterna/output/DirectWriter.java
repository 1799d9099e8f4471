package dev.offpad.lanterna.output;

import dev.offpad.lanterna.state.Lifecycle;
import dev.offpad.lanterna.state.Lifecycle.State;
import java.io.IOException;
import java.util.Map;

/**
 * Encodes each frame during its update, which returns once the frame is written. If the terminal stalls, updates stop
 * waiting, and the newest frame goes out when it moves again.
 */
public final class DirectWriter extends FrameWriter {
    private volatile boolean wanted;

    public DirectWriter(Wire wire, Lifecycle lifecycle, Controls controls, Map<String, String> environment) {
        super(wire, lifecycle, controls, environment, false);
    }

    @Override
    public void sendSoon() {
        wanted = true;
        if (!lifecycle.is(State.OPEN)) {
            wire.wake();
            return;
        }
        try {
            sendIfDue();
        } catch (IOException e) {
            lifecycle.fail(e);
        }
        wire.drain();
    }

    @Override
    public synchronized long sendIfDue() throws IOException {
        if (wanted && lifecycle.is(State.OPEN)) {
            wanted = false;
            sendWaiting();
        }
        return Long.MAX_VALUE;
    }

    @Override
    boolean addPicture() throws IOException {
        presenter.encode();
        return false;
    }

    @Override
    void addLastPicture() throws IOException {
        presenter.encode();
    }

    @Override
    void addQueries() {}

    @Override
    void awaitRoom() {}
}
