package org.padiclinalg.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.cli.terminal.Exchange;

/** One line of input, as far as the server reads it. The matrix stays text, for the command to read. */
final class Request {
    static final int PROTOCOL = 1;
    static final Path INPUT = Path.of("<input>");

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** As JSON. */
    private String id = "null";

    private String command = "";
    private final List<String> options = new ArrayList<>();
    private final Map<Path, byte[]> files = new HashMap<>();
    private final Set<String> switches = new HashSet<>();
    private Optional<String> fault = Optional.empty();

    /** Reads a line, or the start of one. A fault is kept for the reply, which has the id if that came before it. */
    Request(byte[] line) {
        try (JsonParser json = FACTORY.createParser(line)) {
            checkInput(json.nextToken() == JsonToken.START_OBJECT, "a request is a JSON object on one line");
            files.put(INPUT, line);
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                json.nextToken();
                try {
                    member(key, json, line);
                } catch (BadInputException e) {
                    // The id may be yet to come.
                    fault = fault.or(() -> Optional.of(String.valueOf(e.getMessage())));
                    while (json.getParsingContext().getNestingDepth() > 1) {
                        json.nextToken();
                    }
                }
            }
            checkInput(json.nextToken() == null, "more follows the request; put each on a line of its own");
            checkInput(!command.isEmpty(), "the request has no \"command\"");
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : " at byte " + e.getLocation().getByteOffset();
            fault = Optional.of("the request is not valid JSON" + place);
        } catch (IOException | BadInputException e) {
            fault = fault.or(() -> Optional.of(String.valueOf(e.getMessage())));
        }
    }

    private void member(String key, JsonParser json, byte[] line) throws IOException {
        switch (key) {
            case "id" ->
                id = json.currentToken() == JsonToken.VALUE_STRING
                        ? Replies.quote(json.getText())
                        : new String(slice(json, line), UTF_8);
            case "command" -> command = word(json, key);
            case "protocol" ->
                checkInput(
                        word(json, key).equals(Integer.toString(PROTOCOL)), "this server speaks protocol %s", PROTOCOL);
            case "options" -> options(json, line);
            case "text" -> files.put(INPUT, text(json));
            case "rhs", "apply" -> attach(key, json, line);
            case "typed", "progress", "pieces" -> {
                if (word(json, key).equals("true")) {
                    switches.add(key);
                }
            }
            default -> json.skipChildren();
        }
    }

    private void options(JsonParser json, byte[] line) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                options.add(word(json, "options"));
            }
        } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            checkInput(
                    json.currentToken() == JsonToken.START_OBJECT, "\"options\" is an object, or a list of arguments");
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName().replaceFirst("^-+", "").replace('_', '-');
                json.nextToken();
                option(name, json, line);
            }
        }
    }

    private void option(String name, JsonParser json, byte[] line) throws IOException {
        JsonToken token = json.currentToken();
        String flag = (name.length() == 1 && !name.equals("q") ? "-" : "--") + name;
        if (token == JsonToken.VALUE_FALSE || token == JsonToken.VALUE_NULL) {
            return;
        }
        if (name.equals("rhs") || name.equals("apply")) {
            attach(name, json, line);
        } else if (token == JsonToken.VALUE_TRUE) {
            options.add(name.equals("plot") ? flag + "=" + Exchange.PICTURE : flag);
        } else {
            options.add(flag + "=" + word(json, name));
        }
    }

    /** A second matrix is an input object, a list of rows, or a paste. */
    private void attach(String name, JsonParser json, byte[] line) throws IOException {
        Path file = Path.of("<" + name + ">");
        byte[] value = json.currentToken() == JsonToken.VALUE_STRING ? text(json) : slice(json, line);
        // The entries of a list are numbers, which need no quotes in a paste.
        files.put(
                file,
                value.length > 0 && value[0] == '['
                        ? new String(value, UTF_8).replace("\"", "").getBytes(UTF_8)
                        : value);
        options.add("--" + name + "=" + file);
    }

    private static byte[] slice(JsonParser json, byte[] line) throws IOException {
        if (json.currentToken().isScalarValue()) {
            return json.getText().getBytes(UTF_8);
        }
        int start = (int) json.currentTokenLocation().getByteOffset();
        json.skipChildren();
        return Arrays.copyOfRange(line, start, (int) json.currentTokenLocation().getByteOffset() + 1);
    }

    private static byte[] text(JsonParser json) throws IOException {
        return word(json, "text").getBytes(UTF_8);
    }

    private static String word(JsonParser json, String key) throws IOException {
        checkInput(json.currentToken().isScalarValue(), "\"%s\" takes no list or object here", key);
        return json.getText();
    }

    String id() {
        return id;
    }

    String command() {
        return command;
    }

    List<String> options() {
        return options;
    }

    Map<Path, byte[]> files() {
        return files;
    }

    boolean wantsTypes() {
        return switches.contains("typed");
    }

    boolean wantsPieces() {
        return switches.contains("pieces");
    }

    boolean wantsProgress() {
        return switches.contains("progress");
    }

    Optional<String> fault() {
        return fault;
    }
}
