package dev.offpad.encode;

import dev.offpad.cell.CellTables;
import dev.offpad.stage.Frame;
import java.io.IOException;

/** Brings one terminal up to date, and knows what it shows. */
public interface Backend {
    /** Makes the terminal show the frame. The first time that it is given a frame, and after a failure, it repaints. */
    void present(Frame frame, boolean cursorVisible, boolean bell) throws IOException;

    /** Gives up all knowledge of the terminal's state. */
    void forget();

    /** Gives up knowledge of what some rows show, and of what writing there may have changed. */
    void forgetRows(int top, int bottom);

    /** Whether others use the terminal between frames. It means nothing to a back end that leaves nothing set. */
    default void setShared(boolean shared) {}

    void setRepertoire(Repertoire repertoire);

    /** Undoes the modes that frames have left set. */
    void release() throws IOException;

    /** How many frames have changed anything. */
    long framesSent();

    long bytesSent();

    void markCells(CellTables tables);
}
