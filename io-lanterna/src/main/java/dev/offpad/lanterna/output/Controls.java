package dev.offpad.lanterna.output;

/** What a frame writer needs of the connection's modes and queries. Safe from any thread. */
public interface Controls {
    /** The changes of mode and the queries that are due, to be written now. */
    String changes();

    /** Notes the modes in a frame that was encoded elsewhere, and is about to be written. */
    void inspect(byte[] relayed);

    /** Whether the terminal breaks its lines anew when it gets narrower. */
    boolean rewrapsLines();

    /** The column in the terminal's last report of its cursor. */
    int reportedColumn();
}
