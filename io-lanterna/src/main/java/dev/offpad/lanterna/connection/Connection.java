package dev.offpad.lanterna.connection;

import dev.offpad.Display;
import dev.offpad.lanterna.CursorShape;
import java.io.IOException;

/** What differs between a terminal that takes bytes and answers, and one that Lanterna made. */
public interface Connection {
    /** The terminal while a child has it. */
    interface Loan {
        /** Takes the terminal back. */
        void end() throws IOException;
    }

    Display display();

    /** Moves input that is ready to the inbox, and returns within how many nanoseconds to call again. */
    long collectInput() throws IOException;

    /** Brings the display's capabilities up to what the terminal has said since the last call. */
    void applyAnswers() throws IOException;

    /** Gives the display the terminal's size, and has it repaint. */
    void applySize() throws IOException;

    void setMouseReporting(boolean on) throws IOException;

    default void setCursorShape(CursorShape shape) {}

    default void setTitle(String title) {}

    /** Returns whether the terminal is asked. */
    default boolean copyToClipboard(byte[] utf8) {
        return false;
    }

    default void setInlineRows(int rows) {
        throw new IllegalStateException("Only an inline display has a height of its own");
    }

    /** Safe from any thread. */
    default void printAbove(String text) {
        throw new IllegalStateException("A display on a Lanterna terminal has no history to print in");
    }

    default Loan lend() {
        throw new IllegalStateException("A display on a Lanterna terminal cannot be suspended");
    }

    void relay(byte[] frame) throws IOException;

    /** Restores the terminal and closes the display. */
    void close() throws IOException;
}
