package org.padiclinalg.cli.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.padiclinalg.Certificate;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedNumber;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/** A part of a result, which JSON and each of the four systems spell in their own way. */
public sealed interface Value
        permits Value.Count,
                Value.Decimal,
                Value.Flag,
                Value.Unknown,
                Value.Text,
                Value.Exact,
                Value.Scalar,
                Value.Polynomial,
                Value.Matrix,
                Value.Precisions,
                Value.ExtensionScalar,
                Value.ExtensionPolynomial,
                Value.ExtensionMatrix,
                Value.Sequence,
                Value.Certified,
                Fields {
    /** A count or a precision. */
    record Count(long value) implements Value {}

    /** A measurement. */
    record Decimal(BigDecimal value) implements Value {}

    /** A truth value. */
    record Flag(boolean value) implements Value {}

    /** What the input does not determine: null in JSON, and the word "unknown" in a script. */
    record Unknown() implements Value {}

    /** Words, which never become code. */
    record Text(String value) implements Value {}

    /** A rational; in JSON a string. */
    record Exact(Rational value) implements Value {}

    /** An element of Q_p; in JSON its value and its precision. */
    record Scalar(Padic value) implements Value {}

    /** A monic polynomial; in JSON its coefficients from the constant term up, without the leading 1. */
    record Polynomial(PadicPolynomial value) implements Value {}

    /** A matrix; in JSON its rows, without a precision. */
    record Matrix(PadicMatrix value) implements Value {}

    /** An element of Q_q; in JSON the list of its coefficients, and its precision. */
    record ExtensionScalar(UnramifiedNumber value) implements Value {}

    /** A monic polynomial over Q_q, given without the leading 1. */
    record ExtensionPolynomial(List<UnramifiedNumber> coefficients) implements Value {}

    /** A matrix over Q_q; in JSON its rows, where an entry is the list of its coefficients. */
    record ExtensionMatrix(UnramifiedMatrix value) implements Value {}

    /** The precision of each entry of a matrix, with null for an exact one. Only JSON needs it. */
    record Precisions(PadicMatrix value) implements Value {}

    /** The input and the witness of a certificate. Only JSON has them. */
    record Certified(Certificate value) implements Value {}

    /** A list of values of one kind. */
    record Sequence(List<Value> items) implements Value {
        /** Returns the values of these items. */
        public static <T> Sequence of(List<T> items, Function<T, Value> value) {
            List<Value> values = new ArrayList<>(items.size());
            for (T item : items) {
                values.add(value.apply(item));
            }
            return new Sequence(values);
        }
    }
}
