package org.padiclinalg.text.dialect;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.output.Notation;

/** SageMath. */
public final class Sage implements Dialect, Notation {
    /** The digits of a p-adic ring whose definition does not say. */
    public static final int DEFAULT_PRECISION = 20;

    /** Python refuses a literal of more than 4,300 digits, which is a little more than this. */
    private static final int MAX_LITERAL_BITS = 14_000;

    private final String field;

    /** Takes the variable that holds Q_p. */
    public Sage(String field) {
        this.field = field;
    }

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
                Map.entry("Qp", RingKind.RELATIVE),
                Map.entry("Zp", RingKind.RELATIVE),
                Map.entry("QpCR", RingKind.RELATIVE),
                Map.entry("ZpCR", RingKind.RELATIVE),
                Map.entry("QpFP", RingKind.RELATIVE),
                Map.entry("ZpFP", RingKind.RELATIVE),
                Map.entry("ZpCA", RingKind.ABSOLUTE),
                Map.entry("ZpFM", RingKind.ABSOLUTE),
                Map.entry("Zmod", RingKind.RESIDUE),
                Map.entry("Integers", RingKind.RESIDUE),
                Map.entry("IntegerRing", RingKind.RESIDUE),
                Map.entry("IntegerModRing", RingKind.RESIDUE),
                Map.entry("RationalField", RingKind.RESIDUE),
                Map.entry("GF", RingKind.PRIME_FIELD),
                Map.entry("FiniteField", RingKind.PRIME_FIELD));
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
    public String extension(UnramifiedField extension, String generator, int digits) {
        return field + ".<" + generator + "> = "
                + field(extension.prime(), digits).orElseThrow() + ".extension(ZZ['x'](" + modulus(extension) + "))\n";
    }

    @Override
    public String element(UnramifiedField extension, String generator, List<Rational> values, int digits) {
        return field + "(" + polynomial(values, generator) + (digits == PadicMatrix.EXACT ? ")" : ", " + digits + ")");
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
        return field + "(" + numeral(value) + ", " + precision + ")";
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return "matrix(" + field + ", " + rows + ", " + columns + ") * " + zero;
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
        return "PolynomialRing(" + field + ", 'x')(" + listEndingIn(coefficients, field + "(1)") + ")";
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
    public Map<String, Integer> defaultPrecisions() {
        return Maps.toMap(
                List.of("Qp", "Zp", "QpCR", "ZpCR", "QpFP", "ZpFP", "ZpCA", "ZpFM"), name -> DEFAULT_PRECISION);
    }

    @Override
    public Set<String> vectorConstructors() {
        return Set.of("vector");
    }

    @Override
    public Set<String> spaceConstructors() {
        return Set.of("MatrixSpace");
    }

    @Override
    public Set<String> residueConstructors() {
        return Set.of("Mod", "mod");
    }

    @Override
    public Set<String> queries() {
        return Set.of(
                "det",
                "determinant",
                "trace",
                "rank",
                "nullity",
                "eigenvalues",
                "eigenvectors_right",
                "eigenvectors_left",
                "charpoly",
                "characteristic_polynomial",
                "minpoly",
                "minimal_polynomial",
                "fcp",
                "factor",
                "roots",
                "parent",
                "base_ring",
                "nrows",
                "ncols",
                "dimensions",
                "is_invertible",
                "is_square",
                "elementary_divisors",
                "valuation",
                "precision_absolute",
                "newton_slopes",
                "type");
    }

    @Override
    public Set<String> pureFunctions() {
        return Set.of(
                "print",
                "str",
                "show",
                "latex",
                "inverse",
                "transpose",
                "kernel",
                "left_kernel",
                "right_kernel",
                "echelon_form",
                "smith_form",
                "hessenberg_form",
                "jordan_form",
                "adjugate",
                "lift",
                "change_ring",
                "solve_right",
                "solve_left");
    }

    @Override
    public String numeral(Rational value) {
        return integer(value.numerator()) + (value.isInteger() ? "" : "/" + integer(value.denominator()));
    }

    private static String integer(BigInteger number) {
        return number.bitLength() > MAX_LITERAL_BITS ? "ZZ(\"" + number + "\")" : number.toString();
    }
}
