package dev.offpad.lanterna.tty;

import java.util.ArrayList;
import java.util.List;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** Borrows signals from the host program, and gives them back. Each signal is handled on a new thread. */
final class Signals {
    private final List<Loan> loans = new ArrayList<>();

    /** Handles a signal. */
    interface Handler {
        /** Running {@code host} passes the signal on to the handler that was there before, if there was one. */
        void handle(Runnable host);
    }

    synchronized void borrow(String name, Handler handler) {
        try {
            Loan loan = new Loan(new Signal(name), handler);
            loan.previous = Signal.handle(loan.signal, loan);
            loans.add(loan);
        } catch (IllegalArgumentException expected) {
            // Under -Xrs the JVM refuses some signals, and they keep their usual effect.
        }
    }

    synchronized void giveBack() {
        for (Loan loan : loans) {
            SignalHandler current = Signal.handle(loan.signal, loan.previous);
            if (current != loan) {
                // The host has set another handler in the meantime.
                Signal.handle(loan.signal, current);
            }
        }
        loans.clear();
    }

    private static final class Loan implements SignalHandler, Runnable {
        private final Signal signal;
        private final Handler handler;
        private volatile SignalHandler previous = SIG_DFL;

        Loan(Signal signal, Handler handler) {
            this.signal = signal;
            this.handler = handler;
        }

        @Override
        public void handle(Signal received) {
            handler.handle(this);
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
