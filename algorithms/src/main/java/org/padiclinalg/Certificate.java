package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Optional;
import org.padiclinalg.certificate.Checker;
import org.padiclinalg.certificate.Json;
import org.padiclinalg.certificate.JsonObject;

/**
 * A result with its input and a witness, from which a stranger can check that every digit holds for every lift. It comes from
 * {@link Result#certificate}. The manual's page on certificates has the format, and what is covered.
 */
public final class Certificate {

    /** The keys that say what was computed: {@code command}, and perhaps {@code side} or {@code polynomial}. */
    private final JsonObject task;

    private final JsonObject input;
    private final JsonObject claim;
    private final JsonObject witness;

    Certificate(String command, JsonObject input, JsonObject claim, JsonObject witness) {
        this(JsonObject.of("command", Json.text(command)), input, claim, witness);
    }

    private Certificate(JsonObject task, JsonObject input, JsonObject claim, JsonObject witness) {
        this.task = task;
        this.input = input;
        this.claim = claim;
        this.witness = witness;
    }

    /**
     * Reads one result with its certificate, and checks it without any search. Anything malformed is invalid, and so is a result
     * whose check would take more than the budget of the settings, or than the heap.
     *
     * @return why it is not valid, starting with the place; nothing if it is
     * @throws IOException only if the reader does
     */
    public static Optional<String> check(Reader result, Settings settings) throws IOException {
        return Checker.fault(result, settings.arithmetic(), settings.context().budget());
    }

    Certificate on(Side side) {
        return new Certificate(
                task.with("side", Json.text(side == Side.LEFT ? "left" : "right")), input, claim, witness);
    }

    Certificate ofPolynomial() {
        return new Certificate(task.with("polynomial", Json.of(true)), input, claim, witness);
    }

    JsonObject witness() {
        return witness;
    }

    /**
     * Returns this certificate of eigenvalues, with that of the factors of the same matrix. It then covers the key {@code fields}
     * too, which has the polynomials of the eigenvalues outside Q_p.
     */
    public Certificate withFields(Certificate ofFactors) {
        checkInput(
                claim.has("eigenvalues") && ofFactors.claim.has("factors"),
                "fields join a certificate of factors to one of eigenvalues");
        return new Certificate(
                task,
                input,
                claim.with("fields", ofFactors.claim.get("factors")),
                witness.with("fields", ofFactors.witness));
    }

    /** Writes the result with its certificate as JSON, which {@link #check} and {@code padic check} read. It ends no line. */
    public void write(Writer out) throws IOException {
        input.only("p", "precision", "modulus")
                .with(claim)
                .with("certificate", evidence())
                .print(out);
    }

    /** Writes only the value of the key {@code certificate}, for a program that writes the result itself. */
    public void writeEvidence(Writer out) throws IOException {
        evidence().print(out);
    }

    private JsonObject evidence() {
        return JsonObject.of("version", Json.of(Checker.VERSION))
                .with(task)
                .with("input", input)
                .with("witness", witness);
    }

    /** Returns what {@link #write} writes. */
    @Override
    public String toString() {
        StringWriter line = new StringWriter();
        try {
            write(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }
}
