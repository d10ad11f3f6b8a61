package org.padiclinalg.certificate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An immutable JSON object, with its keys in the order in which they were added. */
public final class JsonObject implements Json {
    /** The object with no key. */
    public static final JsonObject EMPTY = new JsonObject(Map.of());

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private final Map<String, Json> members;

    private JsonObject(Map<String, Json> members) {
        this.members = members;
    }

    public static JsonObject of(String key, Json value) {
        return new JsonObject(Map.of(key, value));
    }

    public JsonObject with(String key, Json value) {
        return with(of(key, value));
    }

    public JsonObject with(String key, long integer) {
        return with(key, Json.of(integer));
    }

    /** Returns the members of both. Of two with one key, the other's counts. */
    public JsonObject with(JsonObject other) {
        Map<String, Json> both = new LinkedHashMap<>(members);
        both.putAll(other.members);
        return new JsonObject(both);
    }

    /** Returns the members that have one of these keys. */
    public JsonObject only(String... keys) {
        Map<String, Json> some = new LinkedHashMap<>(members);
        some.keySet().retainAll(List.of(keys));
        return new JsonObject(some);
    }

    public boolean has(String key) {
        return members.containsKey(key);
    }

    /** Returns the value of a key that is present. */
    public Json get(String key) {
        return Objects.requireNonNull(members.get(key), key);
    }

    @Override
    public void write(JsonGenerator out) throws IOException {
        out.writeStartObject();
        for (Map.Entry<String, Json> member : members.entrySet()) {
            out.writeFieldName(member.getKey());
            member.getValue().write(out);
        }
        out.writeEndObject();
    }

    /** Writes this object on one line, without an end of line. */
    public void print(Writer out) throws IOException {
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            write(generator);
        }
    }
}
