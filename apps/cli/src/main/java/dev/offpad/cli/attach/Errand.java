package dev.offpad.cli.attach;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Work that a JVM in trouble can hold up for ever, on a thread that may be left behind. */
final class Errand<T> {
    private final FutureTask<T> task;

    /** {@code onDone} runs on the errand's thread. */
    Errand(Callable<T> work, Runnable onDone) {
        task = new FutureTask<>(work);
        Thread thread = new Thread(
                () -> {
                    task.run();
                    onDone.run();
                },
                "attach-errand");
        thread.setDaemon(true);
        thread.start();
    }

    /** The result, or null if there is none within the time. Throws what the work threw. */
    @Nullable
    T await(long nanos) throws IOException {
        try {
            return task.get(nanos, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        }
    }
}
