package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * JDK 17 inlines any method of up to 325 bytes once it has been called a hundred times. These lead to much code and
 * have many callers, so splitting one costs every program up to a second more of compiling.
 */
class InliningTest {
    private static final int LONGEST_INLINED = 325;
    private static final Pattern OFFSET = Pattern.compile("(?m)^ +(\\d+): [a-z]");

    @ParameterizedTest
    @CsvSource({"grid/RowStore, giveBlock", "encode/Cursor, move", "encode/LinePainter, paintEmpty"})
    void aMethodIsTooLongToInline(String type, String method) {
        String listing = disassemble(type);
        int start = listing.indexOf(" " + method + "(");
        String code =
                listing.substring(start, listing.indexOf(System.lineSeparator().repeat(2), start));

        assertThat(OFFSET.matcher(code).results().map(offset -> Integer.parseInt(offset.group(1))))
                .anyMatch(offset -> offset >= LONGEST_INLINED);
    }

    private static String disassemble(String type) {
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing, true);
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(out, out, "-c", "-p", "target/classes/dev/offpad/" + type + ".class");
        return listing.toString();
    }
}
