package dev.offpad.cli.tail.entry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a program wrote, taken out of the wrapper that a container's runtime, Compose or kubectl put around it. A line
 * without a wrapper is its own payload.
 *
 * @param origin the service or pod that a prefix names, or nothing
 * @param stream {@code stdout} or {@code stderr} if a runtime wrapped it, or nothing
 * @param time the wrapper's timestamp, or nothing
 * @param partial whether the stream's next payload goes on with the same line
 */
public record Payload(String text, String origin, String stream, String time, boolean partial) {
    private static final int LONGEST_SERVICE = 80;
    private static final int END_OF_SECONDS = "2026-03-14T03:12:07".length();

    public static Payload of(String line) {
        if (line.startsWith("{\"log\":")) {
            Payload docker = ofDocker(line);
            if (docker != null) {
                return docker;
            }
        }
        int podEnd = line.startsWith("[pod/") ? line.indexOf(']') : -1;
        if (podEnd > 0) {
            return afterPrefix(rest(line, podEnd + 1), line.substring("[pod/".length(), podEnd));
        }
        int bar = composeBar(line);
        return bar > 0 ? afterPrefix(rest(line, bar + 1), line.substring(0, bar).strip()) : afterPrefix(line, "");
    }

    public boolean isWrapped() {
        return !origin.isEmpty() || !time.isEmpty();
    }

    private static @Nullable Payload ofDocker(String line) {
        List<Field> fields = new ArrayList<>();
        String stream = "";
        String time = "";
        boolean whole = Json.visit(line, new FieldVisitor.Collector(fields));
        for (Field field : fields) {
            stream = field.name().equals("stream") ? field.value() : stream;
            time = field.name().equals("time") ? field.value() : time;
        }
        if (!whole || stream.isEmpty() || time.isEmpty()) {
            return null;
        }
        String text = fields.get(0).value();
        int ending = text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0;
        return new Payload(withoutColours(text.substring(0, text.length() - ending)), "", stream, time, ending == 0);
    }

    private static String withoutColours(String text) {
        return text.indexOf('\033') < 0 ? text : text.replaceAll("\033\\[[0-9;]{0,64}m", "");
    }

    /** CRI writes {@code TIME stdout F text}. With {@code --timestamps}, Docker and kubectl write nine decimals. */
    private static Payload afterPrefix(String line, String origin) {
        boolean stamped = line.startsWith("T", "2026-03-14".length()) && Digits.at(line, 0, 4) > 0;
        int end = stamped ? line.indexOf(' ') : -1;
        if (end > END_OF_SECONDS) {
            boolean cri = line.startsWith(" stdout ", end) || line.startsWith(" stderr ", end);
            int tag = end + " stdout ".length();
            boolean tagged = line.length() == tag + 1 || line.startsWith(" ", tag + 1);
            if (cri && tagged && "FP".indexOf(line.charAt(tag)) >= 0) {
                String stream = line.substring(end + 1, tag - 1);
                return new Payload(
                        rest(line, tag + 1), origin, stream, line.substring(0, end), line.charAt(tag) == 'P');
            }
            int decimalsEnd = Digits.end(line, END_OF_SECONDS + 1);
            if (decimalsEnd == END_OF_SECONDS + 10 && decimalsEnd < end) {
                return new Payload(rest(line, end), origin, "", line.substring(0, end), false);
            }
        }
        return new Payload(line, origin, "", "", false);
    }

    /** Where the bar is in Compose's {@code web-1 | text}, or -1. */
    private static int composeBar(String line) {
        if (line.isEmpty() || line.charAt(0) < 'a' || line.charAt(0) > 'z') {
            return -1;
        }
        int end = 0;
        while (end < Math.min(line.length(), LONGEST_SERVICE)
                && (Character.isLetterOrDigit(line.charAt(end)) || "_.-".indexOf(line.charAt(end)) >= 0)) {
            end++;
        }
        int bar = end;
        while (line.startsWith(" ", bar)) {
            bar++;
        }
        boolean found = line.startsWith("| ", bar) || (line.length() == bar + 1 && line.endsWith("|"));
        return found && bar > end && Level.named(line.substring(0, end)) == null ? bar : -1;
    }

    /** The text from an index on, without the one space that parts it from a prefix. */
    private static String rest(String line, int index) {
        return line.substring(line.startsWith(" ", index) ? index + 1 : index);
    }
}
