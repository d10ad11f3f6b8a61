package org.padiclinalg.text.dialect;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.output.Notation;

/** Oscar, or Nemo, in Julia. */
public final class Oscar implements Dialect, Notation {
    @Override
    public List<String> inputPrompts() {
        return List.of("julia>");
    }

    @Override
    public Set<String> matrixConstructors() {
        return Set.of("matrix", "zero_matrix");
    }

    @Override
    public Map<String, RingKind> ringConstructors() {
        return Map.ofEntries(
                Map.entry("padic_field", RingKind.PADIC),
                Map.entry("PadicField", RingKind.PADIC),
                Map.entry("GF", RingKind.PRIME_FIELD));
    }

    @Override
    public Set<String> exactRings() {
        return Set.of("ZZ", "QQ", "big", "BigInt");
    }

    @Override
    public Set<String> precisionKeys() {
        return Set.of("precision");
    }

    @Override
    public Optional<String> field(BigInteger prime, int digits) {
        return Optional.of("padic_field(" + prime + ", precision = " + digits + ")");
    }

    @Override
    public String quote(String text) {
        return Quoting.literal(text, "$", false);
    }

    @Override
    public String numeral(Rational value) {
        return value.isInteger()
                ? Notation.super.numeral(value)
                : "QQ(" + value.numerator() + ")//" + value.denominator();
    }

    // A power of a machine integer would overflow.
    @Override
    public String precision(BigInteger prime, int digits) {
        return "O(K, " + (digits < 0 ? "QQ(" : "ZZ(") + prime + ")^" + digits + ")";
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return "zero_matrix(K, " + rows + ", " + columns + ") * " + zero;
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
        return "polynomial(K, " + listEndingIn(coefficients, "K(1)") + ")";
    }

    @Override
    public String exactEntry(Rational value) {
        return "K(" + numeral(value) + ")";
    }
}
