package org.padiclinalg.certificate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one JSON value, and gives up as soon as it would take more memory than is allowed. */
final class ElementReader {
    private static final int MAX_NESTING = 32;

    /** Enough for the decimal digits of the largest number that the default budget admits, many times over. */
    private static final int MAX_STRING = 1 << 22;

    /** The headers of a value, and of the {@link Element} and the number that are made of it. */
    private static final int BYTES_OF_A_VALUE = 64;

    private static final int BYTES_OF_A_MEMBER = 256;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxStringLength(MAX_STRING)
                    .build())
            .build();

    private final JsonParser json;
    private final Allowance allowance;

    private ElementReader(JsonParser json, Allowance allowance) {
        this.json = json;
        this.allowance = allowance;
    }

    static Element read(Reader line, Allowance allowance) throws IOException {
        try (JsonParser json = FACTORY.createParser(line)) {
            return new ElementReader(json, allowance).whole();
        }
    }

    private Element whole() throws IOException {
        try {
            require(json.nextToken() == JsonToken.START_OBJECT, "a result is a JSON object on one line");
            Object value = value();
            require(json.nextToken() == null, "more follows the result; put each on a line of its own");
            return new Element(value);
        } catch (StreamConstraintsException e) {
            throw invalid("a string or a number is too long, or the brackets are too deep");
        } catch (JsonProcessingException e) {
            throw invalid("this is not JSON, or it is cut short");
        }
    }

    private InvalidCertificateException invalid(String reason) {
        return new InvalidCertificateException(
                "character " + json.currentLocation().getCharOffset(), reason);
    }

    private void require(boolean condition, String reason) {
        if (!condition) {
            throw invalid(reason);
        }
    }

    private void keep(double bytes) {
        if (!allowance.tryToKeep(bytes)) {
            throw invalid(allowance.lackOfMemory());
        }
    }

    private Object value() throws IOException {
        keep(BYTES_OF_A_VALUE);
        return switch (json.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> list();
            case VALUE_STRING -> {
                keep(json.getTextLength());
                yield json.getText();
            }
            case VALUE_NUMBER_INT ->
                json.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? Element.Other.NUMBER
                        : Long.valueOf(json.getLongValue());
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> Element.Other.NULL;
            default -> Element.Other.NUMBER;
        };
    }

    private Map<String, Object> object() throws IOException {
        Map<String, Object> members = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            keep(BYTES_OF_A_MEMBER + 2.0 * key.length());
            // A person and a checker might each read another of the two values.
            require(!members.containsKey(key), "a key is given twice");
            json.nextToken();
            members.put(key, value());
        }
        return members;
    }

    private List<Object> list() throws IOException {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(value());
        }
        return items;
    }
}
