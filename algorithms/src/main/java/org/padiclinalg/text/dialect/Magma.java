package org.padiclinalg.text.dialect;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.text.output.Notation;

/** Magma. */
public final class Magma implements Dialect, Notation {
    private final String field;

    /** Takes the variable that holds Q_p. */
    public Magma(String field) {
        this.field = field;
    }

    @Override
    public List<String> inputPrompts() {
        return List.of(">");
    }

    @Override
    public boolean hidesPrecision() {
        return true;
    }

    @Override
    public Set<String> matrixConstructors() {
        return Set.of("Matrix", "ZeroMatrix");
    }

    @Override
    public Map<String, RingKind> ringConstructors() {
        return Map.ofEntries(
                Map.entry("pAdicField", RingKind.RELATIVE),
                Map.entry("pAdicRing", RingKind.ABSOLUTE),
                Map.entry("pAdicQuotientRing", RingKind.ABSOLUTE),
                Map.entry("Integers", RingKind.RESIDUE),
                Map.entry("IntegerRing", RingKind.RESIDUE),
                Map.entry("RingOfIntegers", RingKind.RESIDUE),
                Map.entry("ResidueClassRing", RingKind.RESIDUE),
                Map.entry("Rationals", RingKind.RESIDUE),
                Map.entry("RationalField", RingKind.RESIDUE),
                Map.entry("GF", RingKind.PRIME_FIELD),
                Map.entry("FiniteField", RingKind.PRIME_FIELD));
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
    public String extension(UnramifiedField extension, String generator, int digits) {
        String base = field(extension.prime(), digits).orElseThrow();
        return field + "<" + generator + "> := UnramifiedExtension(" + base + ", Polynomial(" + base + ", "
                + modulus(extension) + "));\n";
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
        return "O((" + field + "!" + prime + ")^" + digits + ")";
    }

    @Override
    public Brackets brackets(int rows, int columns) {
        return new Brackets("Matrix(" + field + ", " + rows + ", " + columns + ", [\n  ", ",\n  ", "])");
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return "ZeroMatrix(" + field + ", " + rows + ", " + columns + ") * " + zero;
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
        return "Polynomial(" + field + ", " + listEndingIn(coefficients, field + "!1") + ")";
    }

    @Override
    public Set<String> vectorConstructors() {
        return Set.of("Vector");
    }

    @Override
    public Set<String> spaceConstructors() {
        return Set.of("MatrixAlgebra", "MatrixRing", "KMatrixSpace", "RMatrixSpace", "GL");
    }

    @Override
    public Set<String> queries() {
        return Set.of(
                "Determinant",
                "Trace",
                "Rank",
                "Eigenvalues",
                "CharacteristicPolynomial",
                "MinimalPolynomial",
                "FactoredCharacteristicPolynomial",
                "Factorization",
                "Roots",
                "ElementaryDivisors",
                "Parent",
                "BaseRing",
                "Nrows",
                "Ncols");
    }

    @Override
    public Set<String> pureFunctions() {
        return Set.of(
                "Transpose", "Kernel", "Nullspace", "EchelonForm", "SmithForm", "JordanForm", "Adjoint", "ChangeRing");
    }
}
