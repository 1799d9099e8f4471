package dev.offpad.bench.contender;

import com.googlecode.lanterna.screen.TerminalScreen;
import dev.offpad.bench.workload.Script;
import dev.offpad.lanterna.OffpadScreen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** The libraries that are compared. */
public enum Contender {
    OFFPAD("offpad", "offpad"),
    FLAG_FREE("flagFree", "offpad, no flags"),
    BULK("bulk", "offpad, one fill"),
    NCURSES("ncurses", "ncurses"),
    LANTERNA("lanterna", "Lanterna"),
    JLINE("jline", "JLine"),
    OPENTUI("openTui", "OpenTUI"),
    DROP_IN("dropIn", "Lanterna API on offpad"),
    LANTERNA_UNHINTED("lanternaUnhinted", "Lanterna without scrollLines"),
    DROP_IN_UNHINTED("dropInUnhinted", "Lanterna API on offpad, without scrollLines");

    /** Lets Agrona reach memory directly, as the launcher does. */
    public static final String AGRONA_FLAG = "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED";

    /** The same for all, and fixed, so that no run is timed while its heap grows. */
    public static final String MIN_HEAP = "-Xms512m";

    private final String id;
    private final String label;

    Contender(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public static Contender named(String id) {
        return Arrays.stream(values())
                .filter(contender -> contender.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no contender is called '" + id + "'"));
    }

    /** Also the name of its benchmark method. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public boolean isOffpad() {
        return this == OFFPAD || this == BULK || this == FLAG_FREE || this == DROP_IN || this == DROP_IN_UNHINTED;
    }

    /** Refuses a JVM in which one of offpad's two ways to memory would be measured under the other's name. */
    public void requireItsFlags() {
        boolean exported = Object.class.getModule().isExported("jdk.internal.misc", Contender.class.getModule());
        if ((this == OFFPAD || this == BULK) && !exported) {
            throw new IllegalStateException(id + " must run with " + AGRONA_FLAG);
        }
        if (this == FLAG_FREE && exported) {
            throw new IllegalStateException(id + " must run in a JVM that does not export jdk.internal.misc");
        }
    }

    public Renderer open(Script script, OutputStream out) throws IOException {
        return switch (this) {
            case OFFPAD, FLAG_FREE -> new OffpadRenderer(script, out);
            case LANTERNA, LANTERNA_UNHINTED ->
                new LanternaRenderer(script, new TerminalScreen(new StreamTerminal(script, out)), this == LANTERNA);
            case DROP_IN, DROP_IN_UNHINTED ->
                new LanternaRenderer(script, new OffpadScreen(new StreamTerminal(script, out)), this == DROP_IN);
            case JLINE -> new JLineRenderer(script, out);
            case BULK -> throw new IllegalArgumentException("only the colour scenes are drawn by one fill");
            case NCURSES, OPENTUI -> throw new IllegalArgumentException(label + " runs in a process of its own");
        };
    }

    /** The bytes of one pass. */
    public byte[] record(Script script) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        return open(script, out).record(script.frames(), out);
    }
}
