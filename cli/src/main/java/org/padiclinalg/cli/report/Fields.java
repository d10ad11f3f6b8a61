package org.padiclinalg.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedMatrix;

/**
 * Named values in order: an object in JSON; in a script, variables at the top and a tuple below. The two differ where a
 * JSON name is taken in one of the systems, or where a script's numbers carry the precision that JSON gives apart.
 */
public final class Fields implements Value {
    private final List<Field> json = new ArrayList<>();
    private final List<Field> script = new ArrayList<>();

    /** The values of a script under the keys of JSON. */
    private final List<Field> typed = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();

    record Field(String name, Value value) {}

    /** Adds a value to JSON alone. */
    public Fields json(String key, Value value) {
        json.add(new Field(key, value));
        return this;
    }

    /** Adds a value to both kinds of JSON, and not to scripts. */
    public Fields heading(String key, Value value) {
        typed.add(new Field(key, value));
        return json(key, value);
    }

    /** Adds a value to scripts and to typed JSON, where it carries its own precision. */
    public Fields script(String key, String variable, Value value) {
        typed.add(new Field(key, value));
        script.add(new Field(variable, value));
        return this;
    }

    /** Adds a value under one name in JSON and another in scripts. */
    public Fields put(String key, String variable, Value value) {
        return json(key, value).script(key, variable, value);
    }

    /** Adds a value. */
    public Fields put(String name, Value value) {
        return put(name, name, value);
    }

    /** Adds a count. */
    public Fields put(String name, long count) {
        return put(name, new Count(count));
    }

    /** Adds a truth value. */
    public Fields put(String name, boolean flag) {
        return put(name, new Flag(flag));
    }

    /** Adds words. */
    public Fields put(String name, String text) {
        return put(name, new Text(text));
    }

    /** Adds a matrix. */
    public Fields put(String name, PadicMatrix matrix) {
        return put(name, new Matrix(matrix));
    }

    /** Adds a matrix over an extension. */
    public Fields put(String name, UnramifiedMatrix matrix) {
        return put(name, new ExtensionMatrix(matrix));
    }

    /** Adds what was assumed about the input, if anything. The formats other than JSON start with it, in comments. */
    public Fields warnings(List<String> sentences) {
        warnings.addAll(sentences);
        return sentences.isEmpty() ? this : heading("warnings", Sequence.of(sentences, Text::new));
    }

    /** Adds all the fields of another. In JSON each replaces one that has its key. */
    public Fields putAll(Fields other) {
        json.removeIf(own -> other.json.stream().anyMatch(field -> field.name().equals(own.name())));
        json.addAll(other.json);
        script.addAll(other.script);
        typed.addAll(other.typed);
        warnings.addAll(other.warnings);
        return this;
    }

    List<String> forComments() {
        return warnings;
    }

    List<Field> forJson() {
        return json;
    }

    List<Field> forScript() {
        return script;
    }

    List<Field> forTypedJson() {
        return typed;
    }
}
