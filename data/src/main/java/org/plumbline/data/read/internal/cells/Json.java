package org.plumbline.data.read.internal.cells;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * A value of a JSON file, with the line on which it begins.
 *
 * @param cell what a plain value is as a cell; empty for null, an object and a list
 * @param keys an object's keys, one for each of its items
 */
record Json(Type type, int line, String cell, List<String> keys, List<Json> items) {
    private static final Json MISSING = plain(0, "");

    /** Python writes NaN for a value that is missing, and people write comments. */
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private static final Pattern OPENING = Pattern.compile("\\{\\s*[\"}]|\\[\\s*[\\[\\]{\"]");

    enum Type {
        PLAIN,
        OBJECT,
        LIST
    }

    /** A header such as [Date],[Close] is no JSON. */
    static boolean begins(String opening, String fileName) {
        return OPENING.matcher(opening).lookingAt() || (isNamedSo(fileName) && opening.matches("(?s)[\\[{/`].*"));
    }

    static boolean isNamedSo(String fileName) {
        return fileName.matches("(?is).*\\.(json|jsonl|ndjson)(\\.gz)?");
    }

    /** Several values after one another, as in JSON Lines, are a list. */
    static Json read(TextFile text) throws IOException {
        String name = text.file().name();
        try (JsonParser parser = PARSERS.createParser(text.open())) {
            try {
                Parsing parsing = new Parsing(parser, name);
                List<Json> values = new ArrayList<>();
                while (parser.nextToken() != null) values.add(parsing.value(1));
                return values.size() == 1 ? values.get(0) : new Json(Type.LIST, 1, "", List.of(), values);
            } catch (JsonProcessingException failure) {
                JsonLocation at = failure.getLocation() != null ? failure.getLocation() : parser.currentLocation();
                if (String.valueOf(failure.getOriginalMessage()).contains("end-of-input"))
                    throw Problem.of(
                                    Fault.INVALID,
                                    "{file} is cut short: its JSON breaks off on line {line}.",
                                    text.file().place(),
                                    at.getLineNr())
                            .advise("Download it again.")
                            .refusal(failure);
                throw Problem.of(
                                Fault.INVALID,
                                "{file} is not valid JSON at line {line}, character {character}.",
                                text.file().place(),
                                at.getLineNr(),
                                at.getColumnNr())
                        .advise("Look there for a missing or stray comma, quote or bracket, or download it again.")
                        .refusal(failure);
            }
        }
    }

    static Json plain(int line, String cell) {
        return new Json(Type.PLAIN, line, cell, List.of(), List.of());
    }

    boolean isPlain() {
        return type == Type.PLAIN;
    }

    boolean isObject() {
        return type == Type.OBJECT;
    }

    boolean isList() {
        return type == Type.LIST;
    }

    String text() {
        return Cells.text(cell);
    }

    /** An empty plain value if there is no such key. */
    Json get(String key) {
        return get(keys.indexOf(key));
    }

    Json get(int position) {
        return position >= 0 && position < items.size() ? items.get(position) : MISSING;
    }

    /** Whether it has items, and all of them pass. */
    boolean holdsOnly(Predicate<Json> test) {
        return !items.isEmpty() && items.stream().allMatch(test);
    }

    /** Whether it has keys, and all of them fit. */
    boolean isKeyedBy(Pattern pattern) {
        return !keys.isEmpty()
                && keys.stream().allMatch(key -> pattern.matcher(key).matches());
    }

    private static final class Parsing {
        private final JsonParser parser;
        private final String name;
        private long values;

        /** The records of a list share one list of keys, which saves memory. */
        private List<String> lastKeys = List.of();

        Parsing(JsonParser parser, String name) {
            this.parser = parser;
            this.name = name;
        }

        Json value(int depth) throws IOException {
            Limits.require(++values, Limits.CELLS, name, "values");
            int line = parser.currentTokenLocation().getLineNr();
            JsonToken token = parser.currentToken();
            if (!token.isStructStart()) return plain(line, cell(token));
            Limits.requireNesting(depth, name);
            List<String> keys = new ArrayList<>();
            List<Json> items = new ArrayList<>();
            while (!parser.nextToken().isStructEnd()) {
                if (parser.currentToken() == JsonToken.FIELD_NAME) keys.add(Cells.clean(parser.currentName()));
                else items.add(value(depth + 1));
            }
            if (!keys.equals(lastKeys)) lastKeys = List.copyOf(keys);
            return new Json(
                    token == JsonToken.START_OBJECT ? Type.OBJECT : Type.LIST, line, "", lastKeys, List.copyOf(items));
        }

        private String cell(JsonToken token) throws IOException {
            if (token == JsonToken.VALUE_NULL) return "";
            String text = parser.getText();
            return token.isNumeric() && Double.isFinite(parser.getDoubleValue())
                    ? Cells.number(text)
                    : Cells.clean(text);
        }
    }
}
