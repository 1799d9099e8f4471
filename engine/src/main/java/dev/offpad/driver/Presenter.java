package dev.offpad.driver;

import dev.offpad.cell.CellTables;
import dev.offpad.encode.AnsiBackend;
import dev.offpad.encode.Backend;
import dev.offpad.encode.Repertoire;
import dev.offpad.match.Matcher;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The terminal's owner's hold on a display's back end. This one writes each frame during its update. */
public sealed class Presenter permits DeferredPresenter {
    private @Nullable AnsiBackend encoder;

    /** The display calls this once, before anything else is called. */
    @SuppressWarnings("exports") // Only the engine calls it.
    public Backend connect(OutputStream stream, Repertoire repertoire, CellTables tables) {
        return adopt(new AnsiBackend(stream, repertoire, tables, Matcher.Factory.STANDARD));
    }

    /** Whether {@link #showAgain} would show no more than the last update did. */
    public boolean canShowAgain() {
        return encoder().isUpToDate();
    }

    /** Shows the last update's frame again, which repaints it if the display has been told to. */
    public void showAgain() throws IOException {
        encoder().presentAgain();
    }

    /** Ends the modes that only some terminals have, if frames have used them. Safe from any thread. */
    public final String optionalModesOff(boolean frameIsCut) {
        return encoder().optionalModesOff(frameIsCut);
    }

    final AnsiBackend adopt(AnsiBackend backend) {
        encoder = backend;
        return backend;
    }

    final AnsiBackend encoder() {
        return Objects.requireNonNull(encoder);
    }
}
