package org.padiclinalg.cli.job;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.text.Limits;

/** One input that is not one matrix: texts as they were pasted, or a JSON object whose lists hold those texts. */
public final class Document {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Limits.MAX_DIGITS)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();
    private static final Set<String> LISTS = Set.of("matrices", "variables", "equations");

    private final List<Text> pastes;
    private final Map<String, String> scalars = new HashMap<>();
    private final Map<String, List<Text>> lists = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * A text, and what an error in it calls it.
     *
     * @param source a file, or a place in a list
     * @param content a string as it is, and anything else as JSON
     * @param isList whether it was a list in JSON
     */
    public record Text(String source, String content, boolean isList) {}

    Document(List<Text> pastes) {
        this.pastes = pastes;
    }

    /** Reads the members of an object. Those before a fault are kept, so that the error can have the name. */
    void read(String text) throws IOException {
        try (JsonParser json = FACTORY.createParser(text)) {
            checkInput(json.nextToken() == JsonToken.START_OBJECT, "expected a JSON object");
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                JsonToken token = json.nextToken();
                if (LISTS.contains(key)) {
                    checkInput(
                            token == JsonToken.START_ARRAY && !lists.containsKey(key), "\"%s\" must be one list", key);
                    lists.put(key, items(json, text));
                } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                    scalars.put(key, json.getText());
                }
                json.skipChildren();
            }
            checkInput(
                    json.nextToken() == null,
                    "more follows the JSON object; in a batch, put each input on a line of its own");
            checkInput(!text.contains("\"modulus\""), "this command is for Q_p, and takes no \"modulus\"");
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    "this is not valid JSON"
                            + (e.getLocation() == null
                                    ? ""
                                    : ", at character " + e.getLocation().getCharOffset()),
                    e);
        }
    }

    private static List<Text> items(JsonParser json, String text) throws IOException {
        List<Text> items = new ArrayList<>();
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            int start = (int) json.currentTokenLocation().getCharOffset();
            json.skipChildren();
            String content = token.isScalarValue()
                    ? json.getText()
                    : text.substring(start, (int) json.currentTokenLocation().getCharOffset() + 1);
            items.add(new Text("number " + (items.size() + 1), content, token == JsonToken.START_ARRAY));
        }
        return items;
    }

    /** Returns the content of each file, or nothing if the input is JSON. */
    public List<Text> pastes() {
        return pastes;
    }

    /** Returns a list of the JSON, which is empty if it is absent. */
    public List<Text> list(String key) {
        return lists.getOrDefault(key, List.of());
    }

    /** Notes an assumption that was made in reading one of the texts. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    List<String> warnings() {
        return warnings;
    }

    /** Returns the name. */
    public Optional<String> name() {
        return Optional.ofNullable(scalars.get("name"));
    }

    /** Returns an integer of the JSON. */
    public Optional<BigInteger> integer(String key) {
        Optional<String> text = Optional.ofNullable(scalars.get(key));
        checkInput(text.isEmpty() || text.get().matches("-?[0-9]{1,1000}"), "\"%s\" must be an integer", key);
        return text.map(BigInteger::new);
    }
}
