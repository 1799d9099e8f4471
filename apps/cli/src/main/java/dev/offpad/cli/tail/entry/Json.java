package dev.offpad.cli.tail.entry;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;

/** Reads a line that is a JSON object. Only this class uses Jackson, so other logs never load it. */
final class Json {
    static final int MAX_DEPTH = 32;
    static final int MAX_FIELDS = 2000;
    static final int MAX_NAME = 1000;

    // Names come from the log, so they are kept out of any table that outlives the line.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    private final JsonParser parser;
    private final FieldVisitor visitor;
    private int count;

    private Json(JsonParser parser, FieldVisitor visitor) {
        this.parser = parser;
        this.visitor = visitor;
    }

    /** Returns true if it came to the end of the line, and that was one object within the limits. */
    static boolean visit(String line, FieldVisitor visitor) {
        try (JsonParser parser = FACTORY.createParser(line)) {
            return parser.nextToken() == JsonToken.START_OBJECT
                    && new Json(parser, visitor).members("")
                    && parser.nextToken() == null;
        } catch (IOException malformed) {
            return false;
        }
    }

    /** Goes through the object or array that has just been opened. */
    private boolean members(String path) throws IOException {
        boolean array = parser.currentToken() == JsonToken.START_ARRAY;
        int index = 0;
        for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken(), index++) {
            String key = array ? Integer.toString(index) : parser.currentName();
            String name = path.isEmpty() ? key : path + "." + key;
            JsonToken value = array ? token : parser.nextToken();
            if (++count > MAX_FIELDS || name.length() > MAX_NAME) {
                return false;
            }
            if (!(value.isStructStart() ? members(name) : visitor.visit(name, parser.getText()))) {
                return false;
            }
        }
        return index > 0 || path.isEmpty() || visitor.visit(path, array ? "[]" : "{}");
    }
}
