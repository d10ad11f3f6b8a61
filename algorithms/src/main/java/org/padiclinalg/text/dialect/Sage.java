package org.padiclinalg.text.dialect;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.output.Notation;

/** SageMath. */
public final class Sage implements Dialect, Notation {
    @Override
    public List<String> inputPrompts() {
        return List.of("sage:", "....:");
    }

    @Override
    public Set<String> matrixConstructors() {
        return Set.of("matrix", "Matrix", "zero_matrix");
    }

    @Override
    public Map<String, RingKind> ringConstructors() {
        return Map.ofEntries(
                Map.entry("Qp", RingKind.PADIC),
                Map.entry("Zp", RingKind.PADIC),
                Map.entry("QpCR", RingKind.PADIC),
                Map.entry("ZpCR", RingKind.PADIC),
                Map.entry("ZpCA", RingKind.PADIC),
                Map.entry("ZpFM", RingKind.PADIC),
                Map.entry("Zmod", RingKind.RESIDUE),
                Map.entry("Integers", RingKind.RESIDUE),
                Map.entry("IntegerRing", RingKind.RESIDUE),
                Map.entry("IntegerModRing", RingKind.RESIDUE),
                Map.entry("RationalField", RingKind.RESIDUE),
                Map.entry("GF", RingKind.PRIME_FIELD));
    }

    @Override
    public Set<String> exactRings() {
        return Set.of("ZZ", "QQ", "Integer");
    }

    @Override
    public Set<String> precisionKeys() {
        return Set.of("prec");
    }

    @Override
    public Optional<String> field(BigInteger prime, int digits) {
        return Optional.of("Qp(" + prime + ", " + digits + ")");
    }

    @Override
    public String terminator() {
        return "\n";
    }

    @Override
    public String bool(boolean value) {
        return value ? "True" : "False";
    }

    @Override
    public String precision(BigInteger prime, int digits) {
        return String.valueOf(digits);
    }

    // Adding O(p^N) would cut a number to 20 digits, and fails for N = 0.
    @Override
    public String scalar(Rational value, String precision) {
        return "K(" + numeral(value) + ", " + precision + ")";
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return "matrix(K, " + rows + ", " + columns + ") * " + zero;
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
        return "PolynomialRing(K, 'x')(" + listEndingIn(coefficients, "K(1)") + ")";
    }

    @Override
    public String exactEntry(Rational value) {
        return "K(" + numeral(value) + ")";
    }
}
