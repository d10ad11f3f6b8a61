package org.padiclinalg.text.dialect;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.output.Notation;

/** Oscar, or Nemo, in Julia. */
public final class Oscar implements Dialect, Notation {
    private final String field;

    /** Takes the variable that holds Q_p. */
    public Oscar(String field) {
        this.field = field;
    }

    @Override
    public List<String> inputPrompts() {
        return List.of("julia>");
    }

    @Override
    public boolean hidesPrecision() {
        return true;
    }

    @Override
    public Set<String> matrixConstructors() {
        return Set.of("matrix", "zero_matrix");
    }

    @Override
    public Map<String, RingKind> ringConstructors() {
        return Map.ofEntries(
                Map.entry("padic_field", RingKind.RELATIVE_WITH_INEXACT_ZERO),
                Map.entry("PadicField", RingKind.RELATIVE_WITH_INEXACT_ZERO),
                Map.entry("FlintPadicField", RingKind.RELATIVE_WITH_INEXACT_ZERO),
                Map.entry("residue_ring", RingKind.RESIDUE),
                Map.entry("ResidueRing", RingKind.RESIDUE),
                Map.entry("quo", RingKind.RESIDUE),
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

    // A cached field is shared with the user, and would take this precision for good.
    @Override
    public Optional<String> field(BigInteger prime, int digits) {
        return Optional.of("padic_field(" + prime + ", precision = " + digits + ", cached = false)");
    }

    @Override
    public String extension(UnramifiedField extension, String generator, int digits) {
        return field + ", " + generator + " = unramified_extension(polynomial("
                + field(extension.prime(), digits).orElseThrow() + ", " + modulus(extension) + "), \"" + generator
                + "\");\n";
    }

    @Override
    public String element(UnramifiedField extension, String generator, List<Rational> values, int digits) {
        String exact = field + "(" + polynomial(values, generator) + ")";
        return digits == PadicMatrix.EXACT ? exact : "setprecision(" + exact + ", " + digits + ")";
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
        return "O(" + field + ", " + (digits < 0 ? "QQ(" : "ZZ(") + prime + ")^" + digits + ")";
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return "zero_matrix(" + field + ", " + rows + ", " + columns + ") * " + zero;
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
        return "polynomial(" + field + ", " + listEndingIn(coefficients, field + "(1)") + ")";
    }

    @Override
    public String exactEntry(Rational value) {
        return field + "(" + numeral(value) + ")";
    }

    @Override
    public Brackets brackets(int rows, int columns) {
        return new Brackets("matrix(" + field + ", " + rows + ", " + columns + ", [\n  ", ",\n  ", "])");
    }

    @Override
    public Set<String> spaceConstructors() {
        return Set.of("matrix_space", "matrix_ring");
    }

    @Override
    public Set<String> queries() {
        return Set.of(
                "det",
                "tr",
                "rank",
                "eigenvalues",
                "eigvals",
                "charpoly",
                "minpoly",
                "factor",
                "roots",
                "size",
                "parent",
                "base_ring",
                "typeof");
    }

    @Override
    public Set<String> pureFunctions() {
        return Set.of(
                "println",
                "display",
                "show",
                "inv",
                "transpose",
                "kernel",
                "nullspace",
                "snf",
                "hnf",
                "hessenberg",
                "lift",
                "solve");
    }
}
