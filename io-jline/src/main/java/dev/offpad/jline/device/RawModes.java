package dev.offpad.jline.device;

import java.util.EnumSet;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Attributes.OutputFlag;

/** The modes that a display needs. */
final class RawModes {
    /** What stands for a control character that no key sends. */
    private static final int NO_KEY = System.getProperty("os.name", "").startsWith("Linux") ? 0 : -1;

    private RawModes() {}

    /** For the process's tty, where Ctrl-C stays a signal unless it is asked for, so that it ends a stuck program. */
    static Attributes ofTty(Attributes found, boolean ctrlCIsKey) {
        Attributes raw = raw(found, NO_KEY, ctrlCIsKey);
        raw.setLocalFlags(EnumSet.of(LocalFlag.ISIG, LocalFlag.NOFLSH), true);
        return raw;
    }

    /** JLine raises a signal for a control character even without ISIG, and would take a 0 for Ctrl-Space. */
    static Attributes withoutSignals(Attributes found) {
        Attributes raw = raw(found, -1, true);
        raw.setLocalFlag(LocalFlag.ISIG, false);
        return raw;
    }

    private static Attributes raw(Attributes found, int noKey, boolean ctrlCIsKey) {
        Attributes raw = new Attributes(found);
        raw.setLocalFlags(EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN), false);
        raw.setInputFlags(
                EnumSet.of(InputFlag.IXON, InputFlag.ISTRIP, InputFlag.IGNCR, InputFlag.ICRNL, InputFlag.INLCR), false);
        raw.setOutputFlag(OutputFlag.OPOST, false);
        raw.setControlChar(ControlChar.VMIN, 1);
        raw.setControlChar(ControlChar.VTIME, 0);
        raw.setControlChar(ControlChar.VSUSP, noKey);
        raw.setControlChar(ControlChar.VQUIT, noKey);
        raw.setControlChar(ControlChar.VSTATUS, noKey);
        if (ctrlCIsKey) {
            raw.setControlChar(ControlChar.VINTR, noKey);
        }
        return raw;
    }
}
