package dev.offpad.lanterna.device;

import dev.offpad.lanterna.device.Device.Handler;
import java.util.EnumMap;
import java.util.Map;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** Borrows signals from the host program, and gives them back. Each signal is handled on a new thread. */
final class Signals implements SignalSource {
    private final Map<Device.Signal, Loan> loans = new EnumMap<>(Device.Signal.class);

    @Override
    public synchronized void borrow(Device.Signal signal, Handler handler) {
        giveBack(signal);
        try {
            Loan loan = new Loan(signal, handler);
            loan.previous = Signal.handle(loan.signal, loan);
            loans.put(signal, loan);
        } catch (IllegalArgumentException expected) {
            // Under -Xrs the JVM refuses some signals, and they keep their usual effect.
        }
    }

    @Override
    public synchronized void giveBack(Device.Signal signal) {
        Loan loan = loans.remove(signal);
        if (loan != null) {
            SignalHandler current = Signal.handle(loan.signal, loan.previous);
            if (current != loan) {
                // The host has set another handler in the meantime.
                Signal.handle(loan.signal, current);
            }
        }
    }

    private static String nameOf(Device.Signal signal) {
        return switch (signal) {
            case RESIZE -> "WINCH";
            case HANG_UP -> "HUP";
            case SUSPEND -> "TSTP";
            case CONTINUE -> "CONT";
            case INTERRUPT -> "INT";
        };
    }

    private static final class Loan implements SignalHandler, Runnable {
        private final Device.Signal kind;
        private final Signal signal;
        private final Handler handler;
        private volatile SignalHandler previous = SIG_DFL;

        Loan(Device.Signal kind, Handler handler) {
            this.kind = kind;
            this.signal = new Signal(nameOf(kind));
            this.handler = handler;
        }

        @Override
        public void handle(Signal received) {
            handler.handle(kind, this);
        }

        @Override
        public void run() {
            try {
                previous.handle(signal);
            } catch (UnsupportedOperationException expected) {
                // The default action, ignoring and native handlers cannot be called from Java.
            }
        }
    }
}
