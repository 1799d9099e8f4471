package dev.offpad.lanterna;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.screen.AbstractScreen;
import dev.offpad.Window;
import dev.offpad.lanterna.adapter.KeyQueue;
import dev.offpad.lanterna.adapter.PanePicture;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Lanterna screen in a window, so that {@code gui2} runs in one pane beside pads and scrollbacks, on any display.
 *
 * <p>The display's thread passes events to {@link #offer}, and calls {@link #stage} in each frame. Lanterna's own
 * methods never touch the display, so widgets may run on that thread or on another. Dialogs that block need another.
 */
public final class PaneScreen extends AbstractScreen {
    private final Window window;
    private final Runnable onRefresh;
    private final PanePicture picture;
    private final KeyQueue keys = new KeyQueue();
    private TerminalSize size;

    /**
     * A screen that takes over all of a window's cells, and follows its size.
     *
     * @param onRefresh runs after each refresh, on that thread, to ask for a frame: usually {@code terminal::wake}
     */
    public PaneScreen(Window window, Runnable onRefresh) {
        super(sizeOf(window));
        this.window = window;
        this.onRefresh = Objects.requireNonNull(onRefresh, "onRefresh");
        size = sizeOf(window);
        picture = new PanePicture(window, size);
    }

    /**
     * Gives the screen an event as Lanterna's input, and returns whether it took it. It takes keys, pastes, a hang-up,
     * and the mouse within the window or in a drag that began there. A paste is typed, with spaces for its controls.
     */
    public boolean offer(Event event) {
        return keys.offer(Objects.requireNonNull(event, "event"), window);
    }

    /**
     * Stages the window with the last refreshed picture, and with the screen's cursor unless that is hidden. If the
     * window has a new size, the screen is told to resize.
     */
    public synchronized void stage() {
        if (size.getRows() != Math.max(1, window.rows()) || size.getColumns() != Math.max(1, window.cols())) {
            size = sizeOf(window);
            addResizeRequest(size);
        }
        picture.stage();
    }

    /** Takes input again after {@link #stopScreen}. A new screen does so already. */
    @Override
    public void startScreen() {
        keys.setEnded(false);
    }

    /** Ends the input, which ends {@code gui2}'s loops. The window stays open, and keeps its picture. */
    @Override
    public void stopScreen() {
        keys.setEnded(true);
    }

    @Override
    public void refresh(RefreshType refreshType) {
        synchronized (this) {
            getBackBuffer().copyTo(getFrontBuffer());
            picture.take(getBackBuffer(), getCursorPosition(), refreshType == RefreshType.COMPLETE);
        }
        onRefresh.run();
    }

    @Override
    @SuppressWarnings("exports") // Users need not have the annotation.
    public @Nullable KeyStroke pollInput() {
        return keys.poll();
    }

    @Override
    public KeyStroke readInput() throws IOException {
        return keys.take();
    }

    /** Lanterna cannot draw on an empty screen. */
    private static TerminalSize sizeOf(Window window) {
        return new TerminalSize(Math.max(1, window.cols()), Math.max(1, window.rows()));
    }
}
