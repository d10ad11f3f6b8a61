package org.padiclinalg.text.dialect;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.padiclinalg.text.output.Notation;

/** Magma. */
public final class Magma implements Dialect, Notation {
    @Override
    public List<String> inputPrompts() {
        return List.of(">");
    }

    @Override
    public Set<String> matrixConstructors() {
        return Set.of("Matrix", "ZeroMatrix");
    }

    @Override
    public Map<String, RingKind> ringConstructors() {
        return Map.ofEntries(
                Map.entry("pAdicField", RingKind.PADIC),
                Map.entry("pAdicRing", RingKind.PADIC),
                Map.entry("pAdicQuotientRing", RingKind.PADIC),
                Map.entry("Integers", RingKind.RESIDUE),
                Map.entry("IntegerRing", RingKind.RESIDUE),
                Map.entry("ResidueClassRing", RingKind.RESIDUE),
                Map.entry("Rationals", RingKind.RESIDUE),
                Map.entry("RationalField", RingKind.RESIDUE),
                Map.entry("GF", RingKind.PRIME_FIELD));
    }

    @Override
    public Set<String> precisionKeys() {
        return Set.of("Precision");
    }

    @Override
    public Optional<String> field(BigInteger prime, int digits) {
        return Optional.of("pAdicField(" + prime + ", " + digits + ")");
    }

    @Override
    public String assignment(String variable) {
        return variable + " := ";
    }

    @Override
    public String comment(String text) {
        return "// " + text + "\n";
    }

    @Override
    public String tuple(List<String> expressions) {
        return "[* " + String.join(", ", expressions) + " *]";
    }

    @Override
    public String precision(BigInteger prime, int digits) {
        return "O((K!" + prime + ")^" + digits + ")";
    }

    @Override
    public Brackets brackets(int rows, int columns) {
        return new Brackets("Matrix(K, " + rows + ", " + columns + ", [\n  ", ",\n  ", "])");
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return "ZeroMatrix(K, " + rows + ", " + columns + ") * " + zero;
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
        return "Polynomial(K, " + listEndingIn(coefficients, "K!1") + ")";
    }
}
