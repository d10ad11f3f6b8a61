package org.padiclinalg.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixWriter;

/** Prints fields as assignments that paste into PARI/GP, Sage, Magma, Oscar or LaTeX. */
final class ScriptPrinter {
    private final MatrixWriter writer;
    private final Format format;
    private final String prefix;
    private @Nullable BigInteger prime;
    private @Nullable UnramifiedField extension;
    private int digits;

    ScriptPrinter(Writer out, Format format, String prefix) {
        this.writer = new MatrixWriter(out, format, prefix);
        this.prefix = prefix;
        this.format = format;
    }

    void print(Fields fields) throws IOException {
        measure(fields);
        if (extension != null) {
            writer.prelude(extension, digits);
        } else if (prime != null) {
            writer.prelude(prime, digits);
        }
        for (Fields.Field field : fields.forScript()) {
            List<String> names = tupleNames(field.value());
            if (!names.isEmpty()) {
                writer.comment(prefix + field.name() + ": " + String.join(", ", names));
            }
            if (field.value() instanceof Value.Matrix matrix) {
                writer.assign(field.name(), matrix.value());
            } else {
                writer.assign(field.name(), expression(field.value()));
            }
        }
    }

    /** Finds a field that holds every digit that will be printed. */
    private void measure(Value value) {
        if (value instanceof Fields fields) {
            fields.forScript().forEach(field -> measure(field.value()));
        } else if (value instanceof Value.Sequence sequence) {
            sequence.items().forEach(this::measure);
        } else if (value instanceof Value.Polynomial polynomial) {
            polynomial.value().coefficients().forEach(c -> hold(c.prime(), c.precision(), c.valuation()));
        } else if (value instanceof Value.Scalar scalar) {
            hold(
                    scalar.value().prime(),
                    scalar.value().precision(),
                    scalar.value().valuation());
        } else if (value instanceof Value.Matrix matrix) {
            hold(
                    matrix.value().prime(),
                    matrix.value().largestPrecision(),
                    matrix.value().valuation());
        } else if (value instanceof Value.ExtensionPolynomial polynomial) {
            polynomial.coefficients().forEach(c -> measure(new Value.ExtensionScalar(c)));
        } else if (value instanceof Value.ExtensionScalar scalar) {
            extension = scalar.value().field();
            scalar.value().coefficients().forEach(c -> measure(new Value.Scalar(c)));
        } else if (value instanceof Value.ExtensionMatrix matrix) {
            extension = matrix.value().field();
            matrix.value().coefficients().forEach(plane -> measure(new Value.Matrix(plane)));
        }
    }

    private void hold(BigInteger p, int precision, int valuation) {
        prime = p;
        digits = Math.max(digits, precision - Math.min(0, valuation));
    }

    /** Returns the names of the places in a tuple, or in the longest tuple of a list. */
    private static List<String> tupleNames(Value value) {
        if (value instanceof Fields fields) {
            return fields.forScript().stream().map(Fields.Field::name).toList();
        }
        List<String> longest = List.of();
        if (value instanceof Value.Sequence sequence) {
            for (Value item : sequence.items()) {
                List<String> names = tupleNames(item);
                longest = names.size() > longest.size() ? names : longest;
            }
        }
        return longest;
    }

    private String expression(Value value) throws IOException {
        if (value instanceof Fields fields) {
            return writer.tuple(expressions(
                    fields.forScript().stream().map(Fields.Field::value).toList()));
        } else if (value instanceof Value.Sequence sequence) {
            List<String> items = expressions(sequence.items());
            return tupleNames(sequence).isEmpty() ? writer.list(items) : writer.tuple(items);
        } else if (value instanceof Value.Matrix matrix) {
            StringBuilder text = new StringBuilder();
            new MatrixWriter(text, format, prefix).matrix(matrix.value());
            return text.toString();
        } else if (value instanceof Value.ExtensionMatrix matrix) {
            StringBuilder text = new StringBuilder();
            new MatrixWriter(text, format, prefix).matrix(matrix.value());
            return text.toString();
        }
        return single(value);
    }

    private String single(Value value) {
        if (value instanceof Value.ExtensionPolynomial polynomial) {
            return writer.unramifiedPolynomial(polynomial.coefficients());
        } else if (value instanceof Value.ExtensionScalar scalar) {
            return writer.scalar(scalar.value());
        } else if (value instanceof Value.Polynomial polynomial) {
            return writer.monicPolynomial(polynomial.value().coefficients());
        } else if (value instanceof Value.Scalar scalar) {
            return writer.scalar(scalar.value());
        } else if (value instanceof Value.Exact exact) {
            return writer.rational(exact.value());
        } else if (value instanceof Value.Count count) {
            return Long.toString(count.value());
        } else if (value instanceof Value.Decimal decimal) {
            return decimal.value().toPlainString();
        } else if (value instanceof Value.Flag flag) {
            return writer.bool(flag.value());
        }
        return writer.quote(value instanceof Value.Text text ? text.value() : "unknown");
    }

    private List<String> expressions(List<Value> values) throws IOException {
        List<String> expressions = new ArrayList<>();
        for (Value value : values) {
            expressions.add(expression(value));
        }
        return expressions;
    }
}
