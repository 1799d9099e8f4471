package dev.offpad.lanterna.spi;

import dev.offpad.Display;
import java.io.IOException;

/** What differs between the user's terminal and one that Lanterna made. Both leave their events in an inbox. */
public interface Connection {
    Display display();

    /** Moves input that is ready to the inbox, and returns within how many nanoseconds to call again. */
    long collectInput() throws IOException;

    /** Brings the display's capabilities up to what the terminal has said since the last call. */
    void applyAnswers();

    /** Gives the display the terminal's size, and has it repaint. */
    void applySize() throws IOException;

    void setMouseReporting(boolean on) throws IOException;

    void relay(byte[] frame);

    /** Restores the terminal and closes the display. */
    void close() throws IOException;
}
