package dev.offpad.lanterna.connection;

import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.output.PrintedLines;
import dev.offpad.lanterna.state.Settings;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.Thread.UncaughtExceptionHandler;
import org.jspecify.annotations.Nullable;

/** Sees to it that the user can read an uncaught exception, which would vanish with the alternate screen. */
final class Crashes {
    private final Device device;
    private final Settings settings;
    private final PrintedLines printed;
    private final DeviceConnection connection;

    private final Thread owner = Thread.currentThread();
    private final UncaughtExceptionHandler ownersHandler = owner.getUncaughtExceptionHandler();
    private final @Nullable UncaughtExceptionHandler defaultHandler = Thread.getDefaultUncaughtExceptionHandler();
    private final UncaughtExceptionHandler inOwner = new InOwner();
    private final UncaughtExceptionHandler elsewhere = new Elsewhere();

    Crashes(Device device, Settings settings, PrintedLines printed, DeviceConnection connection) {
        this.device = device;
        this.settings = settings;
        this.printed = printed;
        this.connection = connection;
    }

    void install() {
        owner.setUncaughtExceptionHandler(inOwner);
        Thread.setDefaultUncaughtExceptionHandler(elsewhere);
    }

    /** Handlers that the program has set since stay. */
    void remove() {
        if (inOwner.equals(owner.getUncaughtExceptionHandler())) {
            owner.setUncaughtExceptionHandler(ownersHandler);
        }
        if (elsewhere.equals(Thread.getDefaultUncaughtExceptionHandler())) {
            Thread.setDefaultUncaughtExceptionHandler(defaultHandler);
        }
    }

    private final class InOwner implements UncaughtExceptionHandler {
        @Override
        public void uncaughtException(Thread thread, Throwable crash) {
            connection.ownerCrashed();
            ownersHandler.uncaughtException(thread, crash);
        }
    }

    /** The program goes on, so the trace is held for the terminal's history, and also goes where it always would. */
    private final class Elsewhere implements UncaughtExceptionHandler {
        @Override
        public void uncaughtException(Thread thread, Throwable crash) {
            StringWriter trace = new StringWriter().append("Exception in thread \"" + thread.getName() + "\" ");
            crash.printStackTrace(new PrintWriter(trace));
            boolean held = !settings.has(Settings.Switch.CAPTURED_OUTPUT)
                    && device.receives(Device.Stream.ERR)
                    && printed.offer(trace.toString());
            if (defaultHandler != null) {
                defaultHandler.uncaughtException(thread, crash);
            } else if (!(held && settings.isInline())) {
                System.err.print(trace);
            }
            if (held) {
                connection.scribbledOn();
            }
        }
    }
}
