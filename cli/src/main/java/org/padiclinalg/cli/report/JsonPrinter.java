package org.padiclinalg.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.Writer;
import org.padiclinalg.Certificate;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixWriter;

/** Prints fields as one object on one line. */
final class JsonPrinter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private final JsonGenerator json;
    private final Writer out;
    private final MatrixWriter matrices;

    private final boolean typed;

    private JsonPrinter(JsonGenerator json, Writer out, boolean typed) {
        this.typed = typed;
        this.json = json;
        this.out = out;
        this.matrices = new MatrixWriter(out, Format.JSON);
    }

    static void print(Fields fields, Writer out, boolean typed) throws IOException {
        JsonGenerator json = FACTORY.createGenerator(out);
        new JsonPrinter(json, out, typed).write(fields);
        json.close();
        out.write('\n');
    }

    private void write(Value value) throws IOException {
        String type = typed ? typeOf(value) : "";
        if (type.isEmpty()) {
            writePlain(value);
            return;
        }
        json.writeStartObject();
        json.writeFieldName(type);
        writePlain(value);
        if (value instanceof Value.Matrix matrix) {
            writeShape(matrix.value());
        } else if (value instanceof Value.ExtensionMatrix matrix) {
            writeShape(matrix.value().coefficients().get(0));
        }
        json.writeEndObject();
    }

    private void writeShape(PadicMatrix m) throws IOException {
        json.writeNumberField("columns", m.columns());
        json.writeNumberField("precision", m.precision());
        if (!m.hasOnePrecision()) {
            json.writeFieldName("precisions");
            writePrecisions(m);
        }
    }

    /** Returns the key that tells a value from the others that plain JSON spells alike, if it needs one. */
    private static String typeOf(Value value) {
        if (value instanceof Value.Matrix || value instanceof Value.ExtensionMatrix) {
            return "$matrix";
        } else if (value instanceof Value.Polynomial || value instanceof Value.ExtensionPolynomial) {
            return "$polynomial";
        } else if (value instanceof Value.Scalar || value instanceof Value.ExtensionScalar) {
            return "$padic";
        }
        return value instanceof Value.Exact ? "$rational" : "";
    }

    private void writePlain(Value value) throws IOException {
        if (value instanceof Fields fields) {
            json.writeStartObject();
            for (Fields.Field field : typed ? fields.forTypedJson() : fields.forJson()) {
                json.writeFieldName(field.name());
                write(field.value());
            }
            json.writeEndObject();
        } else if (value instanceof Value.Sequence sequence) {
            json.writeStartArray();
            for (Value item : sequence.items()) {
                write(item);
            }
            json.writeEndArray();
        } else if (value instanceof Value.Matrix matrix) {
            raw().matrix(matrix.value());
        } else if (value instanceof Value.ExtensionMatrix matrix) {
            raw().matrix(matrix.value());
        } else if (value instanceof Value.Certified certified) {
            writeCertificate(certified.value());
        } else if (value instanceof Value.Precisions precisions) {
            writePrecisions(precisions.value());
        } else if (value instanceof Value.Polynomial polynomial) {
            write(Value.Sequence.of(polynomial.value().coefficients(), Value.Scalar::new));
        } else if (value instanceof Value.ExtensionPolynomial polynomial) {
            write(Value.Sequence.of(polynomial.coefficients(), Value.ExtensionScalar::new));
        } else {
            writeSingle(value);
        }
    }

    /** No checker reads the claims of typed JSON, so there a certificate is the text of a whole line that has its own. */
    private void writeCertificate(Certificate certificate) throws IOException {
        if (typed) {
            json.writeString(certificate.toString());
        } else {
            raw();
            certificate.writeEvidence(out);
        }
    }

    /** The empty value makes the generator write its separator, so that rows can go straight to the stream. */
    private MatrixWriter raw() throws IOException {
        json.writeRawValue("");
        json.flush();
        return matrices;
    }

    private void writeSingle(Value value) throws IOException {
        if (value instanceof Value.ExtensionScalar scalar) {
            json.writeStartObject();
            json.writeFieldName("value");
            json.writeRawValue(matrices.scalar(scalar.value()));
            json.writeNumberField("precision", scalar.value().precision());
            json.writeEndObject();
        } else if (value instanceof Value.Scalar scalar) {
            json.writeStartObject();
            json.writeStringField("value", scalar.value().value().toString());
            json.writeNumberField("precision", scalar.value().precision());
            json.writeEndObject();
        } else if (value instanceof Value.Exact exact) {
            json.writeString(exact.value().toString());
        } else if (value instanceof Value.Count count) {
            json.writeNumber(count.value());
        } else if (value instanceof Value.Decimal decimal) {
            json.writeNumber(decimal.value());
        } else if (value instanceof Value.Unknown) {
            json.writeNull();
        } else if (value instanceof Value.Flag flag) {
            json.writeBoolean(flag.value());
        } else {
            json.writeString(((Value.Text) value).value());
        }
    }

    private void writePrecisions(PadicMatrix m) throws IOException {
        json.writeStartArray();
        for (int i = 0; i < m.rows(); i++) {
            json.writeStartArray();
            for (int j = 0; j < m.columns(); j++) {
                if (m.precision(i, j) == PadicMatrix.EXACT) {
                    json.writeNull();
                } else {
                    json.writeNumber(m.precision(i, j));
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
