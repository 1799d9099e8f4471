package dev.offpad.lanterna.device;

import java.io.IOException;

/** A way to the process's own terminal where there is no {@code stty}. It is found as a service. */
public interface Platform {
    /**
     * Opens the terminal, and changes nothing of it yet.
     *
     * @param outputMayBeRedirected whether to go on if standard output is not the terminal
     * @throws IOException with a message fit for the user, if there is no terminal
     */
    Device open(boolean outputMayBeRedirected) throws IOException;
}
