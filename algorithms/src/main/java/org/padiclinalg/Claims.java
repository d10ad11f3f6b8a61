package org.padiclinalg;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.certificate.Json;
import org.padiclinalg.certificate.JsonObject;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;

/** Spells inputs and results as the command line does, for the line of a {@link Certificate}. */
final class Claims {
    private Claims() {}

    static JsonObject input(PadicMatrix m) {
        return input(heading(m.prime(), m.precision()), m, rows(m));
    }

    static JsonObject input(UnramifiedMatrix m) {
        return input(
                heading(m.field().prime(), m.precision())
                        .with("modulus", Json.list(m.field().modulus(), Json::text)),
                m.coefficients().get(0),
                rows(m));
    }

    static JsonObject input(BigInteger prime, int digits, RationalMatrix exact) {
        return heading(prime, digits)
                .with("matrix", rows(exact))
                .with("precisions", Json.table(exact.rows(), exact.columns(), (i, j) -> Json.NULL));
    }

    private static JsonObject heading(BigInteger prime, int precision) {
        return JsonObject.of("p", Json.text(prime)).with("precision", precision);
    }

    private static JsonObject input(JsonObject heading, PadicMatrix shape, Json rows) {
        JsonObject input =
                (shape.rows() == 0 ? heading.with("columns", shape.columns()) : heading).with("matrix", rows);
        return shape.hasOnePrecision()
                ? input
                : input.with(
                        "precisions",
                        Json.table(
                                shape.rows(),
                                shape.columns(),
                                (i, j) -> shape.precision(i, j) == PadicMatrix.EXACT
                                        ? Json.NULL
                                        : Json.of(shape.precision(i, j))));
    }

    static Json rows(RationalMatrix m) {
        return Json.table(m.rows(), m.columns(), (i, j) -> Json.text(m.get(i, j)));
    }

    static Json rows(PadicMatrix m) {
        return Json.table(m.rows(), m.columns(), (i, j) -> Json.text(m.value(i, j)));
    }

    private static Json rows(UnramifiedMatrix m) {
        List<PadicMatrix> planes = m.coefficients();
        return Json.table(m.rows(), m.columns(), (i, j) -> Json.list(planes, plane -> Json.text(plane.value(i, j))));
    }

    static JsonObject value(Padic x) {
        return JsonObject.of("value", Json.text(x.value())).with("precision", x.precision());
    }

    static JsonObject value(UnramifiedNumber x) {
        return JsonObject.of("value", Json.list(x.values(), Json::text)).with("precision", x.precision());
    }

    static JsonObject determinant(Json value) {
        return JsonObject.of("determinant", value);
    }

    static JsonObject coefficients(PadicPolynomial f) {
        return JsonObject.of("coefficients", Json.list(f.coefficients(), Claims::value));
    }

    static JsonObject coefficients(List<UnramifiedNumber> f) {
        return JsonObject.of("coefficients", Json.list(f, Claims::value));
    }

    static JsonObject slopes(List<Slope> slopes) {
        return JsonObject.of("slopes", groups(slopes));
    }

    private static Json groups(List<Slope> slopes) {
        return Json.list(
                slopes, slope -> JsonObject.of("size", Json.of(slope.size())).with(slope(slope)));
    }

    private static JsonObject slope(Slope slope) {
        return JsonObject.of("slope", Json.text(slope.value())).with("determined", Json.of(slope.determined()));
    }

    static JsonObject eigenvalues(Eigensystem system) {
        return eigenvalues(
                Json.list(
                        system.eigenvalues(),
                        e -> eigenvalue(value(e.value()), e.multiplicity(), rows(e.vectors()), e.vectorPrecision())),
                system.outside());
    }

    static JsonObject eigenvalues(UnramifiedEigensystem system) {
        return eigenvalues(
                Json.list(
                        system.eigenvalues(),
                        e -> eigenvalue(value(e.value()), e.multiplicity(), rows(e.vectors()), e.vectorPrecision())),
                system.outside());
    }

    private static JsonObject eigenvalues(Json inField, List<Slope> outside) {
        return JsonObject.of("eigenvalues", inField).with("outside", groups(outside));
    }

    private static Json eigenvalue(JsonObject value, int multiplicity, Json vectors, int vectorPrecision) {
        return value.with("multiplicity", multiplicity)
                .with("vectors", vectors)
                .with("vectorPrecision", vectorPrecision);
    }

    /** Leaves out whether a factor is irreducible, which a certificate does not cover. */
    static JsonObject factors(List<Factor> factors) {
        return JsonObject.of(
                "factors",
                Json.list(
                        factors,
                        factor -> JsonObject.of(
                                        "degree", Json.of(factor.polynomial().degree()))
                                .with(coefficients(factor.polynomial()))
                                .with(slope(factor.slope()))));
    }
}
