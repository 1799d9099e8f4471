package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.SpooledLog;
import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * What printing one log takes, whatever kind it is.
 *
 * @param shared whether other logs print to the same output meanwhile
 * @param report takes what the user should know about the log
 * @param reportBinary takes the notice that it is not text
 */
record Transcript(
        Printer.Options options,
        Output output,
        boolean shared,
        Consumer<String> report,
        Consumer<String> reportBinary) {
    /** The notice is empty for text. */
    Transcriber start(Encoding encoding, String binaryNotice) {
        Query grep = options.grep();
        Selector selector = new Selector(
                grep == null ? Query.of("") : grep,
                grep != null && options.entries(),
                output,
                shared || grep != null,
                report);
        if (binaryNotice.isEmpty()) {
            return new Transcriber(encoding, selector, output, report);
        }
        reportBinary.accept(binaryNotice);
        return new Transcriber(encoding, selector, output, encodingNotice -> {});
    }

    /** Gives a transcriber a range of a part. */
    static void feed(Transcriber transcriber, Part part, long from, long to) throws IOException {
        byte[] block = new byte[(int) Math.min(SpooledLog.BLOCK, to - from)];
        for (long at = from; at < to; at += block.length) {
            int length = (int) Math.min(block.length, to - at);
            part.read(at, block, length);
            transcriber.accept(block, 0, length);
        }
    }
}
