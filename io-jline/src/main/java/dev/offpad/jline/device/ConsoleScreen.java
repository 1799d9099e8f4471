package dev.offpad.jline.device;

import java.io.IOException;
import org.jline.nativ.Kernel32;
import org.jline.nativ.Kernel32.CONSOLE_SCREEN_BUFFER_INFO;
import org.jline.nativ.Kernel32.COORD;

/** The calls that write to a Windows console. */
record ConsoleScreen(long handle) {
    static void require(int succeeded) throws IOException {
        if (succeeded == 0) {
            throw new IOException("the console failed: " + Kernel32.getLastErrorMessage());
        }
    }

    CONSOLE_SCREEN_BUFFER_INFO state() throws IOException {
        CONSOLE_SCREEN_BUFFER_INFO state = new CONSOLE_SCREEN_BUFFER_INFO();
        require(Kernel32.GetConsoleScreenBufferInfo(handle, state));
        return state;
    }

    void write(String text) throws IOException {
        if (!text.isEmpty()) {
            require(Kernel32.WriteConsoleW(handle, text.toCharArray(), text.length(), new int[1], 0));
        }
    }

    /** Rows count from the top of the buffer, which may lie above the window. */
    void moveTo(int row, int col) throws IOException {
        COORD place = new COORD();
        place.y = (short) row;
        place.x = (short) col;
        require(Kernel32.SetConsoleCursorPosition(handle, place));
    }

    void setColors(int attributes) throws IOException {
        require(Kernel32.SetConsoleTextAttribute(handle, (short) attributes));
    }

    void erase(COORD from, int cells, int attributes) throws IOException {
        require(Kernel32.FillConsoleOutputCharacterW(handle, ' ', cells, from, new int[1]));
        require(Kernel32.FillConsoleOutputAttribute(handle, (short) attributes, cells, from, new int[1]));
    }
}
